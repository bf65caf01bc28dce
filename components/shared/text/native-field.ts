import { nativeBox, spareFromReset } from '../../../src/form-associated/platform/page-reset.js';
import { FormControl, type FormValue } from '../../../src/form-associated/index.js';
import { required, type Validator } from '../../../src/form/index.js';
import {
  html,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../../src/index.js';
import { reflectedFlag } from '../declarations.js';
import { boxStyles } from '../styles/box-styles.js';
import { theme } from '../styles/theme.js';
import { nativeIn, NativeSettings } from './native-settings.js';

export type Native = HTMLInputElement | HTMLTextAreaElement;
type SelectionDirection = 'forward' | 'backward' | 'none';

/** A field around a native text control, which is either its own or one that the page put inside. */
export abstract class NativeField<Control extends Native> extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, theme, boxStyles];
  static override properties: PropertyDeclarations = {
    readOnly: reflectedFlag,
  };

  /** The attributes that are passed on to the native control. */
  protected static passedOn = [
    'readonly',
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

  /** Whether the value is sent but cannot be changed. */
  declare readOnly: boolean;

  protected readonly settings = new NativeSettings<Control>(this, () => this.readControl());

  constructor() {
    super();
    spareFromReset(this, nativeBox);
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

  override connectedCallback(): void {
    this.#findSlotted();
    super.connectedCallback();
  }

  /** The native element that the page may put inside, to be the control. */
  protected abstract readonly nativeTag: 'input' | 'textarea' | undefined;

  protected abstract renderNative(): unknown;

  /** @internal Takes the page's control in place of its own, or with `null` the other way round. */
  protected abstract adopt(slotted: Control | null): void;

  /** @internal The attributes that the native control gets with another value than the host has. */
  protected get passedOnInstead(): Record<string, string> | undefined {
    return undefined;
  }

  protected override get control(): Control | null {
    return this.settings.slotted ?? (super.control as Control | null);
  }

  /** The native control, rendered now if need be. */
  protected get native(): Control {
    this.performUpdate();
    return this.control!;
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
    return this.settings.slottedName ? null : this.value;
  }

  protected override get constraints(): Validator[] {
    return this.settings.has('required') && !this.isBarred ? [required()] : [];
  }

  protected override renderControl(): unknown {
    const isHidden = !this.settings.slotted;
    // Read so that a change causes an update, in which they are written to the native control.
    void [this.value, this.locale, this.isDisabled];
    // The first child to come causes an update too.
    const slot =
      this.firstElementChild === null && isHidden
        ? ''
        : html`<slot ?hidden=${isHidden} @slotchange=${this.#findSlotted}></slot>`;
    return html`${isHidden ? this.renderNative() : ''}${slot}`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#findSlotted();
  }

  /** @internal Gives the native control the host's attributes. */
  protected passOnSettings(): void {
    const control = this.control!;
    const { passedOn } = this.constructor as typeof NativeField;
    // A new control has no attribute to lose.
    const names = this.hasUpdated
      ? passedOn
      : this.getAttributeNames().filter((name) => passedOn.includes(name));
    this.settings.passOn(control, names, this.passedOnInstead);
    if (!this.settings.slotted) control.disabled = this.isDisabled;
  }

  protected onNativeSelect(): void {
    this.dispatchEvent(new Event('select', { bubbles: true }));
  }

  #findSlotted(): void {
    const slotted =
      this.nativeTag && this.firstElementChild ? nativeIn<Control>(this, this.nativeTag) : null;
    if (slotted === this.settings.slotted) return;
    this.adopt(slotted);
    this.requestUpdate('name');
  }
}
