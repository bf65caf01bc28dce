import {
  keysOf,
  splitPath,
  valueAt,
  type Adapter,
  type Props,
  type Scope,
} from '../../src/react/components/kit.js';
import { meets } from './condition.js';

/** Whether it shows its fields at first, or `undefined` if the form has no values to tell by. */
function isShown({ field, equals, test, not }: Props, scope: Scope): boolean | undefined {
  const { values } = scope;
  if (values === undefined) return undefined;
  if (test) return Boolean(test(values)) !== Boolean(not);
  const value = valueAt(values, splitPath(field ?? '')) ?? valueAt(values, keysOf(field, scope));
  return meets(value, equals) !== Boolean(not);
}

export default {
  scope: (props, outer) => ({
    ...outer,
    isDisabled: outer.isDisabled || isShown(props, outer) === false,
  }),
  standIn(props, scope) {
    const shown = isShown(props, scope);
    return { attributes: { 'x-shown': shown === undefined ? undefined : String(shown) } };
  },
} satisfies Adapter;
