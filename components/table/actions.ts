import { emit } from '../shared/dom.js';
import type { Column } from './columns.js';
import type { TableModel } from './model.js';
import type { Status } from './status.js';
import type { XTable } from './table.js';
import type { TableActivateDetail, TableChangeDetail, TableSortDetail } from './types.js';

/** What a user can do to a table, by key or by pointer. Rows are given by their place on show. */
export class Actions<Row extends object> {
  readonly #host: XTable<Row>;
  readonly #model: TableModel<Row>;
  readonly #status: Status<Row>;

  constructor(host: XTable<Row>, model: TableModel<Row>, status: Status<Row>) {
    this.#host = host;
    this.#model = model;
    this.#status = status;
  }

  get isMultiple(): boolean {
    return this.#host.selection === 'multiple';
  }

  get isSingle(): boolean {
    return this.#host.selection === 'single';
  }

  /** Whether this is the column of checkboxes. */
  isCheckboxes(column: number): boolean {
    return this.isMultiple && column === 0;
  }

  pressHeader(index: number): void {
    if (this.isCheckboxes(index)) return this.toggleAll();
    const column = this.#model.columns.value[index - Number(this.isMultiple)];
    if (column?.isSortable) this.#sortBy(column);
  }

  /** Activates the row, after selecting it if only one can be selected. */
  pressRow(row: number): void {
    // Read first, as a listener for the selection may change the rows.
    const detail = { row: this.#model.rowAt(row) };
    if (this.isSingle)
      this.#changeSelection(() => this.#model.selection.replace([this.#keys[row]]));
    emit<TableActivateDetail<Row>>(this.#host, 'x-activate', { detail });
  }

  toggle(row: number): void {
    const { selection } = this.#model;
    const key = this.#keys[row];
    if (this.isMultiple) this.#changeSelection(() => selection.toggle(key));
    else if (this.isSingle)
      this.#changeSelection(() => selection.replace(selection.has(key) ? [] : [key]));
  }

  /** Selects up to this row, from the row `from` or else from the last one that was pressed. */
  extendTo(row: number, from?: number): void {
    const { selection } = this.#model;
    const keys = this.#keys;
    if (from !== undefined) selection.continueFrom(keys[from]);
    if (this.#changeSelection(() => selection.extendTo(keys[row], keys)))
      this.#status.saySelection();
  }

  /** Selects all the rows that the filter leaves, or none of them if they all are. */
  toggleAll(): void {
    const { selection, coverage } = this.#model;
    if (this.#changeSelection(() => selection.setAll(this.#keys, coverage.value !== 'all')))
      this.#status.saySelection();
  }

  get #keys(): readonly unknown[] {
    return this.#model.shownKeys.value;
  }

  /** Ascending, then descending, then as the rows were given. */
  #sortBy({ id }: Column<Row>): void {
    const host = this.#host;
    const direction = host.sortBy === id ? host.sortDirection : undefined;
    const detail: TableSortDetail = {
      sortBy: direction === 'descending' ? '' : id,
      sortDirection: direction === 'ascending' ? 'descending' : 'ascending',
    };
    Object.assign(host, detail);
    this.#status.saySort();
    emit(host, 'x-sort', { detail });
  }

  /** Says if anything changed. */
  #changeSelection(change: () => void): boolean {
    const { selection } = this.#model;
    const before = selection.keys;
    change();
    if (selection.keys === before) return false;
    emit<TableChangeDetail>(this.#host, 'x-change', { detail: { selected: selection.keys } });
    return true;
  }
}
