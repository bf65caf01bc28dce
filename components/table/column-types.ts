import type { ColumnType } from './types.js';

export interface Wording {
  locale: string;
  yes: string;
  no: string;
}

/** How the values of one type are shown and put in order. Neither function is given a blank. */
export interface ValueType {
  format(value: unknown): string;
  /** `NaN` for a value that is not of the type. Text has none, as a collator compares it. */
  toNumber?(value: unknown): number;
}

const ISO_DAY = /^\d{4}-\d\d-\d\d/;

export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim();
  return value == null || Number.isNaN(value instanceof Date ? value.getTime() : value);
}

function toTime(value: unknown): number {
  if (typeof value !== 'string') return new Date(value as Date | number).getTime();
  const day = ISO_DAY.exec(value)?.[0];
  // Browsers guess at other formats, and read 31 February as a day in March.
  const isReal = day && new Date(day).getUTCDate() === Number(day.slice(8));
  return isReal ? Date.parse(value) : NaN;
}

const toBoolean = (value: unknown): boolean => Boolean(value) && value !== 'false';

export const valueTypes: Record<ColumnType, (wording: Wording, options?: object) => ValueType> = {
  text: () => ({ format: String }),

  number({ locale }, options) {
    const numbers = new Intl.NumberFormat(locale, options);
    return {
      toNumber: Number,
      // As given, since a bigint or a decimal string may have more digits than a number holds.
      format: (value) =>
        Number.isNaN(Number(value)) ? String(value) : numbers.format(value as number),
    };
  },

  date({ locale }, options) {
    const onlyZone = Object.keys(options ?? {}).every((name) => name === 'timeZone');
    const style = onlyZone ? { dateStyle: 'medium' as const, ...options } : options;
    const moments = new Intl.DateTimeFormat(locale, style);
    // A day is read as midnight in UTC, so it is the same day only there.
    const days = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    return {
      toNumber: toTime,
      format(value) {
        const time = toTime(value);
        if (Number.isNaN(time)) return String(value);
        return (typeof value === 'string' && value.length === 10 ? days : moments).format(time);
      },
    };
  },

  boolean: ({ yes, no }) => ({
    toNumber: (value) => Number(toBoolean(value)),
    format: (value) => (toBoolean(value) ? yes : no),
  }),
};
