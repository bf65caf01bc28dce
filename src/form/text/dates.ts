import { toLocale } from '../messages/messages.js';
import { remember } from '../remember.js';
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

/** The words with which a day may be spelt out, and those of them that name its month. */
interface DayWords {
  known: string[];
  months: string[];
}

function wordsOfDay(date: Date, formats: Intl.DateTimeFormat[]): DayWords {
  const parts = formats.flatMap((format) => format.formatToParts(date));
  return {
    known: wordsOf(formats.map((format) => format.format(date)).join()),
    months: parts.flatMap(({ type, value }) => (type === 'month' ? wordsOf(value) : [])),
  };
}

/** No word is skipped: each has to belong to the day, as its month, its weekday or a link. */
function wordsFit(words: string[], { known, months }: DayWords, needsMonth: boolean): boolean {
  if (!words.every((word) => known.includes(word))) return false;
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

/** Where another calendar's years are in daily use, whichever calendar `Intl` prefers. */
const OTHER_CALENDAR =
  /^(ar|bn|ckb|dv|fa|he|id|km|lo|ms|my|ps|th|ur|yi)\b|-(AF|IL|IR|SA|TH|TW)\b|-ca-(bud|isl|per)/;

/** The Thai year 2568 and the Islamic year 1440 must not pass for Gregorian ones. */
function gregorianTest(locale: string): (day: string) => boolean {
  // Nepal's calendar is only 57 years ahead.
  if (/^ne\b/.test(locale)) return (day) => day > '1800' && day < '2050';
  if (OTHER_CALENDAR.test(locale)) return (day) => day > '1800' && day < '2200';
  const { calendar } = new Intl.DateTimeFormat([locale, 'en']).resolvedOptions();
  return () => /^(gregory|iso8601)$/.test(calendar);
}

/** `Intl` is slow to set up and to ask, and a server is sent any text at all. */
const conventionsOf = /* @__PURE__ */ remember((locale: string) => {
  const order = new Intl.DateTimeFormat([locale, 'en'], { calendar: 'gregory' }).formatToParts(0);
  let formats: Intl.DateTimeFormat[] | undefined;
  const words: DayWords[] = [];
  return {
    leading: order.find(({ type }) => type !== 'literal')!.type,
    isGregorian: gregorianTest(locale),
    /** They depend only on the month and the weekday. */
    wordsOf: (date: Date) =>
      (words[date.getUTCMonth() * 7 + date.getUTCDay()] ??= wordsOfDay(
        date,
        (formats ??= spellings(locale)),
      )),
  };
});

/**
 * Reads a day as ISO, in the order of `locale`, or with its month spelt out, and gives it as ISO.
 * The year needs four digits. Text that is no day, or could be several, gives `undefined`.
 */
export function parseDate(text: string, locale?: string): string | undefined {
  if (isDay(text.trim())) return text.trim();
  if (text.length > 200) return;
  text = plainDigits(text)
    .replace(/^(\d{4}) ?[年년] ?(\d+) ?[月월] ?(\d+) ?[日号일]?/, '$1-$2-$3 ')
    .replace(/(?<=\d)(st|nd|rd|th|er)\b|º/gi, '');
  if (!/^[\p{L}\d][-\p{L}\p{M}\d\s.,/،׳'’]{5,60}$/u.test(text)) return;

  const conventions = conventionsOf(toLocale(locale));
  const numbers = text.match(/\d+/g) ?? [];
  const words = wordsOf(text);
  const needsMonth = numbers.length === 2;
  if (needsMonth && !words.length) return;
  const days = readings(numbers, locale && conventions.leading).filter((day) => {
    const date = new Date(day);
    if (Number.isNaN(+date)) return false;
    const isSpelt = !words.length || wordsFit(words, conventions.wordsOf(date), needsMonth);
    return isSpelt && isDay(day) && conventions.isGregorian(day);
  });
  return days.length === 1 ? days[0] : undefined;
}
