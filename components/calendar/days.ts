import { parseDate } from '../../src/form/index.js';

/** A day as a count from 1 January 1970. It has no time, and so no zone that could shift it. */
export type Day = number;

const DAY_LENGTH = 86_400_000;

/** In the order of `Date`'s own numbers. */
export const weekdays = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;

export type Weekday = (typeof weekdays)[number];

/** Midnight UTC, so format it in that zone. */
export const toDate = (day: Day): Date => new Date(day * DAY_LENGTH);

export const toIso = (day: Day): string => toDate(day).toISOString().slice(0, 10);

export const fromIso = (text: string): Day => Date.parse(text) / DAY_LENGTH;

export const isIso = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text) === text;

/** An ISO date, or the day that a record's timestamp is written with, or else nothing. */
export function toIsoOrBlank(text: string): string {
  const day = text.trim().replace(/[T ]\d\d:\d\d.*/, '');
  return isIso(day) ? day : '';
}

export const FIRST_DAY: Day = fromIso('0001-01-01');
export const LAST_DAY: Day = fromIso('9999-12-31');

export const weekdayOf = (day: Day): number => toDate(day).getUTCDay();

/** The month of a day, as a count from January of the year 0. */
export function monthOf(day: Day): number {
  const date = toDate(day);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

/** Unlike `Date.UTC()`, this does not take the year 0 for 1900. */
export const startOf = (month: number): Day => new Date(0).setUTCFullYear(0, month, 1) / DAY_LENGTH;

/** The same day of another month, or the last day of a month that is too short. */
export function addMonths(day: Day, count: number): Day {
  const month = monthOf(day);
  return Math.min(startOf(month + count) + day - startOf(month), startOf(month + count + 1) - 1);
}

/** By the user's own clock. */
export function today(): Day {
  const now = new Date();
  return Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / DAY_LENGTH;
}
