import type { FieldType, Validator } from '../../src/form/index.js';
import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import {
  hasRange,
  lengthConstraints,
  rangeConstraints,
  sanitize,
  textConstraints,
} from '../shared/text/constraints.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import type { Edit, Tidied } from '../shared/text/edits.js';
import { FreeTextField } from '../shared/text/free-text-field.js';
import { likeNative } from '../shared/like-native.js';
import {
  decimalMark,
  keySteps,
  numberProbe,
  readNumber,
  showAsSpinButton,
  stepped,
  tidyNumber,
} from '../shared/text/number-entry.js';
import { Mask } from './mask.js';
import { styles } from './styles.js';

export type InputType =
  | 'text'
  | 'email'
  | 'password'
  | 'search'
  | 'tel'
  | 'url'
  | 'number'
  | 'date'
  | 'time'
  | 'datetime-local'
  | 'month'
  | 'week';

function toInputType(text: string | null): InputType {
  if (!text) return 'text';
  const type = text.toLowerCase();
  return hasRange(type) || /^(email|password|search|tel|url)$/.test(type)
    ? (type as InputType)
    : 'text';
}

/**
 * @summary A one-line field for text, a number or a date.
 * @tag x-input
 * @typedValue {string | number | null}
 * @slot - A native `<input>` to use as the control, for password managers and pages without scripts.
 * @fires {Event} select - Text was selected.
 */
export class XInput extends FreeTextField<HTMLInputElement> {
  static override styles: CSSResultGroup = [FreeTextField.styles, styles];
  static override properties: PropertyDeclarations = {
    type: { reflect: true, default: 'text', converter: toInputType },
    pattern: reflectedText,
    mask: reflectedText,
    min: reflectedText,
    max: reflectedText,
    step: reflectedText,
    multiple: reflectedFlag,
    size: { reflect: true, default: 20, converter: likeNative('input', 'size') },
    list: { attribute: false },
  };

