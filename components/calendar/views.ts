import type { LabelKey } from '../../src/form/index.js';
import type { DayNames } from './day-names.js';
import { FIRST_DAY, addMonths, monthOf, startOf, weekdayOf, type Day } from './days.js';

/** One way to fill the grid: with days, months or years. A cell stands for any day within it. */
export interface View {
  part: 'day' | 'month' | 'year';
  columns: number;
  rows: number;
  /** The months on one page, and the pages that Shift turns at once. */
  pageLength: number;
  leap: number;
  previous: LabelKey;
  next: LabelKey;
  /** The view that choosing a cell leads to. */
  closer?: View;
  /** Numbers the cells through all time. */
  cellOf(day: Day): number;
  /** Where on its page a day's cell is. */
  placeOf(day: Day, firstWeekday: number): number;
  move(day: Day, cells: number): Day;
  title(day: Day, names: DayNames): string;
  text(day: Day, names: DayNames): string;
  name(day: Day, names: DayNames): string;
}

const YEARS_ON_PAGE = 20;

const yearOf = (day: Day): number => Math.floor(monthOf(day) / 12);

export const dayView: View = {
  part: 'day',
  columns: 7,
  rows: 6,
  pageLength: 1,
  leap: 12,
  previous: 'previousMonth',
  next: 'nextMonth',
  cellOf: (day) => day,
  placeOf(day, firstWeekday) {
    const first = startOf(monthOf(day));
    return ((weekdayOf(first) - firstWeekday + 7) % 7) + day - first;
  },
  move: (day, cells) => day + cells,
  title: (day, names) => names.write(day, 'fullMonth'),
  text: (day, names) => names.number(day, 'day'),
  name: (day, names) => names.write(day, 'fullDay'),
};

const monthView: View = {
  part: 'month',
  columns: 3,
  rows: 4,
  pageLength: 12,
  leap: 10,
  previous: 'previousYear',
  next: 'nextYear',
  closer: dayView,
  cellOf: monthOf,
  placeOf: (day) => monthOf(day) % 12,
  move: addMonths,
  title: (day, names) => names.write(day, 'year'),
  text: (day, names) => names.write(day, 'month'),
  name: (day, names) => names.write(day, 'fullMonth'),
};

export const yearView: View = {
  part: 'year',
  columns: 4,
  rows: 5,
  pageLength: 12 * YEARS_ON_PAGE,
  leap: 5,
  previous: 'earlierYears',
  next: 'laterYears',
  closer: monthView,
  cellOf: yearOf,
  placeOf: (day) => yearOf(day) % YEARS_ON_PAGE,
  move: (day, cells) => addMonths(day, cells * 12),
  title(day, names) {
    const first = yearOf(day) - (yearOf(day) % YEARS_ON_PAGE);
    return [first, first + YEARS_ON_PAGE - 1]
      .map((year) => names.number(Math.max(startOf(year * 12), FIRST_DAY), 'year'))
      .join(' – ');
  },
  text: (day, names) => names.number(day, 'year'),
  name: (day, names) => names.write(day, 'year'),
};

export const pageOf = (day: Day, view: View): number => Math.floor(monthOf(day) / view.pageLength);

export const turn = (day: Day, view: View, pages: number): Day =>
  addMonths(day, pages * view.pageLength);
