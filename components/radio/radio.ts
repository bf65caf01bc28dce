import { NameController } from '../../src/form-associated/index.js';
import {
  XElement,
  css,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { makeChoice, type Choice } from '../shared/choice/choice.js';
import { reflectedFlag } from '../shared/declarations.js';
import { setStates } from '../shared/dom.js';
import { markStyles } from '../shared/styles/mark-styles.js';
import { theme } from '../shared/styles/theme.js';

const styles = css`
  :host {
    display: block;
    inline-size: fit-content;
  }
  .mark {
    display: grid;
    place-content: center;
    border-radius: 50%;
  }
  :host(:state(checked)) .mark::after {
    /* A border, since forced colours leave those visible. */
    border: 0.25em solid var(--_on-accent);
    border-radius: 50%;
    content: '';
  }
`;

export function radioValue(choice: Choice): string {
  return choice.element.getAttribute('value') ?? 'on';
}

/**
 * @summary One choice in an `<x-radio-group>`.
 * @tag x-radio
 * @slot - The label.
 * @csspart control - The circle.
 * @csspart label - The label.
 * @cssstate checked - It is chosen.
 */
export class XRadio extends XElement {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = [theme, markStyles, styles];
  static override properties: PropertyDeclarations = {
    value: { reflect: true, default: 'on' },
    disabled: reflectedFlag,
    checked: { attribute: false },
    defaultChecked: { type: Boolean, attribute: 'checked', reflect: true, default: false },
  };

  /** What the group sends when this is chosen. */
  declare value: string;
  declare disabled: boolean;
  /** Whether it is chosen until the choice is changed, and after a reset. */
  declare defaultChecked: boolean;

  readonly #choice = makeChoice(this);
  readonly #internals = this.attachInternals();

  constructor() {
    super();
    new NameController(this, () => this.shadowRoot?.querySelector('.row') ?? null);
    this.effect(() => setStates(this.#internals, { checked: this.#choice.isChosen.value }));
  }

  get checked(): boolean {
    return this.#choice.read(this.defaultChecked);
  }

  set checked(isChecked: boolean) {
    this.#choice.write(Boolean(isChecked));
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    super.focus(options);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    this.#choice.list.peek()?.sync();
  }

  override render(): unknown {
    const { isActive, list } = this.#choice;
    const isDisabled = this.#choice.isDisabled.value || (list.value?.isDisabled.value ?? false);
    return html`<div
      class="row ${isDisabled ? 'disabled' : ''}"
      role="radio"
      tabindex=${isDisabled ? nothing : isActive.value ? 0 : -1}
      aria-checked=${this.checked}
      aria-disabled=${isDisabled}
    >
      <span part="control" class="mark"></span><span part="label"><slot></slot></span>
    </div>`;
  }
}