  protected static override passedOn = [
    ...FreeTextField.passedOn,
    'pattern',
    'min',
    'max',
    'step',
    'multiple',
    'size',
    'value',
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'title', 'list'];
  }

  declare type: InputType;
  /** A regular expression for the whole value. A `title` becomes its error message. */
  declare pattern: string;
  /** Formats text as it is typed: `#` is a digit, `a` a letter, `A` a capital and `*` any of them. */
  declare mask: string;
  declare min: string;
  declare max: string;
  declare step: string;
  /** With `type="email"`, takes several addresses separated by commas. */
  declare multiple: boolean;
  /** The width in characters, where CSS sets the control's `inline-size` to `auto`. */
  declare size: number;

  protected readonly nativeTag = 'input';
  #suggestions: HTMLOptionElement[] = [];
  #lastMask: { key: string; mask: Mask } | undefined;
  readonly #read = (name: string): string | null => this.settings.get(name);

  constructor() {
    super();
    this.intercept('keydown', this.#onKeyDown);
    this.intercept('beforeinput', this.#refuseLetters);
    this.intercept('focusin', this.#readSuggestions);
    this.intercept('input', this.#readSuggestions);
    this.submitOnEnter(() => this.announceChange());
  }

  /** The `<datalist>` of suggestions. Assigning an id sets the `list` attribute. */
  get list(): HTMLDataListElement | null {
    const id = this.getAttribute('list');
    const list =
      id && this.isConnected ? (this.getRootNode() as Document).getElementById(id) : null;
    return list?.localName === 'datalist' ? (list as HTMLDataListElement) : null;
  }

  set list(id: string | null) {
    if (id) this.setAttribute('list', id);
    else this.removeAttribute('list');
  }

  get valueAsNumber(): number {
    return this.#arithmetic.valueAsNumber;
  }

  set valueAsNumber(number: number) {
    this.#calculate((native) => (native.valueAsNumber = number));
  }

  get valueAsDate(): Date | null {
    return this.native.valueAsDate;
  }

  set valueAsDate(date: Date | null) {
    this.#calculate((native) => (native.valueAsDate = date));
  }

  stepUp(steps?: number): void {
    this.#calculate((native) => native.stepUp(steps));
  }

  stepDown(steps?: number): void {
    this.#calculate((native) => native.stepDown(steps));
  }

  showPicker(): void {
    this.native.showPicker();
  }

  protected override get fieldType(): FieldType | undefined {
    return this.#type === 'number' ? 'number' : undefined;
  }

  protected override get constraints(): Validator[] {
    const type = this.#type;
    if (hasRange(type)) {
      const showFormat = (): string =>
        this.message('numberFormat', { example: this.writeText('1234.5') });
      const readable =
        type === 'number'
          ? this.readableAs(type, showFormat)
          : this.readableAs(type === 'time' ? type : 'date');
      return [readable, ...super.constraints, ...rangeConstraints(type, this.#read)];
    }
    return [
      ...super.constraints,
      ...this.#maskConstraints,
      ...textConstraints(type, this.#read),
      ...lengthConstraints(this.#read),
    ];
  }

  protected sanitize(text: string): string {
    if (!text) return text;
    const type = this.#type;
    // HTML trims only ASCII spaces, and text copied from a page often has others around it.
    const clean = sanitize(
      type,
      type === 'email' || type === 'url' ? text.trim() : text,
      this.settings.has('multiple'),
    );
    return this.#mask?.apply(clean) ?? clean;
  }

  protected override readText(text: string): string | undefined {
    if (this.#isLocalNumber) return readNumber(text, this.locale);
    return this.#mask ? text : this.sanitize(text);
  }

  protected override writeText(value: string): string {
    return this.#isLocalNumber ? value.replace('.', decimalMark(this.locale)) : value;
  }

  /** @internal */
  protected override get tidier(): ((edit: Edit) => Tidied | undefined) | undefined {
    const { locale } = this;
    const mask = this.#mask;
    if (mask) return (edit) => mask.tidy(edit);
    const isNumberAsText = this.valueType === 'number' && this.control?.type === 'text';
    if (isNumberAsText)
      return (edit) => tidyNumber(edit, (text) => readNumber(text, locale), locale);
  }

  /** @internal */
  protected override get passedOnInstead(): Record<string, string> | undefined {
    const mask = this.#mask;
    if (!mask) return undefined;
    const instead: Record<string, string> = {};
    // The browser would cut a longer number down to one that fits.
    if (this.hasAttribute('maxlength')) instead.maxlength = '';
    // Autofill gives `tel` with a country code, for which this mask has no room.
    if (mask.isNational && /\btel$/.test(this.autocomplete))
      instead.autocomplete = `${this.autocomplete}-national`;
    return instead;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { slotted } = this.settings;
    if (slotted) this.settings.passOn(slotted, ['type']);
    else if (this.#isLocalNumber) showAsSpinButton(this.control!, this.#read, this.value);
    else if (this.control!.role)
      Object.assign(this.control!, {
        role: null,
        ariaValueMin: null,
        ariaValueMax: null,
        ariaValueNow: null,
        ariaValueText: null,
      });
  }

  protected renderNative(): unknown {
    const hasList = this.settings.has('list');
    // The name is for autofill. Inside a shadow root it belongs to no form.
    return html`<input
        id="control"
        part="control"
        type=${this.#isLocalNumber ? 'text' : this.#type}
        name=${this.name || nothing}
        list=${hasList ? 'list' : nothing}
        @change=${this.onNativeChange}
        @select=${this.onNativeSelect}
      />${hasList ? this.#renderSuggestions() : ''}`;
  }

  get #type(): InputType {
    return toInputType(this.settings.get('type'));
  }

  get #mask(): Mask | undefined {
    const { mask: pattern } = this;
    if (!pattern || !/^(text|tel|search)$/.test(this.#type)) return undefined;
    const purpose = `${this.#type} ${this.fieldName} ${this.#read('autocomplete')}`;
    const key = pattern + purpose;
    if (this.#lastMask?.key !== key) this.#lastMask = { key, mask: new Mask(pattern, purpose) };
    return this.#lastMask.mask;
  }

  get #maskConstraints(): Validator[] {
    const mask = this.#mask;
    if (!mask) return [];
    const fitsMask: Validator = (text) =>
      text && !mask.isComplete(text)
        ? this.#read('title') || this.message('maskFormat', { format: mask.format })
        : null;
    fitsMask.flag = 'patternMismatch';
    return [fitsMask];
  }

  /** Whether a text input stands in for a number input, so that numbers can be typed the local way. */
  get #isLocalNumber(): boolean {
    return this.#type === 'number' && !this.settings.slotted;
  }

  /** A native input of this type, with the present value. */
  get #arithmetic(): HTMLInputElement {
    return this.#isLocalNumber ? numberProbe(this.#read, this.value) : this.native;
  }

  #onKeyDown(event: KeyboardEvent): (() => void) | undefined {
    const steps = keySteps[event.key];
    if (!steps || !this.#isLocalNumber) return;
    return () => {
      if (event.defaultPrevented || event.isComposing || this.isBarred) return;
      event.preventDefault();
      // Stepping from text that is no number would throw the text away.
      if (!this.hasBadInput) this.enter(stepped(numberProbe(this.#read, this.value), steps));
    };
  }

  /** As in a native number input, a letter key types nothing where a digit is wanted. */
  #refuseLetters(event: InputEvent): void {
    const key = event.inputType === 'insertText' ? (event.data ?? '') : '';
    const isRefused = this.#isLocalNumber
      ? /^[a-df-z]$/i.test(key)
      : /^[a-z]$/i.test(key) && this.#mask?.awaitsDigit(this.control!.value);
    if (isRefused) event.preventDefault();
  }

  #calculate(change: (native: HTMLInputElement) => void): void {
    const native = this.#arithmetic;
    change(native);
    this.value = native.value;
  }

  /** A `list` cannot point out of a shadow root, so the options are copied in. */
  #renderSuggestions(): unknown {
    const options = this.#suggestions.map(
      ({ value, label }) => html`<option value=${value} label=${label}></option>`,
    );
    return html`<datalist id="list">${options}</datalist>`;
  }

  #readSuggestions(): void {
    if (!this.list) return;
    this.#suggestions = [...this.list.options];
    this.requestUpdate();
  }
}
