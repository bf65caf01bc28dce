import { GroupController } from '../../src/form-associated/index.js';
import {
  XElement,
  css,
  html,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { setStates } from '../shared/dom.js';
import { meets } from './condition.js';

const styles = css`
  :host {
    display: contents;
  }
  :host(:is([hidden], :not(:state(shown)))) {
    display: none !important;
  }
`;

/**
 * @summary Shows its fields on a condition. Hidden, they keep their values, and are neither validated nor sent.
 * @tag x-when
 * @slot - What is shown while the condition holds.
 * @cssstate shown - The condition holds.
 */
export class XWhen extends XElement {
  static override styles: CSSResultGroup = styles;
  static override properties: PropertyDeclarations = {
    field: reflectedText,
    equals: { reflect: true },
    not: reflectedFlag,
    test: { attribute: false },
  };

  /** The field to watch, by its full name or by its name within the same group or row. */
  declare field: string;
  /** The value that it must have or hold; `a|b` for either. Without this, it must be filled or ticked. */
  declare equals: string | undefined;
  /** Turns the condition round. */
  declare not: boolean;
  /** A condition on the form's values, in place of `field`. */
  declare test: ((values: Record<string, unknown>) => unknown) | undefined;

  /** Not a computed: the values that the condition reads depend on what is shown. */
  readonly #isShown = signal(false);
  readonly #group = new GroupController(this, { isDisabled: () => !this.#isShown.value });
  readonly #internals = this.attachInternals();

  constructor() {
    super();
    this.effect(() => {
      const isShown = (this.#isShown.value = this.#holds() !== this.not);
      setStates(this.#internals, { shown: isShown });
    });
  }

  /** Whether the condition holds. */
  get shown(): boolean {
    return this.#isShown.value;
  }

  override render(): unknown {
    return html`<slot></slot>`;
  }

  #holds(): boolean {
    if (this.test) return Boolean(this.test(this.#group.values));
    return meets(this.field ? this.#group.read(this.field) : undefined, this.equals);
  }
}
