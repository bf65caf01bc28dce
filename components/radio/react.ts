import { tickStandIn, type Adapter } from '../../src/react/components/kit.js';

export default {
  standIn: (props, scope, id) => tickStandIn(props, scope, id, { type: 'radio' }),
} satisfies Adapter;
