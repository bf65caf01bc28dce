import { FormControl, type FormValue } from '../../src/form-associated/index.js';
import { maxLength, minLength, required, type Validator } from '../../src/form/index.js';
import {
  batch,
  html,
  signal,
  type CSSResultGroup,
  type PropertyDeclaration,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { boxStyles } from './box-styles.js';
import { likeNative } from './like-native.js';
import { NativeSettings } from './native-settings.js';
import { theme } from './theme.js';

type Native = HTMLInputElement | HTMLTextAreaElement;
type SelectionDirection = 'forward' | 'backward' | 'none';

function parseCount(text: string | null): number {
  const count = parseInt(text ?? '');
  return count >= 0 ? count : -1;
}

/** The engine's rules pass over blank text, which HTML's judge. They read an object as its text. */
export function judgingBlanks(rule: Validator): Validator {
  const judge: Validator = (value, ...rest) => rule(value && Object(value), ...rest);
  return Object.assign(judge, { flag: rule.flag });
}

export const reflectedText: PropertyDeclaration = { reflect: true, default: '' };

/**
 * What `<x-input>` and `<x-textarea>` have in common: a native text control, which is either
 * their own or one that the page put inside them.
 */
export abstract class TextField<Control extends Native> extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, theme, boxStyles];
  static override properties: PropertyDeclarations = {
    placeholder: reflectedText,
    autocomplete: reflectedText,
    dirName: reflectedText,
    readOnly: { type: Boolean, reflect: true, default: false },
    minLength: { reflect: true, default: -1, converter: likeNative('input', 'minLength') },
    maxLength: { reflect: true, default: -1, converter: likeNative('input', 'maxLength') },
  };

  /** The attributes that are passed on to the native control. */
  protected static passedOn = [
    'placeholder',
    'autocomplete',
    'readonly',
    'minlength',
    'maxlength',
    'required',
    'disabled',
    'inputmode',
    'enterkeyhint',
    'autocapitalize',
    'autocorrect',
    'spellcheck',
    'dir',
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this.passedOn];
  }

  declare placeholder: string;
  declare autocomplete: string;
  /** The name under which the direction of the text is sent. */
  declare dirName: string;
  declare readOnly: boolean;
  /** Also judges a value that a script set. */
  declare minLength: number;
  /** Also judges a value that a script set. */
  declare maxLength: number;

  protected readonly settings = new NativeSettings<Control>(this, () => this.readControl());
  readonly #hasBadInput = signal(false);
  /** The value before the edits that `change` has not yet announced. */
  #valueBeforeEdits: string | undefined;
  #isChangeAnnounced = false;

  constructor() {
    super();
    this.intercept('input', (event) => {
      if (event.composedPath()[0] !== this.control) return;
      this.#valueBeforeEdits ??= super.value;
      this.#isChangeAnnounced = false;
      this.edit(() => this.#takeText());
    });
    // Part of a date is bad input, and is typed without any `input` event.
    for (const type of ['keyup', 'focusout'] as const) {
      this.intercept(type, () => {
        if (this.control && this.control.validity.badInput !== this.hasBadInput)
          this.edit(() => this.#takeText());
      });
    }
  }

  override get value(): string {
    const value = this.sanitize(super.value);
    return this.settings.slotted?.value ?? value;
  }

  override set value(value: string) {
    const before = this.value;
    super.value = this.sanitize(this.toValue(value));
    // An app that echoes the value back must not wipe a half-typed number, which reads as ''.
    const isEcho = super.value === before && this.matches?.(':focus-within');
    if (!isEcho) this.#showText();
  }

  get selectionStart(): number | null {
    return this.native.selectionStart;
  }

  set selectionStart(index: number) {
    this.native.selectionStart = index;
  }

  get selectionEnd(): number | null {
    return this.native.selectionEnd;
  }

  set selectionEnd(index: number) {
    this.native.selectionEnd = index;
  }

  get selectionDirection(): SelectionDirection | null {
    return this.native.selectionDirection;
  }

  set selectionDirection(direction: SelectionDirection) {
    this.native.selectionDirection = direction;
  }

  select(): void {
    this.native.select();
  }

  setSelectionRange(
    start: number | null,
    end: number | null,
    direction?: SelectionDirection,
  ): void {
    this.native.setSelectionRange(start, end, direction);
  }

  setRangeText(
    ...parameters: [text: string] | [text: string, start: number, end: number, mode?: SelectionMode]
  ): void {
    this.changeNative((native) => native.setRangeText(...(parameters as [string])));
  }

  override cloneNode(isDeep?: boolean): Node {
    const clone = super.cloneNode(isDeep) as this;
    if (super.savedState !== undefined) clone.value = this.value;
    return clone;
  }

  override connectedCallback(): void {
    this.#findSlotted();
    super.connectedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    batch(() => {
      super.attributeChangedCallback(name, old, text);
      this.settings.refresh(name);
      // What a new type makes of the value replaces it for good.
      if (name === 'type' && super.savedState !== undefined)
        super.value = this.sanitize(super.value);
      if (name === 'dir' && this.control) this.settings.passOn(this.control, [name]);
    });
    this.requestUpdate();
  }

  protected abstract readonly nativeTag: 'input' | 'textarea';

  /** Cleans a value as the native control would. */
  protected abstract sanitize(text: string): string;

  protected abstract renderNative(): unknown;

  protected override get control(): Control | null {
    return this.settings.slotted ?? (super.control as Control | null);
  }

  /** The native control, rendered now if need be. */
  protected get native(): Control {
    this.performUpdate();
    return this.control!;
  }

  protected get hasBadInput(): boolean {
    return this.#hasBadInput.value;
  }

  protected override get isDisabled(): boolean {
    return super.isDisabled || this.settings.has('disabled');
  }

  protected override get isBarred(): boolean {
    return this.isDisabled || this.settings.has('readonly');
  }

  protected override get fieldName(): string {
    return this.settings.slottedName || this.name;
  }

  protected override get formValue(): FormValue {
    // A native control that has a name sends itself.
    if (this.settings.slottedName) return null;
    if (!this.dirName || !this.name) return this.value;
    const entries = new FormData();
    entries.append(this.name, this.value);
    const source = this.settings.has('dir') ? (this.control ?? this) : this;
    entries.append(this.dirName, source.matches(':dir(rtl)') ? 'rtl' : 'ltr');
    return entries;
  }

  protected override get constraints(): Validator[] {
    return this.settings.has('required') && !this.isBarred ? [required()] : [];
  }

  protected get lengthConstraints(): Validator[] {
    const least = parseCount(this.settings.get('minlength'));
    const most = parseCount(this.settings.get('maxlength'));
    return [least < 0 ? [] : minLength(least), most < 0 ? [] : maxLength(most)]
      .flat()
      .map(judgingBlanks);
  }

  protected override get savedState(): unknown {
    const isPrivate = this.settings.get('type')?.toLowerCase() === 'password';
    return isPrivate || this.settings.slotted ? undefined : super.savedState;
  }

  /** Runs one of the native control's own methods, and takes the value that results. */
  protected changeNative(change: (native: Control) => void): void {
    change(this.native);
    this.value = this.native.value;
  }

  protected override toValue(value: unknown): string {
    return String(value ?? '');
  }

  protected override readControl(): void {
    const { slotted } = this.settings;
    if (slotted && slotted.value !== super.value) this.#takeText();
  }

  protected override resetValue(): void {
    const { slotted } = this.settings;
    if (slotted && slotted.form !== this.form) return;
    super.resetValue();
    if (slotted) super.value = slotted.defaultValue;
    this.#showText();
  }

  protected override renderControl(): unknown {
    const isHidden = !this.settings.slotted;
    return html`${isHidden ? this.renderNative() : ''}<slot
        ?hidden=${isHidden}
        @slotchange=${this.#findSlotted}
      ></slot>`;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const control = this.control!;
    this.settings.passOn(control, (this.constructor as typeof TextField).passedOn);
    if (this.settings.slotted) return;
    control.disabled = this.isDisabled;
    // Text that arrives as a default leaves the caret at its start.
    if (!this.hasUpdated && this.defaultValue) control.defaultValue = this.defaultValue;
    if (control.value !== this.value) this.#showText();
  }

  /** `change` does not leave a shadow root, so the host repeats it. */
  protected onNativeChange(): void {
    this.readControl();
    if (this.control!.value !== this.value) this.edit(() => this.#takeText());
    if (!this.#isChangeAnnounced) this.fire('change');
    this.#valueBeforeEdits = undefined;
  }

  protected onNativeSelect(): void {
    this.dispatchEvent(new Event('select', { bubbles: true }));
  }

  /** Enter fires `change` ahead of the submit; the native control's own would come after it. */
  protected announceChange(): void {
    if (this.#valueBeforeEdits === undefined || this.#valueBeforeEdits === this.value) return;
    this.onNativeChange();
    this.#isChangeAnnounced = true;
  }

  #takeText(): void {
    const control = this.control!;
    this.#hasBadInput.value = control.validity.badInput;
    super.value = control.value;
  }

  #showText(): void {
    const { control } = this;
    const text = this.sanitize(super.value);
    // Writing what is already there would move the caret and end an IME composition.
    if (control && (control.value !== text || control.validity.badInput)) control.value = text;
    this.#hasBadInput.value = false;
    this.#valueBeforeEdits = undefined;
  }

  #findSlotted(): void {
    const slotted = this.querySelector<Control>(`:scope > ${this.nativeTag}:not([slot])`);
    if (slotted === this.settings.slotted) return;
    const wasSet = super.savedState !== undefined;
    this.settings.adopt(slotted);
    if (slotted && wasSet && slotted.value === slotted.defaultValue) this.#showText();
    this.readControl();
    this.requestUpdate('name');
  }
}
