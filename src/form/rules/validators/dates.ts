import { dayOf, isDay } from '../../text/dates.js';
import { MAX_READ_LENGTH } from '../../text/limits.js';
import type { Rule } from '../validator.js';
import { otherValue } from './cross-field.js';
import { rule } from './rule.js';

/** A `Date`, an ISO day, or an ISO day and time. */
export type When = Date | string;

/** A day stays text, so that no time zone can shift it. */
function toWhen(value: unknown): When | undefined {
  const text = typeof value === 'string' && value.length <= MAX_READ_LENGTH ? value.trim() : '';
  if (isDay(text)) return text;
  const date =
    value instanceof Date
      ? value
      : new Date(isDay(text.slice(0, 10)) && /^.{10}[T ]\d\d:/.test(text) ? text : NaN);
  return Number.isNaN(+date) ? undefined : date;
}

const toDay = (when: When): string => (when instanceof Date ? dayOf(when) : when);

/** Compares calendar days, unless both have a time. */
function isBefore(a: When, b: When): boolean {
  return a instanceof Date && b instanceof Date ? a < b : toDay(a) < toDay(b);
}

function comparison(
  key: 'dateAfter' | 'dateBefore',
  limit: When,
  message: string | undefined,
): Rule {
  const isPath = typeof limit === 'string' && /^\D/.test(limit);
  if (!isPath && !toWhen(limit))
    throw new TypeError(`${key}() needs a date or the path of a field, not "${limit}".`);
  return rule(
    key === 'dateAfter' ? 'rangeUnderflow' : 'rangeOverflow',
    message,
    (value, values, context) => {
      const other = isPath ? otherValue(values, limit, context) : limit;
      const [own, bound] = [toWhen(value), toWhen(other)];
      if (!own) return 'date';
      // What is wrong with the other field is for its own rules to say.
      if (!bound) return false;
      return (
        !(key === 'dateAfter' ? isBefore(bound, own) : isBefore(own, bound)) && [
          key,
          { date: toDay(bound) },
        ]
      );
    },
  );
}

/** Strictly after a date, or after the field at a path. */
export function dateAfter(limit: When, message?: string): Rule {
  return comparison('dateAfter', limit, message);
}

/** Strictly before a date, or before the field at a path. */
export function dateBefore(limit: When, message?: string): Rule {
  return comparison('dateBefore', limit, message);
}

function relativeToNow(key: 'future' | 'past', message: string | undefined): Rule {
  return rule(key === 'future' ? 'rangeUnderflow' : 'rangeOverflow', message, (value) => {
    const own = toWhen(value);
    return own
      ? !(key === 'future' ? isBefore(new Date(), own) : isBefore(own, new Date())) && key
      : 'date';
  });
}

/** A day after today, or a time after now. */
export function future(message?: string): Rule {
  return relativeToNow('future', message);
}

/** A day before today, or a time before now. */
export function past(message?: string): Rule {
  return relativeToNow('past', message);
}
