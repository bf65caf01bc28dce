import { isDrivenByLibrary } from '../../src/form-associated/platform/form-libraries.js';
import { FormControl, type FormValue } from '../../src/form-associated/index.js';
import { required, type FieldType, type Validator } from '../../src/form/index.js';
import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { popupStyles } from '../shared/overlay/anchoring.js';
import { AutofillSelect } from '../shared/choice/autofill-select.js';
import { chipStyles } from '../shared/styles/chip-styles.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { theme } from '../shared/styles/theme.js';
import { toValueList } from '../shared/choice/value-list.js';
import { Interaction } from './interaction.js';
import { toLiveOption } from './live-options.js';
import type { ComboboxOption, ComboboxSource } from './options.js';
import { styles } from './styles.js';

/** The most that a timer takes, in milliseconds. */
const LONGEST_DELAY = 2 ** 31 - 1;

/**
 * @summary A text box that searches a list of options, to choose one or several.
 * @tag x-combobox
 * @typedValue {string | string[]}
 * @slot - `<x-option>` and `<x-optgroup>` elements, or native ones. They are read as data, not shown.
 * @csspart box - The border around the chips, the input and the button.
 * @csspart tag - One of several choices.
 * @csspart remove - The button in such a chip.
 * @csspart toggle - The button that opens the list.
 * @csspart popup - The panel that holds the list or the status.
 * @csspart listbox - The list, which scrolls.
 * @csspart option - A row. Set the height of rows with `--x-option-height`.
 * @csspart active-option - The row that the keyboard or the pointer is on.
 * @csspart selected-option - A row that is chosen.
 * @csspart match - The part of a label that was typed.
 * @csspart description - The text beside a label.
 * @csspart group-label - The heading of a group.
 * @csspart status - Says that the options are loading, have failed, or are none.
 * @cssstate open - The list is open.
 * @cssstate loading - The source has yet to answer.
 * @cssproperty --x-option-height - The height of every row. By default, 2.25em.
 * @fires {Event} x-open - The list opens. Does not bubble.
 * @fires {Event} x-close - The list closes. Does not bubble.
 */
export class XCombobox extends FormControl {
  static override styles: CSSResultGroup = [
    FormControl.styles,
    theme,
    chipStyles,
    popupStyles,
    styles,
  ];
  static override properties: PropertyDeclarations = {
    multiple: reflectedFlag,
    freeText: { ...reflectedFlag, attribute: 'free-text' },
    placeholder: reflectedText,
    autocomplete: reflectedText,
    readOnly: reflectedFlag,
    debounce: { type: Number, default: 200 },
    values: { attribute: false },
    options: { attribute: false },
    source: { attribute: false },
  };

  /** Whether several can be chosen. The `value` attribute is then split at commas. */
  declare multiple: boolean;
  /** Whether text that names no option is a value too. */
  declare freeText: boolean;
  /** Shown while nothing is chosen or typed. */
  declare placeholder: string;
  /** What the browser may fill in. `off` also keeps the choice from being restored on going Back. */
  declare autocomplete: string;
  /** Whether the value is sent but cannot be changed. */
  declare readOnly: boolean;
  /** How many milliseconds typing must pause before `source` is asked. */
  declare debounce: number;
  /** Gives the options for what is typed. With it, `options` and children only supply labels. */
  declare source: ComboboxSource | undefined;

