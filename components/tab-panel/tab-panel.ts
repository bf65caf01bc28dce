import {
  XElement,
  computed,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { reflectedText } from '../shared/declarations.js';
import { setStates } from '../shared/dom.js';
import { theme } from '../shared/styles/theme.js';
import { panelFamily } from '../tabs/tab-set.js';
import { styles } from './styles.js';

/**
 * @summary The content of one tab of an `<x-tabs>`.
 * @tag x-tab-panel
 * @slot - The content.
 * @csspart content - What holds the content, and takes focus after the tabs.
 * @cssstate inactive - Another panel is on view.
 */
export class XTabPanel extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = { value: reflectedText };

  /** Pairs it with the tab of the same `value`. Without one they pair by order. */
  declare value: string;

  readonly #set = panelFamily.join(this, this);
  readonly #tab = computed(
    () => [...(this.#set.value?.panelOf.value ?? [])].find(([, panel]) => panel === this)?.[0],
  );
  readonly #internals = this.attachInternals();

  constructor() {
    super();
    // Not left to an update, so that what is inside can take focus as soon as its tab is chosen.
    this.effect(() => {
      const inactive = Boolean(this.#set.value) && !this.#tab.value?.selected;
      setStates(this.#internals, { inactive });
    });
    this.addEventListener('x-reveal', () => {
      if (this.#tab.value) this.#set.value?.choose(this.#tab.value);
      this.performUpdate();
    });
  }

  /** Focuses the panel as a whole, if it is on view. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.renderRoot.querySelector('div')?.focus(options);
  }

  override render(): unknown {
    const tab = this.#tab.value;
    return html`<div
      part="content"
      class=${tab ? nothing : 'unpaired'}
      role="tabpanel"
      tabindex="0"
      .ariaLabelledByElements=${tab ? [tab] : null}
    >
      <slot></slot>
    </div>`;
  }
}
