import { isBlank } from './column-types.js';
import type { Column } from './columns.js';
import type { SortDirection } from './types.js';

/** Numbers that are in the order of the texts. Collating is slow, so each text takes part once. */
function rankTexts(values: unknown[], locale: string): Float64Array {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const texts = values.map((value) => (isBlank(value) ? '' : String(value)));
  // A plain sort is quick, and leaves long runs that spare the collator most of its work.
  const distinct = [...new Set(texts)].sort().sort(compare);
  const ranks = new Map<string, number>();
  let rank = 0;
  distinct.forEach((text, index) => {
    if (index > 0 && compare(distinct[index - 1]!, text) !== 0) rank++;
    ranks.set(text, text ? rank : NaN);
  });
  return new Float64Array(texts.map((text) => ranks.get(text)!));
}

/** A number for each row that puts it in order, or `NaN` for a blank. */
export function sortKeys<Row>(
  rows: readonly Row[],
  column: Column<Row>,
  locale: string,
): Float64Array {
  const values = rows.map((row) => column.read(row));
  const { toNumber } = column.valueType;
  return toNumber
    ? new Float64Array(values.map((value) => (isBlank(value) ? NaN : toNumber(value))))
    : rankTexts(values, locale);
}

/** The indexes of the keys, in order. Either way, equal keys keep their order and blanks come last. */
export function sortOrder(keys: Float64Array, direction: SortDirection): number[] {
  const filled: number[] = [];
  const blank: number[] = [];
  keys.forEach((key, index) => (Number.isNaN(key) ? blank : filled).push(index));
  const sign = direction === 'descending' ? -1 : 1;
  return filled.sort((a, b) => sign * (keys[a]! - keys[b]!)).concat(blank);
}
