import type { Adapter } from '../../src/react/components/kit.js';

export default {
  scope: ({ disabled }, outer) => ({ ...outer, isDisabled: disabled || outer.isDisabled }),
} satisfies Adapter;
