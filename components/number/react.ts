import { textStandIn, type Adapter } from '../../src/react/components/kit.js';

export default {
  standIn: (props, scope, id) =>
    textStandIn(props, scope, id, { type: 'number', step: props.step ?? 'any' }),
} satisfies Adapter;
