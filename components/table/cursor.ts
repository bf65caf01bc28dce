import { signal, type ReactiveController, type XElement } from '../../src/index.js';
import type { VirtualScroll } from '../shared/virtual-scroll.js';
import { OWN } from './content.js';

/** The row of the column headings. */
export const HEADER = -1;

export interface Position {
  row: number;
  column: number;
}

export interface CursorOptions {
  scroll: VirtualScroll;
  /** Those of the rows that are shown, in order. */
  keys(): readonly unknown[];
  columnCount(): number;
}

/** Focuses the first thing inside that takes focus. Only trying tells, for a custom element. */
function focusFirstIn(parent: ParentNode, hasMoved: () => boolean): boolean {
  return [...parent.querySelectorAll<HTMLElement>(':not(slot)')].some((element) => {
    element.focus();
    return hasMoved() || (element.shadowRoot && focusFirstIn(element.shadowRoot, hasMoved));
  });
}

/** The cell that is the grid's one tab stop. It stays with its row when the rows change. */
export class Cursor implements ReactiveController {
  readonly #host: XElement;
  readonly #options: CursorOptions;
  readonly #row = signal(HEADER);
  readonly #column = signal(0);
  #keys: readonly unknown[] = [];
  #hadFocus = false;

  constructor(host: XElement, options: CursorOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** Reactive. */
  get row(): number {
    return this.#row.value;
  }

  /** Reactive. */
  get column(): number {
    return this.#column.value;
  }

  /** The last cell. */
  get end(): Position {
    return { row: this.#options.keys().length - 1, column: this.#options.columnCount() - 1 };
  }

  /** What takes focus: the cell, or the checkbox or sort button that fills it. */
  get stop(): HTMLElement | null {
    return this.#host.renderRoot.querySelector(`.stop[tabindex="0"]${OWN}`);
  }

  /** Whether focus is anywhere in the grid. */
  get hasFocus(): boolean {
    return Boolean(this.#focused?.closest('.cell'));
  }

  /** The place of the cell that an event came from. */
  positionOf(event: Event): Position | undefined {
    const cell = (event.target as Element).closest(`.cell${OWN}`);
    if (!cell) return;
    const row = Number(cell.parentElement!.ariaRowIndex) - 2;
    return { row, column: Number(cell.ariaColIndex) - 1 };
  }

  /** Makes the nearest cell to this position the tab stop. */
  place({ row, column }: Position): void {
    const { end } = this;
    this.#row.value = Math.max(HEADER, Math.min(row, end.row));
    this.#column.value = Math.max(0, Math.min(column, end.column));
  }

  /** Also focuses the cell. */
  focusAt(position: Position): void {
    this.place(position);
    this.#host.performUpdate();
    this.focus();
  }

  /** Also scrolls to the cell. */
  moveTo(position: Position): void {
    const wasInBody = this.row !== HEADER;
    this.place(position);
    if (wasInBody || this.row !== HEADER) this.#options.scroll.reveal(Math.max(0, this.row));
    this.focusAt(this);
    this.stop?.closest('.cell')!.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  focus(): void {
    this.stop?.focus({ preventScroll: true });
  }

  /** Moves focus to a link or control in the cell. Says if there is one. */
  enter(): boolean {
    const { stop } = this;
    return stop !== null && focusFirstIn(stop, () => this.#focused !== stop);
  }

  /** For a new sort or filter: goes to the top, unless someone is at work in a row. */
  restart(): void {
    this.#followRow();
    if (!this.hasFocus) this.place({ row: HEADER, column: this.column });
    this.#options.scroll.reveal(Math.max(0, this.row));
  }

  hostUpdate(): void {
    this.#followRow();
    this.#hadFocus = this.hasFocus;
  }

  hostUpdated(): void {
    // The row or the control that had focus may be gone.
    if (this.#hadFocus && !this.stop?.contains(this.#focused)) this.focus();
  }

  get #focused(): Element | null {
    return this.#host.shadowRoot?.activeElement ?? null;
  }

  #followRow(): void {
    const keys = this.#options.keys();
    let { row } = this;
    if (keys !== this.#keys && row !== HEADER) {
      const key = this.#keys[row];
      if (keys[row] !== key && keys.includes(key)) row = keys.indexOf(key);
    }
    this.#keys = keys;
    this.place({ row, column: this.column });
  }
}
