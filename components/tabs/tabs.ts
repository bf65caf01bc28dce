import {
  XElement,
  batch,
  computed,
  html,
  nothing,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { reflectedText } from '../shared/declarations.js';
import { emit, focusedElement, isWithin } from '../shared/dom.js';
import { checkKeyword } from '../shared/keywords.js';
import { RovingFocus } from '../shared/focus/roving-focus.js';
import { theme } from '../shared/styles/theme.js';
import type { XTab } from '../tab/tab.js';
import { styles } from './styles.js';
import { pair, panelFamily, tabFamily, type TabSet } from './tab-set.js';

const isUsable = (tab: XTab): boolean => !tab.disabled && !tab.hidden;

/**
 * @summary A row of tabs that shows one panel at a time.
 * @tag x-tabs
 * @slot tab - Its `<x-tab>` elements.
 * @slot - Its `<x-tab-panel>` elements.
 * @csspart list - The row of tabs, which scrolls when it is too long.
 * @csspart panels - What holds the panels.
 * @fires {Event} x-change - The user chose another tab, or a form showed one to reveal an error. Does not bubble.
 */
export class XTabs extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    value: {},
    label: reflectedText,
    activation: { reflect: true, default: 'auto' },
    orientation: { reflect: true, default: 'horizontal' },
  };

  /** The accessible name of the row of tabs. */
  declare label: string;
  /** With `manual` the arrow keys only move focus, and Enter or Space chooses the tab. */
  declare activation: 'auto' | 'manual';
  /** With `vertical` the tabs stand beside the panel. */
  declare orientation: 'horizontal' | 'vertical';

  /** A value, or a tab that has none and so could not be found again once the order changes. */
  readonly #wanted = signal<XTab | string>('');
  /** What was last on view, to fall back on while there is no tab such as is wanted. */
  readonly #shown = signal<XTab | undefined>();
  #shownIndex = 0;

  readonly #set: TabSet = {
    current: computed(() => this.#findCurrent()),
    tabStop: computed(() => this.#roving.tabStop),
    isVertical: computed(() => this.orientation === 'vertical'),
    panelOf: computed(() => pair(this.#tabs.value, this.#panels.value)),
    choose: (tab) => this.#choose(tab),
  };
  readonly #tabs = tabFamily.lead(this, this.#set);
  readonly #panels = panelFamily.lead(this, this.#set);
  readonly #roving: RovingFocus<XTab> = new RovingFocus(this, {
    items: () => this.#tabs.value,
    isReachable: isUsable,
    orientation: () => (this.#set.isVertical.value ? 'vertical' : 'horizontal'),
    wraps: true,
    entry: () => this.#set.current.value,
    onMove: (tab) => {
      if (this.activation !== 'manual') this.#choose(tab);
    },
  });
  #resizes: ResizeObserver | undefined;

  /**
   * The `value` of the tab on view, or its position from "0" if it has none. A value that is set
   * before its tab exists is kept until it does.
   */
  get value(): string {
    const tab = this.#set.current.value;
    const wanted = this.#wanted.value;
    if (tab) return this.#valueOf(tab);
    return typeof wanted === 'string' ? wanted : '';
  }

  set value(value: string) {
    batch(() => {
      this.#wanted.value = String(value ?? '');
      if (this.#wanted.value) return;
      this.#shownIndex = 0;
      this.#shown.value = undefined;
    });
  }

  /** Focuses the tab that the Tab key would. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.#set.tabStop.value?.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes?.disconnect();
  }

  override render(): unknown {
    // Read so that any change to them is followed by `updated()`.
    void [this.#set.current.value, this.#tabs.value.map(isUsable)];
    return html`<div
        part="list"
        role="tablist"
        aria-label=${this.label || nothing}
        aria-orientation=${this.#set.isVertical.value ? 'vertical' : 'horizontal'}
      >
        <slot name="tab"></slot>
      </div>
      <div part="panels"><slot></slot></div>`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'activation', ['auto', 'manual']);
    checkKeyword(this, changed, 'orientation', ['horizontal', 'vertical']);
    const current = this.#set.current.value;
    if (current !== this.#shown.value) this.#carryFocus(this.#shown.value, current);
    this.#shownIndex = Math.max(0, this.#tabs.value.indexOf(current!));
    this.#shown.value = current;

    // Observing afresh asks for one call after the next layout, so none has to be forced here.
    this.#resizes ??= new ResizeObserver(([list]) => this.#scrollToCurrent(list!.target));
    this.#resizes.disconnect();
    if (this.isConnected) this.#resizes.observe(this.renderRoot.querySelector('[part=list]')!);
  }

  #valueOf(tab: XTab): string {
    return tab.value || String(this.#tabs.value.indexOf(tab));
  }

  #findCurrent(): XTab | undefined {
    const [all, wanted, shown] = [this.#tabs.value, this.#wanted.value, this.#shown.value];
    const tabs = all.filter((tab) => !tab.hidden);
    return (
      tabs.find((tab) => tab === wanted || this.#valueOf(tab) === wanted) ??
      tabs.find((tab) => tab === shown) ??
      all.slice(this.#shownIndex).find(isUsable) ??
      all.findLast(isUsable)
    );
  }

  #choose(tab: XTab): void {
    const isChange = tab !== this.#set.current.value;
    this.#wanted.value = tab.value || tab;
    if (isChange) emit(this, 'x-change');
  }

  /** A button that switches tabs from inside a panel would take focus out of sight with it. */
  #carryFocus(from: XTab | undefined, to: XTab | undefined): void {
    const [left, entered] = [from, to].map((tab) => tab && this.#set.panelOf.value.get(tab));
    if (left && isWithin(focusedElement(), left)) (entered ?? to)?.focus();
  }

  /** Unlike `scrollIntoView()`, it leaves the page where it is. */
  #scrollToCurrent(list: Element): void {
    const tab = this.#set.current.value?.getBoundingClientRect();
    if (!tab) return;
    const view = list.getBoundingClientRect();
    // Some of the next tab stays on view, to show that there is more.
    const margin = Math.min(tab.height, Math.max(0, view.width - tab.width) / 2);
    list.scrollBy(
      Math.min(0, tab.left - margin - view.left) + Math.max(0, tab.right + margin - view.right),
      Math.min(0, tab.top - view.top) + Math.max(0, tab.bottom - view.bottom),
    );
  }
}
