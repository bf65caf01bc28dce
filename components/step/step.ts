import { GroupController } from '../../src/form-associated/index.js';
import {
  XElement,
  css,
  html,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { reflectedFlag } from '../shared/declarations.js';
import { setStates } from '../shared/dom.js';
import { theme } from '../shared/styles/theme.js';

const styles = css`
  :host {
    display: block;
  }
  :host(:not(:state(current))) {
    display: none !important;
  }
  [role='group'] {
    outline: none;
  }
`;

/** What `<x-steps>` needs of its steps, which is no part of their own API. */
export const stepParts = new WeakMap<
  XStep,
  { group: GroupController; setCurrent(isCurrent: boolean): void }
>();

/** Each `<x-steps>`, whatever name it is registered under. */
export const stepLists = new WeakSet<Element>();

function stepsAround({ parentElement: outer }: Element): XElement | undefined {
  if (outer) return stepLists.has(outer) ? (outer as XElement) : stepsAround(outer);
}

/**
 * @summary One page of an `<x-steps>`. Its fields are validated and sent whether or not it is on view.
 * @tag x-step
 * @slot - Its fields.
 * @cssstate current - It is on view.
 */
export class XStep extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    label: { default: '' },
    disabled: reflectedFlag,
  };

  /** Its name in the list of steps. */
  declare label: string;
  /** Leaves the step out, and with it its fields. */
  declare disabled: boolean;

  #steps: XElement | undefined;

  constructor() {
    super();
    const internals = this.attachInternals();
    stepParts.set(this, {
      group: new GroupController(this, { isDisabled: () => this.disabled }),
      setCurrent: (current) => setStates(internals, { current }),
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#steps = stepsAround(this);
    this.#steps?.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#steps?.requestUpdate();
  }

  /** Focuses the step as a whole, so that its name is read out and Tab goes to its first field. */
  override focus(options?: FocusOptions): void {
    this.performUpdate();
    this.renderRoot.querySelector<HTMLElement>('[role=group]')!.focus(options);
  }

  override render(): unknown {
    return html`<div role="group" aria-label=${this.label} tabindex="-1"><slot></slot></div>`;
  }
}
