import { ButtonController } from '../../src/form-associated/index.js';
import {
  XElement,
  html,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { likeNative } from '../shared/like-native.js';
import { theme } from '../shared/styles/theme.js';
import { styles } from './styles.js';

export type ButtonType = 'submit' | 'reset' | 'button';

/**
 * @summary A button that can submit or reset its form.
 * @tag x-button
 * @attr {string} form - The id of its form, if it is not inside it.
 * @attr {string} commandfor - The id of the element that `command` is sent to.
 * @attr {string} command - A native command, or `--show`, `--hide` or `--toggle` for an overlay.
 * @attr {string} popovertarget - The id of a native popover that it works.
 * @attr {'toggle' | 'show' | 'hide'} popovertargetaction - What it does to that popover.
 * @slot - The label.
 * @csspart control - The native button.
 */
export class XButton extends XElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    type: { reflect: true, default: 'submit', converter: likeNative('button', 'type') },
    variant: reflectedText,
    square: reflectedFlag,
    name: reflectedText,
    value: reflectedText,
    disabled: reflectedFlag,
    form: { attribute: false },
    formAction: {},
    formMethod: { reflect: true, default: '', converter: likeNative('button', 'formMethod') },
    formEnctype: { reflect: true, default: '', converter: likeNative('button', 'formEnctype') },
    formTarget: reflectedText,
    formNoValidate: reflectedFlag,
  };

  /** As with a native button, the default is `submit`. */
  declare type: ButtonType;
  /** By default `primary`, or `secondary` for a reset button. */
  declare variant: 'primary' | 'secondary' | 'ghost' | 'danger' | '';
  /** For a button that holds only an icon. Give the icon a `label`. */
  declare square: boolean;
  /** Sent, with `value`, only when this button submits the form. */
  declare name: string;
  declare value: string;
  declare disabled: boolean;
  declare formMethod: string;
  declare formEnctype: string;
  declare formTarget: string;
  declare formNoValidate: boolean;

  readonly #internals = this.attachInternals();
  readonly #button = new ButtonController(this, this.#internals);
  readonly #isDisabled = signal(false);

  /** The form it belongs to. Assigning an id sets the `form` attribute. */
  get form(): HTMLFormElement | null {
    return this.#button.form;
  }

  set form(form: HTMLFormElement | string | null) {
    this.#button.form = form;
  }

  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** Where the form is sent when this button submits it. It reads as a full URL. */
  get formAction(): string {
    const action = this.getAttribute('formaction') ?? '';
    return URL.canParse(action, this.baseURI) ? new URL(action, this.baseURI).href : action;
  }

  set formAction(action: string | null) {
    if (action == null) this.removeAttribute('formaction');
    else if (action !== this.getAttribute('formaction')) this.setAttribute('formaction', action);
  }

  override get tabIndex(): number {
    return this.hasAttribute('tabindex') ? super.tabIndex : 0;
  }

  override set tabIndex(index: number) {
    super.tabIndex = index;
  }

  get validity(): ValidityState {
    return this.#internals.validity;
  }

  get validationMessage(): string {
    return this.willValidate ? this.#internals.validationMessage : '';
  }

  get willValidate(): boolean {
    return this.type === 'submit' && this.#internals.willValidate;
  }

  checkValidity(): boolean {
    return this.#internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.#internals.reportValidity();
  }

  setCustomValidity(message: string): void {
    const anchor = this.shadowRoot?.querySelector('button') ?? undefined;
    this.#internals.setValidity({ customError: message !== '' }, message, anchor);
  }

  formDisabledCallback(isDisabled: boolean): void {
    this.#isDisabled.value = isDisabled;
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    super.focus(options);
  }

  override render(): unknown {
    return html`<button
      part="control"
      type="button"
      ?disabled=${this.disabled || this.#isDisabled.value}
      aria-busy=${this.#button.isBusy}
    >
      <slot></slot>
    </button>`;
  }
}
