import type { Rule } from '../validator.js';
import { rule } from './rule.js';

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

/** Encoding a host name takes quadratic time, and servers refuse longer addresses anyway. */
const MAX_URL_LENGTH = 8000;

export function url(options: UrlOptions | string = {}): Rule {
  const { protocols = ['http', 'https'], message } =
    typeof options === 'string' ? ({ message: options } as UrlOptions) : options;
  return rule('typeMismatch', message, (value) => {
    const text = String(value).trim();
    if (text.length > MAX_URL_LENGTH || !URL.canParse(text)) return 'url';
    if (protocols === 'any') return false;
    const { protocol, host } = new URL(text);
    // The parser would mend `http:example.com` and drop a line break, but the text is kept as it is.
    const isSloppy =
      /[\t\n\r]/.test(text) ||
      /%20/.test(host) ||
      (host !== '' && !text.startsWith('//', protocol.length));
    return (
      (isSloppy ||
        !protocols.some((allowed) => protocol === `${allowed.toLowerCase().replace(':', '')}:`)) &&
      'url'
    );
  });
}
