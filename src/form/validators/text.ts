import type { Rule } from '../validator.js';
import { checkNumber, rule } from './rule.js';

/** Counts a list's items, or text in UTF-16 units as HTML does. */
function lengthOf(value: unknown): number {
  return (Array.isArray(value) ? value : String(value)).length;
}

export function minLength(count: number, message?: string): Rule {
  checkNumber('minLength', count);
  return rule(
    'tooShort',
    message,
    (value) =>
      lengthOf(value) < count && [Array.isArray(value) ? 'minItems' : 'minLength', { count }],
  );
}

export function maxLength(count: number, message?: string): Rule {
  checkNumber('maxLength', count);
  return rule(
    'tooLong',
    message,
    (value) =>
      lengthOf(value) > count && [Array.isArray(value) ? 'maxItems' : 'maxLength', { count }],
  );
}

/** A string must match the whole value, like the `pattern` attribute. A regex is used as it is. */
export function pattern(expected: RegExp | string, message?: string): Rule {
  const regex = typeof expected === 'string' ? new RegExp(`^(?:${expected})$`, 'u') : expected;
  // Unlike test(), search() ignores the position that a regex with the g flag remembers.
  return rule('patternMismatch', message, (value) => String(value).search(regex) < 0 && 'pattern');
}

function isEmail(text: string): boolean {
  const [name, domain, ...rest] = text.split('@');
  const labels = domain?.split('.') ?? [];
  return (
    !rest.length &&
    /^[\w.!#$%&'*+/=?^`{|}~-]+$/.test(name!) &&
    labels.length > 1 &&
    labels.every((label) => /^(?!-)[\p{L}\p{M}\d-]{1,63}(?<!-)$/u.test(label))
  );
}

/** HTML's rule, except that the domain needs a dot and may be in any script. */
export function email(message?: string): Rule {
  return rule('typeMismatch', message, (value) => !isEmail(String(value).trim()) && 'email');
}

export interface UrlOptions {
  /** The schemes to accept, without their colon. By default, http and https. */
  protocols?: readonly string[] | 'any';
  message?: string;
}

export function url(options: UrlOptions | string = {}): Rule {
  const { protocols = ['http', 'https'], message } =
    typeof options === 'string' ? ({ message: options } as UrlOptions) : options;
  return rule('typeMismatch', message, (value) => {
    const text = String(value).trim();
    const scheme = URL.canParse(text) && new URL(text).protocol.slice(0, -1);
    return !(scheme && (protocols === 'any' || protocols.includes(scheme))) && 'url';
  });
}
