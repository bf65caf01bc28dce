import type { PropertyDeclarations, PropertyValues } from '../../element/declarations.js';
import { isDormant } from '../../element/dormant.js';
import type { CSSResultGroup } from '../../element/styles.js';
import { html } from '../../element/template.js';
import { XElement } from '../../element/x-element.js';
import type { MessageKey, Messages, Wording } from '../../form/messages/messages.js';
import type { FieldType, Rules, Validator } from '../../form/rules/validator.js';
import { isEqual } from '../../form/paths.js';
import { required } from '../../form/rules/validators/presence.js';
import { isolate } from '../../signals/scope.js';
import { signal } from '../../signals/signal.js';
import { fieldStyles } from '../naming/field-styles.js';
import { labelView, messagesView } from '../naming/field-text.js';
import { NameController } from '../naming/name-controller.js';
import { autofocus } from '../platform/autofocus.js';
import { setAttribute } from '../platform/dom.js';
import { errorProperty } from '../platform/error-attribute.js';
import { intercept, type Interceptor } from '../platform/events.js';
import { isByUser } from '../platform/imitation.js';
import { ignoreLabelEcho } from '../platform/label-echo.js';
import { setForm } from '../platform/native-form.js';
import { asNativeMessage } from '../platform/native-message.js';
import { ownMargin, spareFromReset } from '../platform/page-reset.js';
import { formOf, nearest } from '../roles.js';
import { submitOnEnter } from '../submit/implicit-submission.js';
import type { ControlHooks, FormValue } from './control-hooks.js';
import { wrapperOf } from './control-values.js';
import { EDIT_MARK } from './edit-mark.js';
import type { ValidateOn } from './error-display.js';
import { FieldState } from './field-state.js';
import { revealErrorSoon } from './outside-errors.js';
import { watchRoot } from './root-listeners.js';

const UNSET = Symbol();

/**
 * The base class of a control that belongs to a form as a native one does.
 *
 * @attr {string} form - The id of its form, if it is not inside it.
 * @slot label - A label with markup, in place of the `label` attribute.
 * @slot hint - A hint with markup, in place of the `hint` attribute.
 * @csspart label - The label.
 * @csspart control - The element that takes focus.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssstate disabled - It is disabled, by its attribute or by a group around it.
 * @cssstate invalid - A rule fails, whether or not that is shown.
 * @cssstate user-invalid - An error is shown.
 * @cssstate pending - An async rule is running.
 * @cssstate touched - It was edited and left, or its form was submitted.
 * @fires {Event} input - The user changed the value.
 * @fires {Event} change - The user committed a change.
 */
