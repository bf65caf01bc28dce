import { toLocale } from './messages.js';
import { toMoment } from './moments.js';
import { plainDigits } from './numbers.js';

const toIso = (year: string, month: string, day: string): string =>
  `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;

/** A day that the calendar has, as `2025-03-01`. */
export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(toMoment(text));
}

/** `new Date('2025-03-01')` is midnight UTC and means that day anywhere. Any other time is local. */
export function dayOf(date: Date): string {
  const shift = +date % 86_400_000 === 0 ? 0 : date.getTimezoneOffset() * 60_000;
  return new Date(+date - shift).toJSON()?.slice(0, 10) ?? '';
}

/**
 * Reads a day as ISO, or in the order of `locale`, without a time zone ever coming into it. The
 * year needs four digits, and must come first unless the locale puts it last.
 */
export function parseDate(text: string, locale: string | undefined): string | undefined {
  text = plainDigits(text);
  if (isDay(text)) return text;
  const match = /^(\d{1,4}) ?[-./年년] ?(\d\d?) ?[-./月월] ?(\d{1,4})[.日일]?$/.exec(text);
  if (!match) return;
  const format = new Intl.DateTimeFormat([toLocale(locale), 'en']);
  // The Thai year 2568 and the Persian year 1403 would pass for Gregorian ones.
  if (format.resolvedOptions().calendar !== 'gregory') return;

  const [, first = '', second = '', third = ''] = match;
  const leading = locale && format.formatToParts(0).find(({ type }) => type !== 'literal')!.type;
  const iso =
    first.length === 4
      ? toIso(first, second, third)
      : leading === 'day'
        ? toIso(third, second, first)
        : leading === 'month'
          ? toIso(third, first, second)
          : '';
  return isDay(iso) ? iso : undefined;
}
