import {
  XElement,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { isOnInteractiveContent } from '../shared/clicks.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { ancestry, controlOf, setStates } from '../shared/dom.js';
import { theme } from '../shared/styles/theme.js';
import { tabFamily } from '../tabs/tab-set.js';
import { styles } from './styles.js';

/**
 * @summary One tab of an `<x-tabs>`. It needs `slot="tab"`.
 * @tag x-tab
 * @slot - The label, which also names the panel.
 * @csspart control - The tab, with the line that marks it as chosen.
 * @cssstate selected - Its panel is on view.
 */
export class XTab extends XElement {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    value: reflectedText,
    disabled: reflectedFlag,
  };

  /** Pairs it with the panel of the same `value`. Without one they pair by order. */
  declare value: string;
  /** The user cannot choose it, and the keys pass over it. */
  declare disabled: boolean;

  readonly #set = tabFamily.join(this, this);
  readonly #internals = this.attachInternals();

  constructor() {
    super();
    this.addEventListener('click', (event) => {
      if (!this.disabled && !isOnInteractiveContent(event, this)) this.#set.value?.choose(this);
    });
    // A script may set the slot just after it has added the tab.
    this.effect(() => {
      if (this.#set.value) queueMicrotask(() => this.#checkSlot());
    });
  }

  /** Whether its panel is on view. Set `value` on the `<x-tabs>` to change that. */
  get selected(): boolean {
    return this.#set.value?.current.value === this;
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    super.focus(options);
  }

  override render(): unknown {
    const set = this.#set.value;
    const panel = set?.panelOf.value.get(this);
    return html`<div
      part="control"
      class=${set?.isVertical.value ? 'vertical' : 'horizontal'}
      role="tab"
      tabindex=${this.disabled ? nothing : set?.tabStop.value === this ? 0 : -1}
      aria-selected=${this.selected}
      aria-disabled=${this.disabled || nothing}
      .ariaControlsElements=${panel ? [panel] : null}
      @keydown=${this.#onKeyDown}
    >
      <span class="label"><slot></slot></span>
    </div>`;
  }

  protected override updated(): void {
    setStates(this.#internals, { selected: this.selected });
  }

  #checkSlot(): void {
    if (this.isConnected && !ancestry(this).some((node) => (node as Element).slot === 'tab'))
      reportError(new Error(`<${this.localName}> needs slot="tab" to be in the row of tabs.`));
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.target !== controlOf(this) || !['Enter', ' '].includes(event.key)) return;
    event.preventDefault();
    this.click();
  }
}
