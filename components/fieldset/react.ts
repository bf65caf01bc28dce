import { groupNames, groupStandIn, type Adapter } from '../../src/react/components/kit.js';

export default {
  scope: ({ name, keyed, disabled }, outer) => ({
    ...outer,
    names: name ? groupNames(outer.names, name, keyed) : outer.names,
    isDisabled: disabled || outer.isDisabled,
  }),
  standIn: groupStandIn,
} satisfies Adapter;
