import type { LabelController } from '../../src/form-associated/index.js';
import type { ReactiveController } from '../../src/index.js';
import { Announcer } from '../shared/announcer.js';
import type { TableModel } from './model.js';
import type { XTable } from './table.js';

/** A count waits this long, so that it is not read out at every keystroke in a filter. */
const TYPING_PAUSE = 400;

interface Shown {
  rows: unknown;
  count: number;
  /** The filter's text. A function has none, as an app may make a new one for each render. */
  query: string;
  isFiltered: boolean;
  isLoading: boolean;
}

/** Tells a screen reader what has become of the rows. */
export class Status<Row extends object> implements ReactiveController {
  readonly #host: XTable<Row>;
  readonly #model: TableModel<Row>;
  readonly #labels: LabelController;
  readonly #announcer = new Announcer();
  #shown: Shown | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: XTable<Row>, model: TableModel<Row>, labels: LabelController) {
    this.#host = host;
    this.#model = model;
    this.#labels = labels;
    host.addController(this);
  }

  /** What stands in for the rows when there are none. */
  get emptyText(): string {
    return this.#labels.get(this.#model.isFiltered ? 'noMatchingRows' : 'noRows');
  }

  saySort(): void {
    const name = this.#model.sortColumn?.label;
    const key = this.#host.sortDirection === 'descending' ? 'sortedDescending' : 'sortedAscending';
    this.#announcer.say(this.#labels.get(name === undefined ? 'notSorted' : key, { name }));
  }

  saySelection(): void {
    const count = this.#model.selection.keys.length;
    this.#announcer.say(this.#labels.get('selectedRowCount', { count }));
  }

  render(): unknown {
    return this.#announcer.render();
  }

  hostUpdated(): void {
    const { filter, loading: isLoading, manual } = this.#host;
    const { rows, count, isFiltered } = this.#model;
    const query = typeof filter === 'string' ? filter.trim() : '';
    const old = this.#shown;
    this.#shown = { rows: rows.value, count, query, isFiltered, isLoading };
    if (!old) return;

    // New rows are no news in a list that keeps itself up to date, unless a server is filtering.
    const isCountFiltered =
      (isFiltered || old.isFiltered) && (manual || rows.value === old.rows) && count !== old.count;
    const isFilterNew = query !== old.query || isFiltered !== old.isFiltered;
    if (isLoading !== old.isLoading || isFilterNew || isCountFiltered) {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#sayCount(), TYPING_PAUSE);
    }
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
  }

  #sayCount(): void {
    const { count } = this.#model;
    if (this.#host.loading) this.#announcer.say(this.#labels.get('loading'));
    else this.#announcer.say(count ? this.#labels.get('rowCount', { count }) : this.emptyText);
  }
}
