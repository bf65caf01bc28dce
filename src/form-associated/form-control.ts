import type { PropertyDeclarations, PropertyValues } from '../element/declarations.js';
import type { CSSResultGroup } from '../element/styles.js';
import { html } from '../element/template.js';
import { XElement } from '../element/x-element.js';
import type { FieldNode } from '../form/field-node.js';
import { message, type MessageKey } from '../form/messages.js';
import { splitPath } from '../form/paths.js';
import { toValidators } from '../form/rule-strings.js';
import type { FieldType, Rules, Validator } from '../form/validator.js';
import { required } from '../form/validators/presence.js';
import { authorError } from '../patcher/errors.js';
import { computed } from '../signals/computed.js';
import { transaction } from '../signals/scheduler.js';
import { isolate } from '../signals/scope.js';
import { signal } from '../signals/signal.js';
import { ControlState, controlStates, type FormValue } from './control-state.js';
import type { ValidateOn } from './error-display.js';
import { intercept, type Interceptor } from './events.js';
import { fieldStyles } from './field-styles.js';
import { watchRoot } from './form-events.js';
import { submitImplicitly } from './implicit-submission.js';
import { NameController, setAttribute } from './name-controller.js';
import { formHosts, formOf, setForm } from './native-form.js';
import { plainFormValues, rereadForm, rereadFormSoon } from './plain-form-values.js';

const UNSET = Symbol();

