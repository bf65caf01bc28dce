import { LabelController } from '../../src/form-associated/index.js';
import {
  XElement,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
  type ReadonlySignal,
} from '../../src/index.js';
import { unseenStyles } from '../shared/announcer.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { checkKeyword } from '../shared/keywords.js';
import { theme } from '../shared/styles/theme.js';
import { VirtualScroll } from '../shared/virtual-scroll.js';
import { Actions } from './actions.js';
import { Cursor } from './cursor.js';
import { Keys } from './keys.js';
import { TableModel } from './model.js';
import { Pointer } from './pointer.js';
import { Status } from './status.js';
import { styles } from './styles.js';
import type { RowFilter, RowKey, SelectionMode, SortDirection, TableColumn } from './types.js';
import { View } from './view.js';

const NONE = Object.freeze([]);

/**
 * @summary Rows of data to sort, filter and select. It draws only those on view.
 * @tag x-table
 * @slot empty - Shown when there are no rows, or none match the filter.
 * @csspart scroller - The box that scrolls, and has the border.
 * @csspart header - The row of headings, which stays on view.
 * @csspart header-cell - A heading.
 * @csspart row - A row of data.
 * @csspart selected - A row that is selected.
 * @csspart cell - A cell of data.
 * @csspart column-* - The heading and cells of one column, by its id or key, as in `column-price`.
 * @csspart checkbox - The box that selects a row, or all of them.
 * @csspart empty - What stands in for the rows when there are none.
 * @cssproperty --x-table-row-height - The height of every row.
 * @fires {CustomEvent<TableSortDetail>} x-sort - The user has changed the sort. Does not bubble.
 * @fires {CustomEvent<TableChangeDetail>} x-change - The user has changed the selection. Does not bubble.
 * @fires {CustomEvent<TableActivateDetail<Row>>} x-activate - A row is clicked, or Enter is pressed on it. Does not bubble.
 */
export class XTable<Row extends object = Record<string, unknown>> extends XElement {
  static override styles: CSSResultGroup = [theme, unseenStyles, styles];
  static override properties: PropertyDeclarations = {
    label: reflectedText,
    rows: { type: Array, default: NONE },
    columns: { type: Array, default: NONE },
    rowKey: { attribute: 'row-key' },
    sortBy: { ...reflectedText, attribute: 'sort-by' },
    sortDirection: { attribute: 'sort-direction', reflect: true, default: 'ascending' },
    filter: {},
    manual: reflectedFlag,
    loading: reflectedFlag,
    selection: { reflect: true, default: 'none' },
    selected: { type: Array },
  };

  /** The table's accessible name. */
  declare label: string;
  /** The data, or a signal of it. It is never changed; assign a new array to show a change. As an attribute, JSON. */
  declare rows: readonly Row[] | ReadonlySignal<readonly Row[] | null | undefined>;
  /** What to show of each row. The first is the row's heading. As an attribute, JSON. */
  declare columns: readonly TableColumn<Row>[];
  /** The property that tells rows apart, by default `id`, or a function. A row without a key is its own. */
  declare rowKey: RowKey<Row> | undefined;
  /** The key or id of the column that the rows are sorted by, or empty. */
  declare sortBy: string;
  /** Which way they are sorted. */
  declare sortDirection: SortDirection;
  /** Words that a row must all show, whatever their case and accents, or a test of each row. */
  declare filter: RowFilter<Row> | undefined;
  /** Shows the rows as they are given, and leaves sorting and filtering to the app or its server. */
  declare manual: boolean;
  /** Shows that rows are on their way. Those it has stay on view. */
  declare loading: boolean;
  /** How many rows can be selected. */
  declare selection: SelectionMode;

