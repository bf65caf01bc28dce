import { ownMargin, spareFromReset } from '../../src/form-associated/platform/page-reset.js';
import { errorProperty } from '../../src/form-associated/platform/error-attribute.js';
import { GroupController, RowsController } from '../../src/form-associated/index.js';
import { maxLength, type Row, type Rules, type Validator } from '../../src/form/index.js';
import {
  XElement,
  computed,
  each,
  html,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { actionStyles } from '../shared/styles/action-styles.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { uniqueId } from '../shared/dom.js';
import { groupStyles, groupView } from '../shared/group-view.js';
import { absorbDoubleClick } from '../shared/double-click.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { theme } from '../shared/styles/theme.js';
import { styles } from './styles.js';

/**
 * @summary Rows of fields from a `<template>`, which people add, remove and reorder.
 * @tag x-field-array
 * @slot - A `<template>` with the controls of one row, and a child for each row that there is already.
 * @csspart label - The heading.
 * @csspart hint - The hint.
 * @csspart error - The error of the list as a whole.
 * @csspart row - The frame of one row.
 * @csspart move - A button that moves a row.
 * @csspart remove - A button that removes a row.
 * @csspart add - The button that adds a row.
 * @fires {Event} input - The user added, removed or moved a row.
 * @fires {Event} change - The user added, removed or moved a row.
 */
export class XFieldArray extends XElement {
  static override styles: CSSResultGroup = [theme, groupStyles, actionStyles, styles];
  static override properties: PropertyDeclarations = {
    name: reflectedText,
    disabled: reflectedFlag,
    label: { default: '' },
    hint: { default: '' },
    error: errorProperty,
    min: { type: Number, reflect: true, default: 0 },
    max: { type: Number, reflect: true, default: Infinity },
    initialRows: { type: Number, attribute: 'initial-rows', default: 1 },
    rowLabel: { attribute: 'row-label', default: '' },
    addLabel: { attribute: 'add-label', default: '' },
    rowName: { attribute: 'row-name', default: '' },
    countName: { attribute: 'count-name', default: '' },
    removeName: { attribute: 'remove-name', default: '' },
    rules: { default: '' },
    validators: { attribute: false },
  };

  /** The name of the list: with `items`, a row's `qty` is sent as `items.0.qty`, and with `order[items]` as `order[items][0][qty]`. */
  declare name: string;
  /** Disables the rows, which are then neither validated nor sent. */
  declare disabled: boolean;
  /** The heading, which also names the list. */
  declare label: string;
  /** Help shown below the heading. */
  declare hint: string;
  /** A message from a server or another library. It never blocks a submit, and goes on an edit. */
  declare error: string;
  /** The fewest rows. */
  declare min: number;
  /** The most rows. */
  declare max: number;
  /** How many rows it starts with, unless its children or a definition say. */
  declare initialRows: number;
  /** What a row is called. Its number is added. */
  declare rowLabel: string;
  /** The text of the button that adds a row. */
  declare addLabel: string;
  /** How a row's fields are named when sent, as in `form-{index}-{name}` or `Items[{index}].{name}`. */
  declare rowName: string;
  /** The entry that carries the number of rows that are sent, such as `form-TOTAL_FORMS`. */
  declare countName: string;
  /** The field that marks a stored row as removed, such as `DELETE` or `_destroy`. */
  declare removeName: string;
  /** A rule string for the list as a whole, inside an `<x-form>`. */
  declare rules: string;
  /** Validators for the list as a whole, inside an `<x-form>`. */
  declare validators: Rules | undefined;

  readonly #id = uniqueId();
  readonly #group = new GroupController(this, {
    name: () => this.name || (this.rowName ?? '').replace(/[-._[]*\{.*/, ''),
    isDisabled: () => this.disabled,
    rules: () => [this.#enoughRows, maxLength(this.max), this.rules, this.validators ?? []],
    error: () => this.error,
  });
  readonly #list = new RowsController(
    this,
    this.#group,
    () => Math.min(Math.max(this.min, this.initialRows), this.max),
    () => ({ rowName: this.rowName, countName: this.countName, removeName: this.removeName }),
  );
  readonly #rows = computed(() => this.#list.array.rows);
  readonly #count = computed(() => this.#rows.value.length);
  readonly #status = signal('');

  constructor() {
    super();
    spareFromReset(this, ownMargin);
  }

  /** @internal Leaves the rows' elements to a framework. */
  set rowRenderer(renderer: RowsController['renderer']) {
    this.#list.renderer = renderer;
  }

  override render(): unknown {
    const { isDisabled } = this.#group;
    const isFull = computed(() => this.#count.value >= this.max);
    const content = html`<slot ?hidden=${!this.#list.isParsing.value}></slot>${each(
        this.#rows,
        ({ key }) => key,
        (row) => this.#renderRow(row),
      )}
      <button
        part="add"
        type="button"
        ?disabled=${isDisabled}
        aria-disabled=${isFull}
        @click=${this.#add}
      >
        ${icon(icons.plus)}${this.addLabel || this.#group.message('addRow')}
      </button>
      <div role="status">${this.#status}</div>`;
    return groupView(this, this.#group, this.#id, content);
  }

  /** Unlike `minLength`, this also validates an empty list. */
  get #enoughRows(): Validator {
    const { min } = this;
    return (rows: unknown[] | undefined) =>
      (rows?.length ?? 0) < min ? this.#group.message('minItems', { count: min }) : null;
  }

  #nameOf(index: number): string {
    return this.rowLabel
      ? `${this.rowLabel} ${index + 1}`
      : this.#group.message('row', { index: index + 1 });
  }

  #renderRow(row: Row): unknown {
    const { index } = row;
    const name = this.#nameOf(index);
    const tool = (
      part: string,
      key: 'moveRowUp' | 'moveRowDown' | 'removeRow',
      path: string,
      isOff: () => boolean,
      act: (event: MouseEvent) => void,
    ): unknown => {
      const label = this.#group.message(key, { row: name });
      return html`<button
        part=${part}
        type="button"
        aria-label=${label}
        title=${label}
        ?disabled=${this.#group.isDisabled}
        aria-disabled=${computed(isOff)}
        @click=${(event: MouseEvent) => isOff() || act(event)}
      >
        ${icon(path)}
      </button>`;
    };
    return html`<div part="row" role="group" aria-label=${name}>
      <span class="title" aria-hidden="true">${name}</span>
      <slot name="row-${row.key}"></slot>
      <div class="tools">
        ${tool(
          'move',
          'moveRowUp',
          icons.up,
          () => index === 0,
          () => this.#move(index, index - 1),
        )}
        ${tool(
          'move',
          'moveRowDown',
          icons.down,
          () => index === this.#count.value - 1,
          () => this.#move(index, index + 1),
        )}
        ${tool(
          'remove',
          'removeRow',
          icons.cross,
          () => this.#count.value <= this.min,
          (event) => this.#remove(index, event),
        )}
      </div>
    </div>`;
  }

  #add(): void {
    const index = this.#count.value;
    if (index >= this.max) return;
    // No value, so that the row takes what its template says.
    this.#list.array.append(undefined);
    this.#focusRow(index);
    this.#announce(this.#group.message('rowAdded', { row: this.#nameOf(index) }));
  }

  #remove(index: number, click: MouseEvent): void {
    absorbDoubleClick(click);
    this.#list.array.remove(index);
    // Not the next remove button, where a held key would go on removing.
    this.#focusRow(Math.min(index, this.#count.value - 1));
    this.#announce(this.#group.message('rowRemoved', { row: this.#nameOf(index) }));
  }

  #move(from: number, to: number): void {
    this.#list.array.move(from, to);
    this.shadowRoot!.activeElement?.scrollIntoView({ block: 'nearest' });
    this.#announce(this.#group.message('rowMoved', { index: to + 1, total: this.#count.value }));
  }

  /** Focuses the first control of a row, or the add button if there is none. */
  #focusRow(index: number): void {
    if (!this.#list.focus(index)) this.renderRoot.querySelector<HTMLElement>('[part=add]')!.focus();
  }

  #announce(status: string): void {
    this.#status.value = status;
    for (const type of ['input', 'change'])
      this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }
}
