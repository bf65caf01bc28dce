import { toLocale } from './messages.js';
import { toMoment } from './moments.js';
import { plainDigits } from './numbers.js';

const pad = (number: number | string, length: number): string =>
  String(number).padStart(length, '0');

/** A day that the calendar has, as `2025-03-01`. */
export function isDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(toMoment(text));
}

/** `new Date('2025-03-01')` is midnight UTC and means that day anywhere. Any other time is local. */
export function dayOf(date: Date): string {
  const shift = +date % 86_400_000 === 0 ? 0 : date.getTimezoneOffset() * 60_000;
  return new Date(+date - shift).toJSON()?.slice(0, 10) ?? '';
}

function isMonthFirst(locale: string): boolean {
  const parts = new Intl.DateTimeFormat(toLocale(locale)).formatToParts(0).map(({ type }) => type);
  return parts.indexOf('month') < parts.indexOf('day');
}

/**
 * Reads a day as ISO, or in the order of `locale`, without a time zone ever coming into it. The
 * year needs four digits, and without a locale it must come first.
 */
export function parseDate(text: string, locale: string | undefined): string | undefined {
  const match = /^(\d{1,4}) ?[-./年년] ?(\d\d?) ?[-./月월] ?(\d{1,4})[.日일]?$/.exec(
    plainDigits(text),
  );
  if (!match) return;
  const [, first = '', second = '', third = ''] = match;
  if (first.length < 4 && (!locale || third.length < 4)) return;
  const [year, month, day] =
    first.length === 4
      ? [first, second, third]
      : isMonthFirst(locale!)
        ? [third, first, second]
        : [third, second, first];
  const iso = `${year}-${pad(month!, 2)}-${pad(day!, 2)}`;
  return isDay(iso) ? iso : undefined;
}
