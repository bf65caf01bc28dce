const DAY = 86_400_000;

/** Days since 1970, or NaN for a day that the calendar lacks. */
function dayNumber(year: number, month: number, day: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 ? +date / DAY : NaN;
}

/** Weeks since 1970, which began on a Thursday. Week 1 of a year is the one with 4 January in it. */
function firstWeek(year: number): number {
  return Math.floor((dayNumber(year, 1, 4) + 3) / 7);
}

function seconds(time: string): number {
  const match = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/.exec(time);
  return match ? +match[1]! * 3600 + +match[2]! * 60 + +(match[3] ?? 0) : NaN;
}

/**
 * Places one of HTML's date and time strings on a line, in the unit of its `step` attribute: days,
 * weeks, months, or seconds for anything with a time. Other text is NaN.
 */
export function toMoment(text: string): number {
  const match = /^(?!0+-)(\d{4,6})-(W?)(\d\d)(?:-(\d\d)(?:[T ](.+))?)?$/.exec(text);
  if (!match) return seconds(text);
  const [, year, isWeek, part, day, time] = match;
  if (isWeek) {
    const week = firstWeek(+year!) + +part! - 1;
    return !day && +part! && week < firstWeek(+year! + 1) ? week : NaN;
  }
  const days = dayNumber(+year!, +part!, +(day ?? 1));
  if (!day && !Number.isNaN(days)) return (+year! - 1970) * 12 + +part! - 1;
  return time ? days * 86_400 + seconds(time) : days;
}