  readonly #labels = new LabelController(this);
  readonly #model: TableModel<Row> = new TableModel<Row>(this, () => ({
    locale: this.#labels.locale,
    yes: this.#labels.get('yes'),
    no: this.#labels.get('no'),
  }));
  readonly #scroll = new VirtualScroll(this, {
    scroller: () => this.#find('.scroller'),
    count: () => (this.#isEmpty ? 0 : this.#model.count),
    sampleRow: () => this.#find('.body > .row'),
    inset: () => this.#find('.header')?.offsetHeight ?? 0,
  });
  readonly #cursor = new Cursor(this, {
    scroll: this.#scroll,
    keys: () => this.#model.shownKeys.value,
    columnCount: () => this.#columnCount,
  });
  readonly #status: Status<Row> = new Status(this, this.#model, this.#labels);
  readonly #actions: Actions<Row> = new Actions(this, this.#model, this.#status);
  readonly #keys = new Keys(this.#cursor, this.#actions, () => this.#scroll.pageSize);
  readonly #pointer = new Pointer(this.#cursor, this.#actions);
  readonly #view: View<Row> = new View(this, {
    model: this.#model,
    cursor: this.#cursor,
    scroll: this.#scroll,
    labels: this.#labels,
  });
  #order: readonly number[] = NONE;

  /** The keys of the selected rows, including any that are filtered out or no longer in `rows`. As an attribute, JSON. */
  get selected(): readonly unknown[] {
    return this.#model.selection.keys;
  }

  set selected(keys: readonly unknown[] | null | undefined) {
    if (keys != null && !Array.isArray(keys))
      throw new TypeError(`<${this.localName}> needs an array of row keys for selected.`);
    this.#model.selection.replace(keys ?? NONE);
  }

  /** Those of `rows` that are selected. */
  get selectedRows(): Row[] {
    const { rows, keys, selection } = this.#model;
    const keyList = keys.value;
    return rows.value.filter((_, index) => selection.has(keyList[index]));
  }

  /** The rows that pass the filter, in the order they are shown. */
  get shownRows(): Row[] {
    const rows = this.#model.rows.value;
    return this.#model.order.value.map((index) => rows[index]!);
  }

  /** Scrolls to the row with this key. Returns `false` if it is not among those shown. */
  scrollToRow(key: unknown): boolean {
    const place = this.#model.shownKeys.value.indexOf(key);
    if (place < 0) return false;
    // A new sort or filter scrolls to the top, so it goes first.
    if (this.hasUpdated) this.performUpdate();
    this.#scroll.reveal(place);
    return true;
  }

  /** Focuses the cell that last had focus, or else the first. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    this.performUpdate();
    if (options?.preventScroll) this.#cursor.focus();
    else this.#cursor.moveTo(this.#cursor);
  }

  override render(): unknown {
    return html`<div class="scroller" part="scroller" tabindex="-1" @focus=${this.#keepFocusInGrid}>
        ${this.#renderGrid()} ${this.#isEmpty ? this.#renderEmpty() : nothing}
      </div>
      ${this.#status.render()}`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    checkKeyword(this, changed, 'selection', ['none', 'single', 'multiple']);
    checkKeyword(this, changed, 'sortDirection', ['ascending', 'descending']);

    const old = this.#order;
    const order = (this.#order = this.#model.order.value);
    // An app may make the same function anew for each render.
    const isRefiltered =
      changed.has('filter') &&
      (typeof this.filter !== 'function' ||
        order.length !== old.length ||
        order.some((index, place) => index !== old[place]));
    if (this.hasUpdated && (isRefiltered || changed.has('sortBy') || changed.has('sortDirection')))
      this.#cursor.restart();
  }

  get #isEmpty(): boolean {
    return !this.#model.count || !this.#model.columns.value.length;
  }

  get #columnCount(): number {
    return this.#model.columns.value.length + Number(this.selection === 'multiple');
  }

  #find(selector: string): HTMLElement | null {
    return this.renderRoot.querySelector(selector);
  }

  #renderGrid(): unknown {
    return html`<div
      class="grid"
      role="grid"
      aria-label=${this.label || nothing}
      aria-rowcount=${this.#model.count + 1}
      aria-colcount=${this.#columnCount}
      aria-multiselectable=${this.selection === 'multiple' ? 'true' : nothing}
      aria-busy=${this.loading ? 'true' : nothing}
      .style=${`--_tracks: ${this.#view.tracks}`}
      @focusin=${this.#followFocus}
      @keydown=${this.#keys.onKeyDown}
      @keyup=${this.#keys.onKeyUp}
      @mousedown=${this.#pointer.onMouseDown}
      @click=${this.#pointer.onClick}
      @pointerover=${this.#pointer.onPointerOver}
    >
      ${this.#model.columns.value.length ? this.#view.renderHeader() : nothing}
      ${this.#isEmpty ? nothing : this.#view.renderBody()}
    </div>`;
  }

  #renderEmpty(): unknown {
    return html`<div class="empty" part="empty">
      ${
        this.loading
          ? this.#labels.get('loading')
          : html`<slot name="empty">${this.#status.emptyText}</slot>`
      }
    </div>`;
  }

  #followFocus(event: FocusEvent): void {
    const position = this.#cursor.positionOf(event);
    if (position) this.#cursor.place(position);
  }

  /** A press on a scrollbar focuses the scroller, whose tabindex keeps it from being a tab stop. */
  #keepFocusInGrid(): void {
    this.#cursor.focus();
  }
}