/**
 * The base class of a control that belongs to a form as a native one does.
 *
 * @slot label - A label with markup, in place of the `label` attribute.
 * @slot hint - A hint with markup, in place of the `hint` attribute.
 * @csspart label - The label.
 * @csspart control - The element that takes focus.
 * @csspart hint - The hint.
 * @csspart error - The error message.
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
    rules: { default: '' },
    validators: { attribute: false },
    validateOn: { attribute: 'validate-on' },
  };

  /** The name under which the value is sent. It may nest, as in `address.city`. */
  declare name: string;
  declare disabled: boolean;
  declare required: boolean;
  declare label: string;
  /** Help shown below the control. */
  declare hint: string;
  /** A rule string, such as `min=2,equalTo=password`. */
  declare rules: string;
  /** Validators of your own, or from `tagwright/form`. */
  declare validators: Rules | undefined;
  /** When an error first shows: `blur`, `input` or `submit`. By default, as its `<x-form>` says. */
  declare validateOn: ValidateOn | undefined;

  // A server has no internals, and nothing that it runs uses them.
  protected readonly internals: ElementInternals = this.attachInternals?.();
  readonly #value = signal<unknown>(UNSET);
  readonly #defaultValue = signal<string | null>(null);
  readonly #customError = signal('');
  readonly #owner = signal<HTMLFormElement | null>(null);
  readonly #filledSlots = signal<readonly string[]>([]);
  readonly #ownValidators = computed(() => {
    try {
      return toValidators([this.rules, this.validators ?? []]);
    } catch (error) {
      throw authorError(this.localName, `named "${this.name}" has a bad rule`, error);
    }
  });
  readonly #state = new ControlState(this.internals, FormControl.#factsOf(this));

  constructor() {
    super();
    controlStates.set(this, this.#state);
    new NameController(this, () => this.control);
    this.addEventListener('focusout', (event) => this.#onFocusOut(event));
    // A label outside the shadow root clicks the host.
    this.addEventListener('click', (event) => {
      if (event.isTrusted && event.composedPath()[0] === this && !event.defaultPrevented)
        this.focus();
    });
  }

  /** The present value. It follows the `value` attribute until it is changed. */
  get value(): Value {
    const value = this.#value.value;
    return value === UNSET ? this.toValue(this.defaultValue) : (value as Value);
  }

  set value(value: Value) {
    this.#value.value = this.toValue(value);
  }

  /** The value until it is changed, and after a reset. */
  get defaultValue(): string {
    return this.#defaultValue.value ?? '';
  }

  set defaultValue(value: string | null) {
    this.#defaultValue.value = value == null ? null : String(value);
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
    return this.internals ? formOf(this, this.internals) : null;
  }

  set form(form: HTMLFormElement | string | null) {
    setForm(this, form);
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
    return this.internals.willValidate;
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
      this.#state.display.reveal();
      this.focus();
    }
    return isValid;
  }

  setCustomValidity(message: string): void {
    transaction(() => (this.#customError.value = String(message)));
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
    isolate(() => {
      this.#state.isDisabled.value = this.matches(':disabled');
      this.#owner.value = this.internals.form;
      super.connectedCallback();
      watchRoot(this.getRootNode());
      this.#state.start();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#state.stop();
  }

  override requestUpdate(name?: PropertyKey, old?: unknown): void {
    super.requestUpdate(name, old);
    if (name === 'name') this.#tellForm(this.#owner.peek());
    // A form outside any document still validates and gives its data.
    if (this.#owner.peek() && !this.isConnected) isolate(() => this.#state.refresh());
  }

  formAssociatedCallback(form: HTMLFormElement | null): void {
    this.#tellForm(this.#owner.peek());
    this.#tellForm(form);
    transaction(() => (this.#owner.value = form));
    if (!this.isConnected) this.requestUpdate();
  }

  formDisabledCallback(isDisabled: boolean): void {
    transaction(() => (this.#state.isDisabled.value = isDisabled));
    this.requestUpdate();
  }

  formResetCallback(): void {
    transaction(() =>
      isolate(() => {
        this.#state.display.reset();
        this.resetValue();
        this.#state.link.peek()?.wasReset();
        if (this.#state.validation.isPending) this.#state.validation.schedule();
      }),
    );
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
    return this.#state.isDisabled.value || this.disabled;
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

  /** Tells rule strings whether `min` and `max` mean size or length. */
  protected get fieldType(): FieldType | undefined {
    return undefined;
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
    transaction(() => {
      this.#state.display.edited();
      change();
    });
    this.requestUpdate();
  }

  /** Fires events as a native control does. */
  protected fire(...types: ('input' | 'change')[]): void {
    for (const type of types)
      this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  /**
   * Hears an event before any listener of the page. A function that `listener` returns runs after
   * all of them, like a default action.
   */
  protected intercept<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: Interceptor<HTMLElementEventMap[Type]>,
  ): void {
    intercept(this, type, listener as Interceptor);
  }

  /** Makes Enter submit the form, as in a native input. `before` runs first. */
  protected submitOnEnter(before?: () => void): void {
    // Unlike keydown, keypress is not fired for the Enter that ends an IME composition.
    this.intercept('keypress', (event) => {
      const source = event.composedPath()[0];
      const isNative = source instanceof HTMLInputElement && source.form;
      if (
        event.key !== 'Enter' ||
        event.isComposing ||
        isNative ||
        !this.focusTarget?.matches(':focus-within')
      )
        return;
      return () => {
        if (event.defaultPrevented) return;
        before?.();
        if (this.form) submitImplicitly(this.form, this as HTMLElement);
      };
    });
  }

  /** Turns a custom state, which CSS matches with `:state()`, on or off. */
  protected setState(name: string, isOn: boolean): void {
    this.internals?.states[isOn ? 'add' : 'delete'](name);
  }

  /** A built-in message. */
  protected message(key: MessageKey, parameters?: Record<string, unknown>): string {
    return message(key, parameters);
  }

  /** The control itself. Mark the element that takes focus with `part="control"`. */
  protected renderControl(): unknown {
    throw new TypeError('a FormControl needs a renderControl() method.');
  }

  protected renderLabel(): unknown {
    return html`<label
      id="label"
      part="label"
      for="control"
      ?hidden=${!this.#has('label')}
      @click=${() => this.focus()}
      ><slot name="label" @slotchange=${this.#readSlots}>${this.label}</slot></label
    >`;
  }

  protected renderMessages(): unknown {
    return html`<div id="hint" part="hint" ?hidden=${!this.#has('hint')}>
        <slot name="hint" @slotchange=${this.#readSlots}>${this.hint}</slot>
      </div>
      <div id="error" part="error" aria-live="polite">${this.#state.display.shown.value}</div>`;
  }

  protected override update(changed: PropertyValues): void {
    const isFirst = !this.hasUpdated;
    super.update(changed);
    const { control } = this;
    // Without "false", a browser announces an inner input's own verdict before we show ours.
    if (control)
      setAttribute(control, 'aria-invalid', String(this.#state.display.shown.value !== ''));
    this.#state.anchor.value = this.focusTarget ?? undefined;
    // The browser passed over `autofocus` while there was nothing here to focus.
    if (isFirst && this.autofocus && document.activeElement === document.body)
      this.focusTarget?.focus();
  }

  get #current(): ElementInternals {
    isolate(() => {
      this.#state.poll();
      this.#state.refresh();
      rereadForm(this.internals.form);
    });
    return this.internals;
  }

  #has(slot: 'label' | 'hint'): boolean {
    return this[slot] !== '' || this.#filledSlots.value.includes(slot);
  }

  #readSlots(): void {
    this.#filledSlots.value = [...this.children].map((child) => child.slot);
  }

  #tellForm(form: HTMLFormElement | null): void {
    if (form) formHosts.get(form)?.invalidate();
    rereadFormSoon(form);
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    // Switching windows blurs a control without leaving it.
    const { activeElement } = this.getRootNode() as Document;
    if (!this.contains((relatedTarget as Node | null) ?? activeElement))
      transaction(() => this.#state.display.left());
  }

  static #factsOf(control: FormControl<unknown>): ConstructorParameters<typeof ControlState>[1] {
    const field = (): FieldNode | undefined => control.#state.link.value?.field;
    const customError: Validator = () => control.#customError.value;
    return {
      get name() {
        return control.fieldName;
      },
      get control() {
        return control.control;
      },
      get value() {
        return control.typedValue;
      },
      get values() {
        const form = control.#owner.value;
        return field()?.values ?? (form ? plainFormValues(form) : {});
      },
      get path() {
        return field()?.path || splitPath(control.fieldName).join('.');
      },
      get type() {
        return control.fieldType ?? field()?.type;
      },
      locale: undefined,
      poll: () => control.readControl(),
      get validators() {
        if (control.isDisabled) return [customError];
        return [customError, ...control.constraints, ...control.#ownValidators.value];
      },
      get validateOn() {
        return control.validateOn ?? formHosts.get(control.form!)?.validateOn;
      },
      get savedState() {
        const saved = control.savedState;
        return saved === undefined ? null : JSON.stringify({ saved });
      },
      get entries() {
        const value = control.formValue;
        if (!Array.isArray(value)) return value;
        const entries = new FormData();
        if (control.name) for (const entry of value) entries.append(control.name, entry);
        return entries;
      },
    };
  }
}
