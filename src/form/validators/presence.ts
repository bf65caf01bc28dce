import { isEmpty, type Rule } from '../validator.js';
import { strictRule } from './rule.js';

/** Rejects blank text, `false`, `null` and an empty list. 0 is an entry. */
export function required(message?: string): Rule {
  return strictRule('valueMissing', message, (value) =>
    value === false ? 'requiredTick' : (isEmpty(value) || Number.isNaN(value)) && 'required',
  );
}
