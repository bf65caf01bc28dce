import { isEqual, splitPath, valueAt } from '../../paths.js';
import { MAX_READ_LENGTH } from '../../text/limits.js';
import { isEmpty, type Rule, type ValidatorContext } from '../validator.js';
import { strictRule } from './rule.js';

/**
 * Reads another field. `*` in its path is the row of the field being validated. A path that the top
 * level lacks is looked for beside that field, and then further out.
 */
export function otherValue(
  values: unknown,
  path: string,
  context?: Partial<ValidatorContext>,
): unknown {
  values ??= context?.values;
  const own = splitPath(context?.path ?? '');
  const keys = splitPath(path).map((key, depth) => (key === '*' ? own[depth]! : key));
  let value = valueAt(values, keys);
  while (value === undefined && own.pop() && own.length) value = valueAt(values, [...own, ...keys]);
  return value;
}

/** Every row of a list may ask this of one field, so long text counts as filled without being read. */
export function isOtherEmpty(other: unknown): boolean {
  return !(typeof other === 'string' && other.length > MAX_READ_LENGTH) && isEmpty(other);
}

/** The value is the same as that of the field at `path`. */
export function equalTo(path: string, message?: string): Rule {
  return strictRule('customError', message, (value, values, context) => {
    const other = otherValue(values, path, context);
    return !isEqual(value, other) && !(isEmpty(value) && isOtherEmpty(other)) && 'equalTo';
  });
}

/** The value differs from that of the field at `path`, unless both are empty. */
export function notEqualTo(path: string, message?: string): Rule {
  return strictRule(
    'customError',
    message,
    (value, values, context) =>
      isEqual(value, otherValue(values, path, context)) && !isEmpty(value) && 'notEqualTo',
  );
}
