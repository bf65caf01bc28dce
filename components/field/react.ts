import { fieldOf, wrappedStandIn, type Adapter } from '../../src/react/components/kit.js';

export default {
  standIn: (props, scope, id) => wrappedStandIn(props, fieldOf(props, scope, id)),
} satisfies Adapter;
