import type { LabelController } from '../../src/form-associated/index.js';
import { computed, each, html, nothing, type ReadonlySignal } from '../../src/index.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import type { VirtualScroll } from '../shared/virtual-scroll.js';
import type { Column } from './columns.js';
import { HEADER, type Cursor } from './cursor.js';
import type { TableModel } from './model.js';
import type { XTable } from './table.js';

export interface ViewOptions<Row> {
  model: TableModel<Row>;
  cursor: Cursor;
  scroll: VirtualScroll;
  labels: LabelController;
}

/** What a row's cells hold, kept while it is drawn: a `cell` that returns a node makes a new one. */
interface Contents {
  name: ReadonlySignal<string>;
  cells: ReadonlySignal[];
}

const CHECKED = { none: 'false', some: 'mixed', all: 'true' } as const;
const MARKS = { false: '', mixed: icons.dash, true: icons.tick };

const partOf = ({ id }: { id: string }): string => `column-${id.replace(/\s+/g, '-')}`;

/** Draws the header and the rows that are on view. */
export class View<Row extends object> {
  readonly #host: XTable<Row>;
  readonly #options: ViewOptions<Row>;

  /** By index in `rows`. New rows or columns start it afresh. */
  readonly #contents = computed(() => {
    const { rows, columns } = this.#options.model;
    void [rows.value, columns.value];
    return new Map<number, Contents>();
  });

  constructor(host: XTable<Row>, options: ViewOptions<Row>) {
    this.#host = host;
    this.#options = options;
  }

  /** The value of `grid-template-columns` for every row. */
  get tracks(): string {
    const tracks = this.#options.model.columns.value.map(({ track }) => track);
    return [...(this.#hasCheckboxes ? ['3em'] : []), ...tracks].join(' ');
  }

  renderHeader(): unknown {
    const { model, labels } = this.#options;
    const selectAll = (): unknown =>
      html`<div class="cell select" part="header-cell" role="columnheader" aria-colindex="1">
        ${this.#renderCheckbox(HEADER, labels.get('selectAllRows'), CHECKED[model.coverage.value])}
      </div>`;
    return html`<div class="header" part="header" role="rowgroup">
      <div class="row" role="row" aria-rowindex="1">
        ${this.#hasCheckboxes ? selectAll() : nothing}
        ${model.columns.value.map((column, index) => this.#renderHeading(column, index))}
      </div>
    </div>`;
  }

  renderBody(): unknown {
    const { model, cursor, scroll } = this.#options;
    const { start, end, before, after } = scroll.window;
    const places = Array.from({ length: end - start }, (_, offset) => start + offset);
    // The tab stop is drawn wherever it is, or scrolling would take focus away with it.
    if (cursor.row !== HEADER && cursor.row < start) places.unshift(cursor.row);
    if (cursor.row >= end) places.push(cursor.row);
    this.#forgetAllBut(places);

    // Made here, as a row that followed the order by itself would show another's cells until it moved.
    const rows = places.map((place) => ({
      key: model.shownKeys.value[place],
      template: this.#renderRow(place, place < start || place >= end),
    }));
    return html`<div class="body" role="rowgroup" .style=${`padding-block: ${before}px ${after}px`}>
      ${each(
        rows,
        ({ key }) => key,
        ({ template }) => template,
      )}
    </div>`;
  }

  get #hasCheckboxes(): boolean {
    return this.#host.selection === 'multiple';
  }

  #tabIndex(row: number, column: number): number {
    const { cursor } = this.#options;
    return row === cursor.row && column === cursor.column ? 0 : -1;
  }

  #renderHeading(column: Column<Row>, index: number): unknown {
    const place = index + Number(this.#hasCheckboxes);
    const tabIndex = this.#tabIndex(HEADER, place);
    const { sortBy, sortDirection } = this.#host;
    const direction = sortBy === column.id ? sortDirection : undefined;
    const arrow = direction ? (direction === 'descending' ? icons.down : icons.up) : icons.sort;
    const heading = html`<span class="heading">${column.label}</span>`;
    return html`<div
      class="cell ${column.type} ${column.isSortable ? 'sortable' : 'stop'}"
      part="header-cell ${partOf(column)}"
      role="columnheader"
      aria-colindex=${place + 1}
      aria-sort=${direction ?? nothing}
      tabindex=${column.isSortable ? nothing : tabIndex}
    >
      ${
        column.isSortable
          ? html`<span class="stop" role="button" tabindex=${tabIndex}
              >${heading}${icon(arrow)}</span
            >`
          : html`${heading}${direction ? icon(arrow) : nothing}`
      }
    </div>`;
  }

  #renderCheckbox(row: number, label: string, checked: keyof typeof MARKS): unknown {
    return html`<span
      class="stop"
      part="checkbox"
      role="checkbox"
      aria-label=${label}
      aria-checked=${checked}
      tabindex=${this.#tabIndex(row, 0)}
      >${icon(MARKS[checked])}</span
    >`;
  }

  #renderRow(place: number, isOutside: boolean): unknown {
    const { model, scroll, labels } = this.#options;
    const isSelectable = this.#host.selection !== 'none';
    const isSelected = isSelectable && model.selection.has(model.shownKeys.value[place]);
    const { name, cells } = this.#contentsAt(place);
    const checkbox = (): unknown =>
      html`<div class="cell select" part="cell" role="gridcell" aria-colindex="1">
        ${this.#renderCheckbox(place, labels.get('selectRow', { name: name.value }), `${isSelected}`)}
      </div>`;
    // The last row may lie past the space there is, in a list that skips rows.
    const top = isOutside && `min(${scroll.offsetOf(place)}px, 100% - ${scroll.rowHeight}px)`;
    return html`<div
      class="row ${place === model.count - 1 ? 'last' : ''}"
      part="row${isSelected ? ' selected' : ''}"
      role="row"
      aria-rowindex=${place + 2}
      aria-selected=${isSelectable ? isSelected : nothing}
      .style=${top ? `position: absolute; inset: ${top} 0 auto` : nothing}
    >
      ${this.#hasCheckboxes ? checkbox() : nothing}
      ${model.columns.value.map((column, index) =>
        this.#renderCell(place, column, index, cells[index]),
      )}
    </div>`;
  }

  #renderCell(row: number, column: Column<Row>, index: number, content: unknown): unknown {
    const place = index + Number(this.#hasCheckboxes);
    // Tab passes over all that is in a slot with a negative tabindex, until focus is put inside it.
    // That holds for any link or custom element, with no change to it. Nothing is assigned here.
    // With only one such slot, WebKit's Tab would go on from this cell's content to the next one's.
    const inside = column.hasTemplate
      ? html`<slot name="_" tabindex="-1"><slot name="_" tabindex="-1">${content}</slot></slot>`
      : content;
    return html`<div
      class="cell stop ${column.type}"
      part="cell ${partOf(column)}"
      role=${index === 0 ? 'rowheader' : 'gridcell'}
      aria-colindex=${place + 1}
      tabindex=${this.#tabIndex(row, place)}
    >
      ${inside}
    </div>`;
  }

  #contentsAt(place: number): Contents {
    const { model } = this.#options;
    const index = model.order.value[place]!;
    let contents = this.#contents.value.get(index);
    if (!contents) {
      const row = model.rowAt(place);
      const columns = model.columns.value;
      contents = {
        name: computed(() => columns.find((column) => column.textOf(row))?.textOf(row) ?? ''),
        // A signal that a cell reads redraws that cell alone.
        cells: columns.map((column) => computed(() => column.contentOf(row))),
      };
      this.#contents.value.set(index, contents);
    }
    return contents;
  }

  #forgetAllBut(places: number[]): void {
    const order = this.#options.model.order.value;
    const drawn = new Set(places.map((place) => order[place]));
    const contents = this.#contents.value;
    for (const index of contents.keys()) if (!drawn.has(index)) contents.delete(index);
  }
}
