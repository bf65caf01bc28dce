import { ButtonController } from '../../src/form-associated/index.js';
import {
  XElement,
  html,
  signal,
  type CSSResultGroup,
  type PropertyDeclaration,
  type PropertyDeclarations,
} from '../../src/index.js';
import { theme } from '../shared/theme.js';
import { styles } from './styles.js';

export type ButtonType = 'submit' | 'reset' | 'button';

function toButtonType(text: string | null): ButtonType {
  const type = text?.toLowerCase();
  return type === 'reset' || type === 'button' ? type : 'submit';
}

const text: PropertyDeclaration = { reflect: true, default: '' };
const flag: PropertyDeclaration = { type: Boolean, reflect: true, default: false };

/**
 * @summary A button that can submit or reset its form.
 * @tag x-button
 * @slot - The label.
 * @csspart control - The native button.
 */
export class XButton extends XElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    type: { reflect: true, default: 'submit', converter: toButtonType },
    variant: text,
    name: text,
    value: text,
    disabled: flag,
    form: { attribute: false },
    formAction: text,
    formMethod: text,
    formEnctype: text,
    formTarget: text,
    formNoValidate: flag,
  };

  /** As with a native button, the default is `submit`. */
  declare type: ButtonType;
  /** By default `primary`, or `secondary` for a reset button. */
  declare variant: 'primary' | 'secondary' | 'danger' | '';
  /** Sent, with `value`, only when this button submits the form. */
  declare name: string;
  declare value: string;
  declare disabled: boolean;
  declare formAction: string;
  declare formMethod: string;
  declare formEnctype: string;
  declare formTarget: string;
  declare formNoValidate: boolean;

  readonly #internals = this.attachInternals?.();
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
