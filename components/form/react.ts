import { errorOf, part, withNativeForm, type Adapter } from '../../src/react/components/kit.js';

export default {
  wrap: withNativeForm,
  standIn: ({ error }, scope, id) => ({
    before: part('notice', id, errorOf({ error }, scope) ?? scope.errors?.['']),
  }),
} satisfies Adapter;
