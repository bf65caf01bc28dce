import { toLocale } from '../messages/messages.js';
import { toMoment } from './moments.js';
import { plainDigits } from './numbers.js';

const toIso = (year: string, month: string, day: string): string =>
  `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;

/** A day that the calendar has, as `2025-03-01`. */
export function isDay(text: string): boolean {
  return /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(toMoment(text));
}

/** `new Date('2025-03-01')` is midnight UTC and means that day anywhere. Any other time is local. */
export function dayOf(date: Date): string {
  const shift = +date % 86_400_000 === 0 ? 0 : date.getTimezoneOffset() * 60_000;
  return new Date(+date - shift).toJSON()?.slice(0, 10) ?? '';
}

/** Without case or accents. */
function wordsOf(text: string): string[] {
  const plain = text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  return plain.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
}

/** The ways in which a day is spelt out, in `locale` and in English. */
function spellings(locale: string): Intl.DateTimeFormat[] {
  return [locale, 'en', 'en-GB'].flatMap((tag) =>
    (['long', 'short'] as const).flatMap((month) =>
      // Many languages have one form of a month for dates, and another for the month alone.
      [{}, { weekday: month, day: 'numeric', year: 'numeric' } as const].map(
        (rest) =>
          new Intl.DateTimeFormat([tag, 'en'], {
            ...rest,
            month,
            calendar: 'gregory',
            timeZone: 'UTC',
          }),
      ),
    ),
  );
}

/** No word is skipped: each has to belong to the day, as its month, its weekday or a link. */
function wordsFit(
  words: string[],
  day: string,
  formats: Intl.DateTimeFormat[],
  needsMonth: boolean,
): boolean {
  const date = new Date(day);
  const known = wordsOf(formats.map((format) => format.format(date)).join());
  if (!words.every((word) => known.includes(word))) return false;
  const parts = formats.flatMap((format) => format.formatToParts(date));
  const months = parts.flatMap(({ type, value }) => (type === 'month' ? wordsOf(value) : []));
  // Hebrew joins a preposition to the month.
  return !needsMonth || words.some((word) => months.some((month) => word.endsWith(month)));
}

/** What these numbers could stand for, as ISO text. `leading` is the part that the locale puts first. */
function readings(numbers: string[], leading: string | undefined): string[] {
  const [first = '', second = '', third = ''] = numbers;
  if (leading && numbers.length === 1 && first.length === 8) {
    // From 1300 on, the start of a year cannot be taken for a month, so at most one of these is a day.
    return [/(....)(..)(..)/, /(..)(..)(....)/]
      .flatMap((pattern) => readings(pattern.exec(first)!.slice(1), leading))
      .filter((day) => day >= '1300');
  }
  if (numbers.length === 2) {
    const [year, day] = first.length === 4 ? [first, second] : [second, first];
    return Array.from({ length: 12 }, (_, month) => toIso(year, `${month + 1}`, day));
  }
  if (numbers.length !== 3) return [];
  if (first.length === 4) return [toIso(first, second, third)];
  if (leading === 'day') return [toIso(third, second, first)];
  return leading === 'month' ? [toIso(third, first, second)] : [];
}

/** The Thai year 2568 and the Persian year 1403 must not pass for Gregorian ones. */
function isGregorian(day: string, calendar: string): boolean {
  if (/^(buddhist|persian|islamic)/.test(calendar)) return day > '1800' && day < '2200';
  return calendar === 'gregory' || calendar === 'iso8601';
}

/**
 * Reads a day as ISO, in the order of `locale`, or with its month spelt out, and gives it as ISO.
 * The year needs four digits. Text that is no day, or could be several, gives `undefined`.
 */
export function parseDate(text: string, locale?: string): string | undefined {
  if (isDay(text.trim())) return text.trim();
  text = plainDigits(text)
    .replace(/^(\d{4}) ?[年년] ?(\d+) ?[月월] ?(\d+) ?[日일]?/, '$1-$2-$3 ')
    .replace(/(?<=\d)(st|nd|rd|th|er)\b|º/gi, '');
  if (!/^[\p{L}\d][-\p{L}\p{M}\d\s.,/،׳'’]{5,60}$/u.test(text)) return;

  const tag = toLocale(locale);
  const { calendar } = new Intl.DateTimeFormat([tag, 'en']).resolvedOptions();
  const order = new Intl.DateTimeFormat([tag, 'en'], { calendar: 'gregory' }).formatToParts(0);
  const leading = locale && order.find(({ type }) => type !== 'literal')!.type;
  const numbers = text.match(/\d+/g) ?? [];
  const words = wordsOf(text);
  const possible = readings(numbers, leading).filter(
    (day) => isDay(day) && isGregorian(day, calendar),
  );
  // These are slow to make, and a server is sent any text at all.
  const formats = words.length && possible.length ? spellings(tag) : [];
  const days = possible.filter((day) => wordsFit(words, day, formats, numbers.length === 2));
  return days.length === 1 ? days[0] : undefined;
}
