import type { FieldType, Validator } from '../../src/form/index.js';
import {
  each,
  html,
  nothing,
  signal,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { likeNative } from '../shared/like-native.js';
import { TextField, reflectedText } from '../shared/text-field.js';
import { hasRange, rangeConstraints, sanitize, textConstraints } from './constraints.js';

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
  const type = text?.toLowerCase() ?? '';
  return hasRange(type) || /^(email|password|search|tel|url)$/.test(type)
    ? (type as InputType)
    : 'text';
}

/**
 * @summary A one-line field for text, a number or a date.
 * @tag x-input
 * @slot - A native `<input>` to use as the control, for password managers and pages without scripts.
 * @fires {Event} select - Text was selected.
 */
export class XInput extends TextField<HTMLInputElement> {
  static override properties: PropertyDeclarations = {
    type: { reflect: true, default: 'text', converter: toInputType },
    pattern: reflectedText,
    min: reflectedText,
    max: reflectedText,
    step: reflectedText,
    multiple: { type: Boolean, reflect: true, default: false },
    size: { reflect: true, default: 20, converter: likeNative('input', 'size') },
    list: { attribute: false },
  };

  protected static override passedOn = [
    ...TextField.passedOn,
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
  declare min: string;
  declare max: string;
  declare step: string;
  /** With `type="email"`, takes several addresses separated by commas. */
  declare multiple: boolean;
  /** The width in characters, where CSS sets the control's `inline-size` to `auto`. */
  declare size: number;

  protected readonly nativeTag = 'input';
  readonly #suggestions = signal<HTMLOptionElement[]>([]);

  constructor() {
    super();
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

  /** A number, or `null` for none, if `type` is `number`. Otherwise the text. */
  override get typedValue(): unknown {
    if (this.#type !== 'number') return this.value;
    return this.value === '' ? null : Number(this.value);
  }

  override set typedValue(value: unknown) {
    super.typedValue = value;
  }

  get valueAsNumber(): number {
    return this.native.valueAsNumber;
  }

  set valueAsNumber(number: number) {
    this.changeNative((native) => (native.valueAsNumber = number));
  }

  get valueAsDate(): Date | null {
    return this.native.valueAsDate;
  }

  set valueAsDate(date: Date | null) {
    this.changeNative((native) => (native.valueAsDate = date));
  }

  stepUp(steps?: number): void {
    this.changeNative((native) => native.stepUp(steps));
  }

  stepDown(steps?: number): void {
    this.changeNative((native) => native.stepDown(steps));
  }

  showPicker(): void {
    this.native.showPicker();
  }

  protected override get fieldType(): FieldType | undefined {
    return this.#type === 'number' ? 'number' : undefined;
  }

  protected override get constraints(): Validator[] {
    const type = this.#type;
    const read = (name: string): string | null => this.settings.get(name);
    if (!hasRange(type))
      return [...super.constraints, ...textConstraints(type, read), ...this.lengthConstraints];

    const unreadable = type === 'number' || type === 'time' ? type : 'date';
    const readable: Validator = () => (this.hasBadInput ? this.message(unreadable) : null);
    readable.flag = 'badInput';
    return [readable, ...super.constraints, ...rangeConstraints(type, read)];
  }

  protected sanitize(text: string): string {
    return sanitize(this.#type, text, this.settings.has('multiple'));
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { slotted } = this.settings;
    if (slotted) this.settings.passOn(slotted, ['type']);
  }

  protected renderNative(): unknown {
    const hasList = this.settings.has('list');
    // The name is for autofill. Inside a shadow root it belongs to no form.
    return html`<input
        id="control"
        part="control"
        type=${this.#type}
        name=${this.name || nothing}
        list=${hasList ? 'list' : nothing}
        @change=${this.onNativeChange}
        @select=${this.onNativeSelect}
        @focus=${this.#readSuggestions}
        @input=${this.#readSuggestions}
      />${hasList ? this.#renderSuggestions() : ''}`;
  }

  get #type(): InputType {
    return toInputType(this.settings.get('type'));
  }

  /** A `list` cannot point out of a shadow root, so the options are copied in. */
  #renderSuggestions(): unknown {
    return html`<datalist id="list">
      ${each(
        this.#suggestions,
        (option) => option,
        ({ value, label }) => html`<option value=${value} label=${label}></option>`,
      )}
    </datalist>`;
  }

  #readSuggestions(): void {
    if (this.list) this.#suggestions.value = [...this.list.options];
  }
}