export class FormControl<Value = string> extends XElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = fieldStyles;
  static override properties: PropertyDeclarations = {
    name: { reflect: true, default: '' },
    value: { attribute: false },
    defaultValue: { attribute: 'value', reflect: true, default: '' },
    form: { attribute: false },
    disabled: { type: Boolean, reflect: true, default: false },
    required: { type: Boolean, reflect: true, default: false },
    label: { default: '' },
    hint: { default: '' },
    error: errorProperty,
    rules: { default: '' },
    validators: { attribute: false },
    messages: { type: Object },
    validateOn: { attribute: 'validate-on' },
  };

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, EDIT_MARK];
  }

  static readonly #hooks: ControlHooks = {
    isDisabled: (control) => control.isDisabled,
    isBarred: (control) => control.isBarred,
    control: (control) => control.control,
    fieldName: (control) => control.fieldName,
    fieldType: (control) => control.fieldType,
    formValue: (control) => control.formValue,
    constraints: (control) => control.constraints,
    wording: (control) => control.wording,
    valueLookup: (control) => control.valueLookup,
    savedState: (control) => control.savedState,
    restoreState: (control, saved) => control.restoreState(saved),
    readControl: (control) => control.readControl(),
    resetValue(control) {
      control.resetValue();
      // A group is reset before the checkboxes inside it.
      const owner = wrapperOf(control) ?? control;
      if (#defaultList in owner && owner.#defaultList) owner.typedValue = owner.#defaultList;
    },
  };

  /** The name under which the value is sent. It may nest, as in `address.city`. */
  declare name: string;
  declare disabled: boolean;
  declare required: boolean;
  /** The text above the control, which also names it. */
  declare label: string;
  /** Help shown below the control. */
  declare hint: string;
  /** A message from a server or another library. It never blocks a submit, and goes on an edit. */
  declare error: string;
  /** A rule string, such as `min=2,equalTo=password`. */
  declare rules: string;
  /** Validators of your own, or from `tagwright/form`. */
  declare validators: Rules | undefined;
  /** Rewords built-in messages for this field, as in `{"required": "Tell us your name."}`. */
  declare messages: Messages | undefined;
  /** When an error first shows: `blur`, `input`, `submit` or `manual`. By default, as its form says. */
  declare validateOn: ValidateOn | undefined;

  protected readonly internals: ElementInternals = this.attachInternals();
  readonly #value = signal<unknown>(UNSET);
  readonly #defaultValue = signal<string | null>(null);
  /** A default that was given as a list, which no attribute can hold. */
  #defaultList: unknown[] | undefined;
  readonly #state: FieldState = new FieldState(this, this.internals, FormControl.#hooks);

  constructor() {
    super();
    new NameController(this, () => this.control);
    this.addController({ hostUpdated: () => autofocus(this) });
    ignoreLabelEcho(this);
    spareFromReset(this, ownMargin);
    this.addEventListener('click', this.#onClick);
  }

  /** The present value. It follows the `value` attribute until it is changed. */
  get value(): Value {
    const value = this.#value.value;
    return value === UNSET ? this.toValue(this.defaultValue) : (value as Value);
  }

  set value(value: Value) {
    this.#value.value = this.toValue(value);
  }

  /** The value until it is changed, and after a reset. A control that holds a list takes a list. */
  get defaultValue(): string {
    return this.#defaultValue.value ?? '';
  }

  set defaultValue(value: string | null) {
    const list = Array.isArray(value) ? [...value] : undefined;
    const isNew = list && !isEqual(list, this.#defaultList);
    this.#defaultList = list;
    this.#defaultValue.value = value == null ? null : String(value);
    if (isNew && !this.#state.wasEdited) this.typedValue = list;
  }

  /** The value as rules and `<x-form>` see it, such as a number or a boolean. */
  get typedValue(): unknown {
    return this.value;
  }

  set typedValue(value: unknown) {
    this.value = value as Value;
  }

  /** The form it belongs to. Assigning an id sets the `form` attribute. */
  get form(): HTMLFormElement | null {
    return formOf(this, this.internals);
  }

  set form(form: HTMLFormElement | string | null) {
    setForm(this, form);
  }

  override get tabIndex(): number {
    return this.hasAttribute('tabindex') ? super.tabIndex : 0;
  }

  override set tabIndex(index: number) {
    super.tabIndex = index;
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  get validity(): ValidityState {
    return this.#current.validity;
  }

  get validationMessage(): string {
    return this.willValidate ? this.#current.validationMessage : '';
  }

  get willValidate(): boolean {
    return this.internals.willValidate && !this.isDisabled;
  }

  checkValidity(): boolean {
    return this.#current.checkValidity();
  }

  /** Like `checkValidity()`, but also shows the error and focuses the control. */
  reportValidity(): boolean {
    let refusal: Event | undefined;
    const listener = (event: Event): unknown => (refusal = event);
    this.addEventListener('invalid', listener, true);
    const isValid = this.checkValidity();
    this.removeEventListener('invalid', listener, true);
    if (!isValid && !refusal?.defaultPrevented) {
      this.#state.reveal();
      this.focus();
    }
    return isValid;
  }

  setCustomValidity(message: string): void {
    this.#state.impose({ customError: asNativeMessage(message) });
    this.requestUpdate();
  }

  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    this.performUpdate();
    this.focusTarget?.focus(options);
  }

  override blur(): void {
    this.focusTarget?.blur();
  }

  override connectedCallback(): void {
    if (isDormant(this)) return;
    isolate(() => {
      this.#state.impose({ isDisabled: this.matches(':disabled'), group: nearest('group', this) });
      this.#state.setForm(this.internals.form);
      super.connectedCallback();
      watchRoot(this.getRootNode());
      this.#state.start();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#state.stop();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (name === EDIT_MARK) this.#state.markChanged(text);
    else super.attributeChangedCallback(name, old, text);
  }

  override requestUpdate(name?: PropertyKey, old?: unknown): void {
    super.requestUpdate(name, old);
    if (name === 'name') this.#state.register();
    // A form outside any document still validates and gives its data.
    if (!this.isConnected) isolate(() => this.#state.form && this.#state.runOnce());
  }

  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#state.setForm(form);
    if (!this.isConnected) this.requestUpdate();
  }

  formDisabledCallback(isDisabled: boolean): void {
    this.#state.impose({ isDisabled });
    this.requestUpdate();
  }

  formResetCallback(): void {
    this.#state.reset();
    this.requestUpdate();
    if (this.hasUpdated) this.performUpdate();
  }

  formStateRestoreCallback(state: unknown, mode: 'restore' | 'autocomplete'): void {
    if (typeof state !== 'string') return;
    if (mode === 'autocomplete') this.commit(state);
    else if (state.startsWith('{"saved":')) this.restoreState(JSON.parse(state).saved);
  }

  override render(): unknown {
    return html`${this.renderLabel()}${this.renderControl()}${this.renderMessages()}`;
  }

  /** Whether it is disabled, by its attribute or by a fieldset. */
  protected get isDisabled(): boolean {
    return this.#state.isInDisabledGroup || this.disabled;
  }

  /** Whether its errors do not count, as when it is disabled or read-only. */
  protected get isBarred(): boolean {
    return this.isDisabled;
  }

  /** The element that is named, described and marked invalid: the one with `part="control"`. */
  protected get control(): HTMLElement | null {
    return this.shadowRoot?.querySelector('[part~=control]') ?? null;
  }

  /** Where `focus()` goes, and where the browser reports an error. */
  protected get focusTarget(): HTMLElement | null {
    return this.control;
  }

  /** The name of its field in an `<x-form>`. */
  protected get fieldName(): string {
    return this.name;
  }

  /** The name that it is sent under: `fieldName`, after the prefix of any group around it. */
  protected get fullName(): string {
    return this.#state.name;
  }

  /** The nearest `lang`. */
  protected get locale(): string | undefined {
    return this.#state.subject.locale;
  }

  /** Tells rule strings whether `min` and `max` mean size or length. */
  protected get fieldType(): FieldType | undefined {
    return undefined;
  }

  /** @internal Its own `fieldType`, or else the type that its form's definition gives it. */
  protected get valueType(): FieldType | undefined {
    return this.#state.subject.type;
  }

  /** @internal What its errors are worded with. */
  protected get wording(): Wording | undefined {
    return this.messages;
  }

  /** What the form sends. */
  protected get formValue(): FormValue {
    const toEntry = (value: unknown): string | File =>
      value instanceof File ? value : String(value ?? '');
    return Array.isArray(this.value) ? this.value.map(toEntry) : toEntry(this.value);
  }

  /** The rules that its attributes stand for. */
  protected get constraints(): Validator[] {
    return this.required ? [required()] : [];
  }

  /**
   * @internal While the value has yet to be looked up, an async rule for a submit to wait on. In an
   * `<x-form>` it takes the place of all others, which would judge the old value.
   */
  protected get valueLookup(): Validator | undefined {
    return undefined;
  }

  /** What `restoreState` gets back after going Back, as JSON data; `undefined` for nothing. */
  protected get savedState(): unknown {
    const value = this.#value.value;
    return value === UNSET ? undefined : value;
  }

  protected restoreState(state: unknown): void {
    this.value = state as Value;
  }

  /** Turns an attribute's text, or anything assigned to `value`, into a value. */
  protected toValue(value: unknown): Value {
    return (value ?? '') as Value;
  }

  /** Called before validity is relied on, to take up changes that no event announced. */
  protected readControl(): void {}

  /** Returns to the default. */
  protected resetValue(): void {
    this.#value.value = UNSET;
  }

  /** Sets a value that the user chose, and fires `input` and `change`. */
  protected commit(typedValue: unknown): void {
    this.edit(() => (this.typedValue = typedValue));
    this.fire('input', 'change');
  }

  /** Makes a change on the user's behalf, which counts towards showing errors. Fires nothing. */
  protected edit(change: () => void): void {
    this.#state.edit(change);
  }

  /** Fires events as a native control does. */
  protected fire(...types: ('input' | 'change')[]): void {
    for (const type of types)
      this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  /**
   * Hears an event before any listener of the page. `listener` may be a method of the control. A
   * function that it returns runs after all of the page's listeners, like a default action.
   */
  protected intercept<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: Interceptor<HTMLElementEventMap[Type]>,
  ): void {
    intercept(this, type, listener as Interceptor);
  }

  /** Makes Enter submit the form, as in a native input. `before` runs first. */
  protected submitOnEnter(before?: () => void): void {
    submitOnEnter(this, () => this.focusTarget, before);
  }

  /** Turns a custom state, which CSS matches with `:state()`, on or off. */
  protected setState(name: string, isOn: boolean): void {
    this.internals.states[isOn ? 'add' : 'delete'](name);
  }

  /** A built-in message, in the nearest language and this field's wording. */
  protected message(key: MessageKey, parameters?: Record<string, unknown>): string {
    return this.#state.say(key, parameters);
  }

  /** The control itself. Mark the element that takes focus with `part="control"`. */
  protected renderControl(): unknown {
    throw new TypeError('a FormControl needs a renderControl() method.');
  }

  protected renderLabel(): unknown {
    return labelView(this);
  }

  protected renderMessages(): unknown {
    return messagesView(this, this.#state.display.shown.value);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { control } = this;
    // Without "false", a browser announces an inner input's own verdict before we show ours.
    if (control)
      setAttribute(control, 'aria-invalid', String(this.#state.display.shown.value !== ''));
    this.#state.writer.pointAt(this.focusTarget);
    if (changed.has('error') && this.error) revealErrorSoon(this);
  }

  /** A label outside the shadow root clicks the host. */
  #onClick(event: Event): void {
    if (isByUser(event) && event.composedPath()[0] === this && !event.defaultPrevented)
      this.focus();
  }

  get #current(): ElementInternals {
    this.#state.revalidate();
    return this.internals;
  }
}
