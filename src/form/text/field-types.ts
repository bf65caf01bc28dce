import { isDay, parseDate } from './dates.js';
import { MAX_READ_LENGTH } from './limits.js';
import type { MessageKey } from '../messages/messages.js';
import { parseNumber, plainDigits } from './numbers.js';
import type { FieldType } from '../rules/validator.js';

/** Reads text as a field's type. Text that cannot be read comes back as it is. */
export function readText(
  text: string,
  type: FieldType | undefined,
  locale: string | undefined,
  prefer?: 'local' | 'canonical',
): unknown {
  if (type === 'boolean') {
    if (/^(false|off|no?|0|)$/i.test(text.trim())) return false;
    return /^(true|on|y|yes|1|checked)$/i.test(text.trim()) || text;
  }
  if (type !== 'number' && type !== 'date' && type !== 'timestamp') return text;
  if (text.trim().length > MAX_READ_LENGTH) return text;
  const plain = plainDigits(text);
  if (!plain) return type === 'date' ? '' : null;
  if (type === 'number') {
    const number = parseNumber(text, locale, prefer);
    return Number.isNaN(number) ? text : number;
  }

  const day = parseDate(text, locale);
  if (type === 'date') return day ?? text;
  // A time without its zone would be another moment on each machine.
  const hasZone = isDay(plain.slice(0, 10)) && /^.{10}T[\d:.]+(Z|[-+]\d\d:\d\d)$/.test(plain);
  const date = new Date(day ?? (hasZone ? plain : NaN));
  return Number.isNaN(+date) ? text : date;
}

/** Unreadable text stays in its field, which is all that marks a parse error. */
export function parseProblem(value: unknown, type: FieldType | undefined): MessageKey | undefined {
  if (typeof value !== 'string') return;
  if (type === 'boolean') return 'invalid';
  if (type === 'number') return 'number';
  if (type === 'timestamp' || (type === 'date' && value && !isDay(value))) return 'date';
}
