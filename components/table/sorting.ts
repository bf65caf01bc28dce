import { isBlank } from './column-types.js';
import type { Column } from './columns.js';
import type { SortDirection } from './types.js';

/** The rank of a blank, and of a value that is not of its column's type. */
const BLANK = -1;

/** Each value once, and for each row the index of its own among them. */
function findDistinct(values: unknown[]): { distinct: unknown[]; indexes: number[] } {
  const known = new Map<unknown, number>();
  const indexes = values.map((value) => {
    if (isBlank(value)) return BLANK;
    const index = known.get(value) ?? known.size;
    if (index === known.size) known.set(value, index);
    return index;
  });
  return { distinct: [...known.keys()], indexes };
}

function rankTexts(texts: string[], locale: string): Int32Array {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const order = texts
    .map((_, index) => index)
    // This is quick, and leaves long runs that spare the collator most of its work.
    .sort((a, b) => (texts[a]! < texts[b]! ? -1 : 1))
    .sort((a, b) => compare(texts[a]!, texts[b]!));
  const ranks = new Int32Array(texts.length);
  for (let place = 1; place < order.length; place++) {
    const previous = order[place - 1]!;
    const index = order[place]!;
    ranks[index] = compare(texts[previous]!, texts[index]!) ? place : ranks[previous]!;
  }
  return ranks;
}

function rankNumbers(numbers: number[]): Int32Array {
  // Without a comparing function, a typed array is sorted several times faster. NaN goes last.
  const sorted = new Float64Array(numbers).sort();
  return new Int32Array(
    numbers.map((number) => (Number.isNaN(number) ? BLANK : countBelow(sorted, number))),
  );
}

function countBelow(sorted: Float64Array, number: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For each row, a whole number below the number of rows that puts it in the column's order. */
export function rankRows<Row>(rows: readonly Row[], column: Column<Row>, locale: string): number[] {
  // Collating and parsing are slow, so a value that repeats takes part once.
  const { distinct, indexes } = findDistinct(rows.map((row) => column.read(row)));
  const { toNumber } = column.valueType;
  const ranks = toNumber
    ? rankNumbers(distinct.map(toNumber))
    : rankTexts(distinct.map(String), locale);
  return indexes.map((index) => (index === BLANK ? BLANK : ranks[index]!));
}

/** The indexes of the rows, by a counting sort. Either way, equals keep their order and blanks come last. */
export function sortByRank(ranks: number[], direction: SortDirection): number[] {
  const { length } = ranks;
  const buckets = ranks.map((rank) => {
    if (rank === BLANK) return length;
    return direction === 'descending' ? length - 1 - rank : rank;
  });
  const starts = new Int32Array(length + 2);
  for (const bucket of buckets) starts[bucket + 1]!++;
  for (let bucket = 1; bucket <= length; bucket++) starts[bucket]! += starts[bucket - 1]!;
  const order = new Array<number>(length);
  buckets.forEach((bucket, index) => (order[starts[bucket]!++] = index));
  return order;
}
