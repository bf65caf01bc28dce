import { isEmpty, type Rule } from '../validator.js';
import { rule, strictRule } from './rule.js';

/** Rejects blank text, `false`, `null` and an empty list. 0 is an entry. */
export function required(message?: string): Rule {
  return strictRule('valueMissing', message, (value) =>
    value === false ? 'requiredTick' : (isEmpty(value) || Number.isNaN(value)) && 'required',
  );
}

/** The value, or each item of a list, is one of these. `1` and `'1'` are the same. */
export function oneOf(allowed: readonly unknown[], message?: string): Rule {
  if (!Array.isArray(allowed)) throw new TypeError('oneOf() needs a list.');
  const texts = new Set(allowed.map(String));
  return rule(
    'customError',
    message,
    (value) => ![value].flat().every((item) => texts.has(String(item))) && 'oneOf',
  );
}
