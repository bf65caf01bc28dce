import { setAttribute } from '../../src/form-associated/platform/dom.js';
import { nativeBox, spareFromReset } from '../../src/form-associated/platform/page-reset.js';
import { FormControl, type FormValue } from '../../src/form-associated/index.js';
import { required, type Validator } from '../../src/form/index.js';
import {
  html,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { blankView } from '../shared/blank.js';
import { XOption, optionValue } from '../option/option.js';
import { popupStyles } from '../shared/overlay/anchoring.js';
import { boxStyles } from '../shared/styles/box-styles.js';
import { AutofillSelect } from '../shared/choice/autofill-select.js';
import { ChoiceList } from '../shared/choice/choice-list.js';
import type { Choice } from '../shared/choice/choice.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { keepFocus, uniqueId } from '../shared/dom.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { theme } from '../shared/styles/theme.js';
import { ListboxController } from './listbox-controller.js';
import { adoptOption, markOptions } from './native-options.js';
import { renderList, viewOf } from './rows.js';
import { SlottedSelect } from './slotted-select.js';
import { styles } from './styles.js';

/**
 * @summary A list to choose one or several options from.
 * @tag x-select
 * @typedValue {string | string[]}
 * @slot - `<x-option>`, `<x-optgroup>`, `<option>`, `<optgroup>` and `<hr>` elements, or one native `<select>` to be the control.
 * @csspart value - What the closed select shows.
 * @csspart tag - One of several choices.
 * @csspart listbox - The list.
 * @csspart option - The row that shows a native `<option>`.
 * @csspart active-option - Such a row while the keyboard or the pointer is on it.
 * @csspart selected-option - Such a row while it is chosen.
 * @csspart group-label - The heading of a native `<optgroup>`.
 * @cssstate open - The list is open.
 * @fires {Event} x-open - The list opens. Does not bubble.
 * @fires {Event} x-close - The list closes. Does not bubble.
 */
export class XSelect extends FormControl {
  static override styles: CSSResultGroup = [
    FormControl.styles,
    theme,
    boxStyles,
    popupStyles,
    styles,
  ];
  static override properties: PropertyDeclarations = {
    multiple: reflectedFlag,
    placeholder: reflectedText,
    autocomplete: reflectedText,
    values: { attribute: false },
    selectedIndex: { attribute: false },
  };

  declare multiple: boolean;
  /** Shown while nothing is chosen. With one, the first option is not chosen by default. */
  declare placeholder: string;
  /** What the browser may fill in. `off` also keeps the choice from being restored on going Back. */
  declare autocomplete: string;

  readonly #choices: ChoiceList = new ChoiceList(this, {
    itemClass: XOption,
    defaultAttribute: 'selected',
    valueOf: optionValue,
    isMultiple: () => this.#isMultiple,
    needsChoice: () => this.#needsChoice,
    adopt: adoptOption,
    willRefresh: () => this.#slotted.find(),
    didChoose: (items) => markOptions(items, this.#slotted.element),
  });
  readonly #slotted: SlottedSelect = new SlottedSelect(this, this.#choices);
  readonly #listId = uniqueId();
  readonly #listbox = new ListboxController(this, this.#choices, (choice) => this.#pick(choice));
  readonly #autofill = new AutofillSelect(this, {
    items: () =>
      this.multiple || this.isDisabled || this.#slotted.element ? undefined : this.#choices.items,
    describe: (choice) => ({
      value: optionValue(choice),
      label: choice.label,
      disabled: choice.isDisabled.value,
    }),
    fill: (choice) => this.#pick(choice, false),
  });

  constructor() {
    super();
    spareFromReset(this, nativeBox);
    for (const type of ['keydown', 'keypress'] as const) {
      this.intercept(
        type,
        (event) => () =>
          event.defaultPrevented || !this.#hasUsableList || this.#listbox.onKey(event),
      );
    }
    for (const type of ['input', 'change'] as const) {
      this.intercept(type, ({ target }) => {
        if (target === this.#slotted.element) this.edit(() => this.#slotted.read());
      });
    }
  }

  get type(): 'select-one' | 'select-multiple' {
    return this.#isMultiple ? 'select-multiple' : 'select-one';
  }

  /** The first chosen value. It can be set to a list, and before the options exist. */
  override get value(): string {
    return this.values[0] ?? '';
  }

  override set value(value: string | number | readonly (string | number)[] | null | undefined) {
    this.#choices.request(value);
  }

  /** All the chosen values. */
  get values(): string[] {
    return this.#choices.values;
  }

  set values(values: readonly (string | number)[]) {
    this.#choices.request(values);
  }

  /** A list if `multiple` is set, and otherwise the value. */
  override get typedValue(): unknown {
    const { values } = this;
    return this.#isMultiple ? values : (values[0] ?? '');
  }

  override set typedValue(value: unknown) {
    this.value = value as string;
  }

  /** Native options are among them, and have the same properties. */
  get options(): XOption[] {
    return this.#choices.items.map(({ element }) => element as XOption);
  }

  get selectedOptions(): XOption[] {
    return this.#choices.chosen.map(({ element }) => element as XOption);
  }

  get length(): number {
    return this.#choices.items.length;
  }

  /** Removes the options past this count. */
  set length(count: number) {
    for (const option of this.options.slice(count)) option.remove();
  }

  /**
   * @internal Form libraries tell by it whether the first option is chosen by default, as it is in a
   * native select of a size under 2. It has no effect on the list.
   */
  get size(): number {
    return this.#needsChoice ? 0 : 2;
  }

  /** @internal A framework assigns the property in place of the attribute. */
  set size(size: number | null | undefined) {
    setAttribute(this, 'size', String(size ?? ''));
  }

  get selectedIndex(): number {
    return this.#choices.items.indexOf(this.#choices.chosen[0]!);
  }

  set selectedIndex(index: number) {
    this.#choices.choose(this.#choices.items.filter((_, at) => at === (index | 0)));
  }

  item(index: number): XOption | null {
    return this.options[index] ?? null;
  }

  namedItem(name: string): XOption | null {
    return (
      this.options.find((option) => option.id === name || option.getAttribute('name') === name) ??
      null
    );
  }

  /** Adds an option or a group ahead of an element or an index, or else at the end. */
  add(element: HTMLElement, before?: HTMLElement | number | null): void {
    const next = typeof before === 'number' ? this.item(before) : before;
    if (next) next.before(element);
    else this.append(element);
  }

  /** Removes the option at `index`, or without one the select itself. */
  override remove(index?: number): void {
    if (index === undefined) super.remove();
    else this.item(index)?.remove();
  }

  /** Opens the list. */
  showPicker(): void {
    if (this.isDisabled) return;
    this.focus();
    if (this.#slotted.element) this.#slotted.element.showPicker?.();
    else this.#listbox.show();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (this.isConnected || this.internals.form) this.#choices.sync();
  }

  protected override get control(): HTMLElement | null {
    return this.#slotted.element ?? super.control;
  }

  protected override get isDisabled(): boolean {
    return super.isDisabled || this.#nativeHas('disabled');
  }

  protected override get fieldName(): string {
    return this.#slotted.settings.slottedName || this.name;
  }

  protected override get formValue(): FormValue {
    // A native select that has a name sends itself.
    if (this.#slotted.settings.slottedName) return null;
    return this.#choices.chosen.filter((choice) => !choice.isDisabled.value).map(optionValue);
  }

  protected override get constraints(): Validator[] {
    const [chosen] = this.#choices.chosen;
    const isRequired = this.required || this.#nativeHas('required');
    return isRequired && (!chosen || this.#isPrompt(chosen)) ? [required()] : [];
  }

  protected override get savedState(): unknown {
    // The browser restores a native select by itself.
    return this.#slotted.element ? undefined : this.#choices.changedValues;
  }

  protected override readControl(): void {
    this.#choices.sync();
    this.#slotted.read();
  }

  protected override resetValue(): void {
    this.#autofill.isChosenByUser = false;
    this.#choices.reset();
  }

  protected override renderControl(): unknown {
    const listbox = this.#listbox;
    const { items, wasShown } = this.#choices;
    if (this.#slotted.element) return html`<slot></slot>`;
    // A button, since Chromium announces no value for any other combobox that is disabled.
    return html`<button
        id="control"
        part="control"
        role="combobox"
        type="button"
        tabindex="0"
        ?disabled=${this.isDisabled}
        aria-haspopup="listbox"
        aria-controls=${this.#listId}
        aria-expanded=${listbox.isOpen}
        aria-required=${this.required}
        @keyup=${preventClick}
        @click=${() => listbox.toggle()}
        @blur=${() => listbox.hide()}
      >
        ${this.#renderValue()}${icon(icons.chevron)}
      </button>
      <div
        id=${this.#listId}
        part="listbox"
        role="listbox"
        data-name-suffix
        class="popup"
        popover="manual"
        tabindex="-1"
        aria-multiselectable=${this.multiple}
        @mousedown=${keepFocus}
        @pointermove=${listbox.onListPoint}
        @click=${listbox.onListClick}
      >
        ${renderList(this, listbox.isOpen || wasShown.value ? items : [])}
      </div>
      ${blankView}`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const control = this.control!;
    const { isOpen, active } = this.#listbox;
    if (!this.#hasUsableList) this.#listbox.hide();
    this.setState('open', isOpen);
    if (this.#slotted.element) return;
    control.ariaActiveDescendantElement = active ? viewOf(active) : null;
  }

  /** By attribute, since an upgrade may ask before it has reached the property. */
  get #isMultiple(): boolean {
    return (this.#slotted.element ?? this).hasAttribute('multiple');
  }

  get #needsChoice(): boolean {
    return !this.#isMultiple && (!!this.#slotted.element || !this.getAttribute('placeholder'));
  }

  get #hasUsableList(): boolean {
    return !this.isDisabled && !this.#slotted.element;
  }

  #nativeHas(attribute: string): boolean {
    return !!this.#slotted.element && this.#slotted.settings.has(attribute);
  }

  /** Only a first option can be a mere prompt. Any other is a choice, even with an empty value. */
  #isPrompt(choice: Choice): boolean {
    return (
      !this.#isMultiple &&
      choice === this.#choices.items[0] &&
      choice.element.parentNode === (this.#slotted.element ?? this) &&
      !optionValue(choice).trim()
    );
  }

  #renderValue(): unknown {
    const { chosen } = this.#choices;
    // Read here so that a new active option causes an update, which passes it on.
    void this.#listbox.active;
    const [first] = chosen;
    const label = first?.label.trim();
    // A prompt that may be chosen, such as "Any colour", is an answer like the others.
    if (!first || (this.#isPrompt(first) && (!label || this.required || first.isDisabled.value)))
      return html`<span part="value" class="placeholder">${label || this.placeholder}</span>`;
    if (!this.multiple) return html`<span part="value">${label}</span>`;
    const tags = chosen.map(({ label }) => html`<span part="tag">${label}</span> `);
    return html`<span part="value" class="tags">${tags}</span>`;
  }

  #pick(choice: Choice, isByUser = true): void {
    const isChosen = choice.isChosen.value;
    if (isChosen && !this.multiple) return;
    this.#autofill.isChosenByUser = isByUser;
    this.edit(() => this.#choices.toggle(choice, !isChosen));
    this.fire('input', 'change');
  }
}

/** A space has already opened the list, or joined a search. */
function preventClick(event: KeyboardEvent): void {
  if (event.key === ' ') event.preventDefault();
}
