import { isBrowser } from '../../../src/form-associated/platform/imitation.js';
import type { Validator } from '../../../src/form/index.js';
import { batch, signal, type PropertyValues } from '../../../src/index.js';
import { withValue } from '../cloning.js';
import { Edits, type Edit, type Tidied } from './edits.js';
import { NativeField, type Native } from './native-field.js';
import { relayTextInput } from './text-input.js';

/** What the tags that are typed into have in common: how text and value follow each other. */
export abstract class TextField<Control extends Native> extends NativeField<Control> {
  readonly #hasBadInput = signal(false);
  /** The value before the edits that `change` has not yet announced. */
  #valueBeforeEdits: string | undefined;
  #isChangeAnnounced = false;
  /** From `change` until `focusout`, between which focus has gone already. */
  #hasJustChanged = false;
  #isComposing = false;
  /** Whether a script set the value during a composition, which must not be broken up. */
  #isShowingDue = false;
  /** Present once a field that tidies its text has been edited. */
  #edits: Edits | undefined;

  constructor() {
    super();
    this.intercept('input', this.#onInput);
    this.intercept('beforeinput', this.#onBeforeInput);
    this.intercept('compositionend', this.#onCompositionEnd);
    this.intercept('keyup', this.#noteBadInput);
    this.intercept('focusout', this.#onFocusOut);
  }

  override get value(): string {
    const value = this.sanitize(super.value);
    const { slotted } = this.settings;
    return slotted ? this.sanitize(slotted.value) : value;
  }

  override set value(value: string) {
    const before = this.value;
    super.value = this.readAssigned(this.toValue(value));
    // An app that echoes the value back must not wipe a half-typed number, which reads as ''.
    const mayBeEcho = this.#hasJustChanged || this.matches(':focus-within');
    const isEcho = mayBeEcho && this.sanitize(super.value) === before;
    if (isEcho) return;
    if (this.#isComposing) this.#isShowingDue = true;
    else this.showText();
  }

  /** The text. In a field for a number, that number, or `null` for none. */
  override get typedValue(): unknown {
    if (this.fieldType !== 'number') return this.value;
    return this.value === '' ? null : Number(this.value);
  }

  override set typedValue(value: unknown) {
    const text = this.toValue(value);
    if (this.#isUnreadable(text)) {
      super.value = text;
      this.showText();
    } else this.value = text;
  }

  setRangeText(
    ...parameters: [text: string] | [text: string, start: number, end: number, mode?: SelectionMode]
  ): void {
    this.changeNative((native) => native.setRangeText(...(parameters as [string])));
  }

  override cloneNode(isDeep?: boolean): Node {
    return withValue(super.cloneNode(isDeep), super.savedState);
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

  /** Cleans a value as the native control would. */
  protected abstract sanitize(text: string): string;

  /** What is kept of the text that a script assigns. */
  protected readAssigned(text: string): string {
    return this.sanitize(text);
  }

  /** The value that typed text stands for, or `undefined` if it cannot be read. */
  protected readText(text: string): string | undefined {
    return text;
  }

  /** The text that shows a value. */
  protected writeText(value: string): string {
    return value;
  }

  /** Called after an edit, to rewrite the control's text before it is read. */
  protected tidyText(_before?: string, inputType?: string): void {
    this.#activeEdits?.finish(inputType ?? '');
  }

  /** @internal Says what `tidyText` is to make of an edit, in a field that rewrites its text. */
  protected get tidier(): ((edit: Edit) => Tidied | undefined) | undefined {
    return undefined;
  }

  /** @internal Whether the present event comes from tidying the text, and not from the user. */
  protected get isRewriting(): boolean {
    return this.#edits?.isRewriting ?? false;
  }

  protected get hasBadInput(): boolean {
    return this.#hasBadInput.value || this.#unreadableRecord !== '';
  }

  protected override get savedState(): unknown {
    const isPrivate = this.settings.get('type')?.toLowerCase() === 'password';
    return isPrivate || this.settings.slotted ? undefined : super.savedState;
  }

  /** Fails while the text cannot be read as a number, a date or a time. `say` words the error. */
  protected readableAs(
    kind: 'number' | 'date' | 'time',
    say = (): string => this.message(kind),
  ): Validator {
    return Object.assign(() => (this.hasBadInput ? say() : null), { flag: 'badInput' as const });
  }

  /** Sets a value that the user reached without typing, as by an arrow key. */
  protected enter(value: string): void {
    if (value === this.value) return;
    this.commit(value);
    this.#isChangeAnnounced = true;
  }

  protected showText(): void {
    const { control } = this;
    const text = this.#text;
    // Writing what is already there would move the caret.
    if (control && (control.value !== text || control.validity.badInput)) control.value = text;
    this.#hasBadInput.value = this.#isComposing = this.#isShowingDue = false;
    this.#valueBeforeEdits = undefined;
  }

  /** Runs one of the native control's own methods, and takes the value that results. */
  protected changeNative(change: (native: Control) => void): void {
    change(this.native);
    this.value = this.#shownValue ?? '';
  }

  protected override toValue(value: unknown): string {
    return String(value ?? '');
  }

  protected override readControl(): void {
    const { slotted } = this.settings;
    if (slotted && slotted.value !== super.value) this.#takeText();
  }

  /** @internal */
  protected adopt(slotted: Control | null): void {
    const wasSet = super.savedState !== undefined;
    this.settings.adopt(slotted);
    if (slotted && wasSet && slotted.value === slotted.defaultValue) this.showText();
    this.readControl();
  }

  protected override resetValue(): void {
    const { slotted } = this.settings;
    if (slotted && slotted.form !== this.form) return;
    super.resetValue();
    if (slotted) super.value = slotted.defaultValue;
    this.showText();
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const control = this.control!;
    const isGettingDefault = !this.hasUpdated && this.defaultValue;
    // One from a server has its default already.
    const wasBlank = isGettingDefault && !control.defaultValue;
    this.passOnSettings();
    if (this.settings.slotted) return;
    if (isGettingDefault) {
      // Text that arrives as a default leaves the caret at its start.
      control.defaultValue = this.writeText(this.sanitize(this.defaultValue));
      // WebKit fires `change` by comparing with the text that an input had when it was inserted.
      // happy-dom would only remove it.
      if (wasBlank && isBrowser() && !control.matches(':focus')) control.replaceWith(control);
    }
    if (this.#isComposing || this.#isShown) return;
    // Text that the old language could not read may be a value in the new one.
    if (this.#hasBadInput.value && !super.value) this.#takeText();
    else this.showText();
  }

  /** `change` does not leave a shadow root, so the host repeats it. */
  protected onNativeChange(): void {
    this.readControl();
    if (!this.#isShown) this.edit(() => this.#takeText());
    this.#hasJustChanged = this.hasBadInput;
    if (!this.#isChangeAnnounced) this.fire('change');
    this.#valueBeforeEdits = undefined;
  }

  /** Enter fires `change` ahead of the submit; the native control's own would come after it. */
  protected announceChange(): void {
    if (this.#valueBeforeEdits === undefined || this.#valueBeforeEdits === this.value) return;
    this.onNativeChange();
    this.#isChangeAnnounced = true;
  }

  /** What the control's present text stands for, or `undefined` if it cannot be read. */
  get #shownValue(): string | undefined {
    const control = this.control!;
    return control.validity.badInput ? undefined : this.readText(control.value);
  }

  /**
   * A default or a model's value that the field cannot hold, such as `31.02.2025`. It counts as bad
   * input until it is edited, since a blank and valid field would wipe it on saving.
   */
  get #unreadableRecord(): string {
    const text = super.value;
    return this.#isUnreadable(text) && !this.settings.slotted ? text : '';
  }

  /** Text without a digit, such as a template's `None`, stands for no value. */
  #isUnreadable(text: string): boolean {
    return /[1-9]/.test(text) && !this.sanitize(text);
  }

  /** The text for the present value. A native date input cannot show one that is unreadable. */
  get #text(): string {
    const record = this.control?.type === 'text' && this.#unreadableRecord;
    return record || this.writeText(this.sanitize(super.value));
  }

  get #isShown(): boolean {
    const isSameValue = !this.#unreadableRecord && (this.#shownValue ?? '') === this.value;
    return isSameValue || this.control!.value === this.#text;
  }

  get #activeEdits(): Edits | undefined {
    return (
      this.tidier &&
      (this.#edits ??= new Edits(
        () => this.control as HTMLInputElement,
        (edit) => this.tidier!(edit),
      ))
    );
  }

  #onInput(event: Event): void {
    if (event.composedPath()[0] !== this.control) return;
    if (this.isRewriting) return event.stopImmediatePropagation();
    this.#valueBeforeEdits ??= super.value;
    this.#isChangeAnnounced = this.#isShowingDue = false;
    this.#isComposing = (event as InputEvent).isComposing;
    if (!this.#isComposing) this.tidyText(super.value, (event as InputEvent).inputType);
    this.edit(() => this.#takeText());
  }

  #onBeforeInput(event: InputEvent): void {
    if (this.isRewriting) return event.stopImmediatePropagation();
    relayTextInput(this);
    if (!this.#isComposing) this.#activeEdits?.begin(event);
  }

  #onCompositionEnd(): void {
    this.#isComposing = false;
    if (this.#isShowingDue) return this.showText();
    const { value } = this;
    this.tidyText(super.value, 'insertCompositionText');
    this.edit(() => this.#takeText());
    if (this.value !== value) this.fire('input');
  }

  #onFocusOut(): void {
    this.#hasJustChanged = false;
    this.#noteBadInput();
  }

  /** Part of a date is bad input, and is typed without any `input` event. */
  #noteBadInput(): void {
    const { control } = this;
    if (!control || control.type === 'text') return;
    if (control.validity.badInput !== this.#hasBadInput.value) this.edit(() => this.#takeText());
  }

  #takeText(): void {
    const value = this.#shownValue;
    this.#hasBadInput.value = value === undefined;
    super.value = value ?? '';
  }
}
