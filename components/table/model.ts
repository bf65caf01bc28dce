import { computed, type ReadonlySignal } from '../../src/index.js';
import type { Wording } from './column-types.js';
import { readColumns, type Column } from './columns.js';
import { search, searchTexts } from './filtering.js';
import { Selection } from './selection.js';
import { rankRows, sortByRank } from './sorting.js';
import type { RowFilter, RowKey, SortDirection } from './types.js';

/** The properties of a table that decide what it shows. */
export interface TableSource<Row> {
  rows: readonly Row[] | ReadonlySignal<readonly Row[] | null | undefined>;
  columns: unknown;
  rowKey: RowKey<Row> | undefined;
  sortBy: string;
  sortDirection: SortDirection;
  filter: RowFilter<Row> | undefined;
  manual: boolean;
}

function readRows<Row>(given: TableSource<Row>['rows']): readonly Row[] {
  const rows = (typeof given === 'object' && 'peek' in given ? given.value : given) ?? [];
  if (!Array.isArray(rows)) throw new TypeError('rows must be an array, or a signal of one.');
  const stray = rows.findIndex((row) => typeof row !== 'object' || row === null);
  if (stray >= 0) throw new TypeError(`rows[${stray}] is not an object.`);
  // A copy, so that what is remembered of it holds whatever its owner does to the array.
  return rows.slice();
}

/**
 * Derives what a table shows, a step at a time, so that a change redoes only the steps after it:
 * a keystroke in a filter does not sort, and a sort does not read the text again.
 */
export class TableModel<Row> {
  readonly selection = new Selection();
  readonly #source: TableSource<Row>;
  readonly #readWording: () => Wording;

  // One each, so that a change to other words leaves the columns as they are.
  readonly #locale = computed(() => this.#readWording().locale);
  readonly #yes = computed(() => this.#readWording().yes);
  readonly #no = computed(() => this.#readWording().no);

  readonly rows = computed(() => readRows(this.#source.rows));

  readonly columns = computed(() =>
    readColumns<Row>(this.#source.columns ?? [], {
      locale: this.#locale.value,
      yes: this.#yes.value,
      no: this.#no.value,
    }),
  );

  /** By index in `rows`. A row that has no key is its own. */
  readonly keys = computed((): unknown[] => {
    const rowKey = this.#source.rowKey || ('id' as keyof Row);
    const keyOf = typeof rowKey === 'function' ? rowKey : (row: Row): unknown => row[rowKey];
    return this.rows.value.map((row) => keyOf(row) ?? row);
  });

  /** For each column, worked out when it is first sorted by. */
  readonly #ranks = computed(() => {
    const ranksOf = (column: Column<Row>): ReadonlySignal<number[]> =>
      computed(() => rankRows(this.rows.value, column, this.#locale.value));
    return new Map(this.columns.value.map((column) => [column, ranksOf(column)]));
  });

  readonly #sorted = computed((): readonly number[] => {
    const column = this.#source.manual ? undefined : this.sortColumn;
    return column
      ? sortByRank(this.#ranks.value.get(column)!.value, this.#source.sortDirection)
      : this.rows.value.map((_, index) => index);
  });

  readonly #texts = computed(() => searchTexts(this.rows.value, this.columns.value));

  /** By index in `rows`, whether it passes the filter. */
  readonly #matches = computed((): boolean[] | undefined => {
    const { filter, manual } = this.#source;
    if (manual || !this.isFiltered) return;
    return typeof filter === 'function'
      ? this.rows.value.map((row) => filter(row))
      : search(this.#texts.value, String(filter));
  });

  /** The indexes in `rows` of those that are shown. */
  readonly order = computed((): readonly number[] => {
    const matches = this.#matches.value;
    return matches ? this.#sorted.value.filter((index) => matches[index]) : this.#sorted.value;
  });

  readonly shownKeys = computed(() => {
    const keys = this.keys.value;
    return this.order.value.map((index) => keys[index]);
  });

  /** How many of the rows that are shown are selected. */
  readonly coverage = computed(() => this.selection.coverage(this.shownKeys.value));

  constructor(source: TableSource<Row>, readWording: () => Wording) {
    this.#source = source;
    this.#readWording = readWording;
  }

  /** How many rows are shown. */
  get count(): number {
    return this.order.value.length;
  }

  get sortColumn(): Column<Row> | undefined {
    const { sortBy } = this.#source;
    return this.columns.value.find(({ id }) => id === sortBy);
  }

  get isFiltered(): boolean {
    const { filter } = this.#source;
    return typeof filter === 'function' || String(filter ?? '').trim() !== '';
  }

  /** The row at this place among those that are shown. */
  rowAt(place: number): Row {
    return this.rows.value[this.order.value[place]!]!;
  }
}
