import {
  fieldOf,
  selectStandIn,
  wrappedControl,
  wrappedStandIn,
  type Adapter,
} from '../../src/react/components/kit.js';

export default {
  standIn(props, scope, id) {
    const field = fieldOf(props, scope, id);
    if (wrappedControl(props.children)) return wrappedStandIn(props, field);
    return selectStandIn(props, scope, field, props.children, props.placeholder || undefined);
  },
} satisfies Adapter;
