import type { MessageKey } from '../../messages/messages.js';
import { plainDigits } from '../../text/numbers.js';
import type { Rule } from '../validator.js';
import { rule, strictRule } from './rule.js';

/** Counts a list's items, or text in UTF-16 units as HTML does. */
function lengthOf(value: unknown): number {
  return (Array.isArray(value) ? value : String(value ?? '')).length;
}

function checkCount(name: string, count: number): void {
  if (!(count >= 0)) throw new TypeError(`${name}() needs a number, 0 or more.`);
}

export function minLength(count: number, message?: string): Rule {
  checkCount('minLength', count);
  return rule(
    'tooShort',
    message,
    (value) =>
      lengthOf(value) < count && [Array.isArray(value) ? 'minItems' : 'minLength', { count }],
  );
}

export function maxLength(count: number, message?: string): Rule {
  checkCount('maxLength', count);
  // Strict, or any amount of blank text would get past the limit.
  const validator = strictRule(
    'tooLong',
    message,
    (value) =>
      lengthOf(value) > count && [Array.isArray(value) ? 'maxItems' : 'maxLength', { count }],
  );
  validator.maxItems = count;
  return validator;
}

function matching(regex: RegExp, key: MessageKey, message: string | undefined): Rule {
  // Unlike test(), search() ignores the position that a regex with the g flag remembers.
  return rule('patternMismatch', message, (value) => String(value).search(regex) < 0 && key);
}

/** The `pattern` attribute has the flag `v`, which refuses some patterns that `u` takes, as `[\w-]`. */
function matchingWhole(source: string): RegExp {
  const whole = `^(?:${source})$`;
  try {
    return new RegExp(whole, 'v');
  } catch {
    return new RegExp(whole, 'u');
  }
}

/** A string must match the whole value, like the `pattern` attribute. A regex is used as it is. */
export function pattern(expected: RegExp | string, message?: string): Rule {
  if (typeof expected !== 'string' && !(expected instanceof RegExp))
    throw new TypeError('pattern() needs a regex or a string.');
  return matching(
    typeof expected === 'string' ? matchingWhole(expected) : expected,
    'pattern',
    message,
  );
}

/** Letters of any script. */
export function alpha(message?: string): Rule {
  return rule(
    'patternMismatch',
    message,
    (value) => /[^\p{L}\p{M}]/u.test(String(value)) && 'alpha',
  );
}

/** Letters and digits of any script. */
export function alphaNumeric(message?: string): Rule {
  return rule(
    'patternMismatch',
    message,
    (value) => /[^\p{L}\p{M}\p{Nd}]/u.test(String(value)) && 'alphaNumeric',
  );
}

export function uuid(message?: string): Rule {
  return matching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i, 'uuid', message);
}

/** Six to fifteen digits, perhaps after a plus, with the spaces and marks that people put in. */
export function phone(message?: string): Rule {
  return rule(
    'typeMismatch',
    message,
    (value) =>
      !/^\+?\d{6,15}$/.test(plainDigits(String(value)).replace(/[ ()./-]/g, '')) && 'phone',
  );
}

export function isCardNumber(value: unknown): boolean {
  const digits = plainDigits(String(value)).replace(/[ -]/g, '');
  if (!/^\d{12,19}$/.test(digits)) return false;
  // Luhn's check: every second digit from the right is doubled, and its digits added.
  const sum = [...digits]
    .reverse()
    .reduce((sum, digit, at) => sum + (at % 2 ? +'0246813579'[+digit]! : +digit), 0);
  return sum > 0 && sum % 10 === 0;
}

/** The length and check digit of a payment card, with any spaces or dashes. */
export function creditCard(message?: string): Rule {
  const validator = rule('typeMismatch', message, (value) => !isCardNumber(value) && 'creditCard');
  validator.isSecret = true;
  return validator;
}