  readonly #interaction: Interaction = new Interaction(this, {
    isLocked: () => this.isBarred,
    edit: (change) => this.edit(change),
    changed: (isFill) => {
      this.#autofill.isChosenByUser = !isFill;
      this.fire('input', 'change');
    },
  });
  readonly #selection = this.#interaction.selection;
  readonly #catalogue = this.#interaction.catalogue;
  readonly #autofill = new AutofillSelect(this, {
    items: () =>
      this.multiple || this.freeText || this.source || this.isBarred
        ? undefined
        : this.#catalogue.listed,
    describe: ({ value, label, isDisabled }) => ({ value, label, disabled: isDisabled }),
    fill: ({ value }) => this.#interaction.fill(value),
  });

  constructor() {
    super();
    this.intercept('input', this.#interaction.field.onInput);
    this.submitOnEnter();
  }

  /** As on a native select. */
  get type(): 'select-one' | 'select-multiple' {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  /** The first chosen value. It can be set to a list, and before the options exist. */
  override get value(): string {
    return this.values[0] ?? '';
  }

  override set value(value: string | number | readonly (string | number)[] | null | undefined) {
    this.#interaction.assign(toValueList(value, this));
  }

  /** All the chosen values, in the order that they were chosen. */
  get values(): string[] {
    return this.#selection.values;
  }

  set values(values: readonly (string | number)[]) {
    this.value = values;
  }

  /** A list if `multiple` is set, and otherwise the value. Text that names an option counts already. */
  override get typedValue(): unknown {
    return this.#sent;
  }

  override set typedValue(value: unknown) {
    this.#interaction.replace(toValueList(value, this));
  }

  /** Options as data, listed after any children. To change them, assign a new array. */
  get options(): readonly ComboboxOption[] {
    if (!this.multiple || !isDrivenByLibrary(this)) return this.#catalogue.data;
    return this.#catalogue.listed.map((option) => toLiveOption(this, option));
  }

  set options(options: readonly ComboboxOption[] | null | undefined) {
    this.#catalogue.data = options ?? [];
  }

  /** The chosen values with their labels, in the order that they were chosen. */
  get selectedOptions(): { value: string; label: string }[] {
    return this.values.map((value) => ({ value, label: this.#catalogue.labelOf(value) }));
  }

  /** Opens the list. */
  showPicker(): void {
    this.focus();
    this.#interaction.open();
  }

  protected override get isBarred(): boolean {
    return this.isDisabled || this.readOnly;
  }

  protected override get fieldType(): FieldType | undefined {
    return this.multiple ? 'list' : undefined;
  }

  protected override get formValue(): FormValue {
    return this.#sent;
  }

  protected override get constraints(): Validator[] {
    const { mistake } = this.#catalogue.children.found;
    if (mistake) return [() => mistake];
    const isAnOption: Validator = () => {
      if (this.#selection.drafted !== undefined) return;
      const { labels } = this.#interaction;
      if (this.#catalogue.isLoading) return this.message('checking');
      return labels.get(this.#catalogue.hasFailed ? 'optionsFailed' : 'notAnOption');
    };
    isAnOption.flag = 'badInput';
    const isRequired = this.required && !this.readOnly;
    const wording = this.freeText ? this.message('required') : undefined;
    return isRequired ? [isAnOption, required(wording)] : [isAnOption];
  }

  /** @internal */
  protected override get valueLookup(): Validator | undefined {
    if (!this.#catalogue.isLoading || !this.#selection.draft.value?.trim()) return undefined;
    return async (_value, _values, context) => {
      // Only a submit or the answer ends this wait.
      await context.wait?.(LONGEST_DELAY);
      if (!context.signal.aborted) this.#catalogue.skipPause();
      // The answer makes the rules run again, without this one.
      return new Promise(() => {});
    };
  }

  protected override get savedState(): unknown {
    return this.#selection.saved;
  }

  protected override restoreState(state: unknown): void {
    this.#selection.restore(state as [string, string][]);
  }

  /** What a form's draft keeps beside the values, since a source would not name them again. */
  protected get draftLabels(): unknown {
    return this.source && this.#selection.saved;
  }

  protected set draftLabels(labels: unknown) {
    // Anything may have been put in storage.
    const pairs = Array.isArray(labels) ? labels.filter(Array.isArray) : [];
    for (const [value, label] of pairs) this.#catalogue.remember(String(value), String(label));
    this.requestUpdate();
  }

  protected override readControl(): void {
    this.#catalogue.children.sync();
  }

  protected override resetValue(): void {
    this.#autofill.isChosenByUser = false;
    this.#catalogue.children.sync();
    this.#interaction.replace(undefined);
  }

  protected override renderControl(): unknown {
    const { field, list, labels, onInputClick, onButtonClick } = this.#interaction;
    const placeholder = this.placeholder || (this.#catalogue.children.found.prompt ?? '');
    const input = html`<input
      part="control"
      role="combobox"
      autocomplete=${this.autocomplete || 'off'}
      autocapitalize="off"
      spellcheck="false"
      value=${this.#selection.text}
      placeholder=${this.multiple && this.values.length ? '' : placeholder}
      aria-autocomplete="list"
      aria-controls="listbox"
      aria-expanded=${list.isOpen}
      aria-activedescendant=${list.active?.id ?? nothing}
      aria-required=${this.required}
      ?disabled=${this.isDisabled}
      ?readonly=${this.readOnly}
      @click=${onInputClick}
    />`;
    const button = html`<button
      part="toggle"
      type="button"
      tabindex="-1"
      aria-label=${labels.get('showOptions')}
      aria-controls="listbox"
      aria-expanded=${list.isOpen}
      ?disabled=${this.isBarred}
      @click=${onButtonClick}
    >
      ${icon(icons.chevron)}
    </button>`;
    return html`${field.render(input, button)}${list.render()}`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { list } = this.#interaction;
    if (this.isBarred) list.hide();
    this.setState('open', list.isOpen);
    this.setState('loading', this.#catalogue.isLoading);
  }

  get #sent(): string | string[] {
    const { outcome } = this.#selection;
    return this.multiple ? outcome : (outcome[0] ?? '');
  }
}
