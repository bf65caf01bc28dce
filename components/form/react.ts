import { errorOf, part, withNativeForm, type Adapter } from '../../src/react/components/kit.js';

export default {
  wrap: withNativeForm,
  standIn: ({ error }, scope, id) => ({
    before: part('notice', id, errorOf({ error }, scope) ?? scope.errors?.['']),
    // The native form has it for now.
    attributes: { id: undefined },
  }),
} satisfies Adapter;
