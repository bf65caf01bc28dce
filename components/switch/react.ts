import { tickStandIn, type Adapter } from '../../src/react/components/kit.js';

export default {
  standIn: (props, scope, id) =>
    tickStandIn(props, scope, id, { type: 'checkbox', role: 'switch' }),
} satisfies Adapter;
