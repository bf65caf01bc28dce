import { LabelController } from '../../src/form-associated/index.js';
import {
  XElement,
  batch,
  computed,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { Announcer, unseenStyles } from '../shared/announcer.js';
import { isOnInteractiveContent } from '../shared/clicks.js';
import { reflectedText } from '../shared/declarations.js';
import { checkKeyword } from '../shared/keywords.js';
import { RovingFocus } from '../shared/focus/roving-focus.js';
import { isSelectAll } from '../shared/choice/select-all.js';
import { theme } from '../shared/styles/theme.js';
import type { XTreeItem } from '../tree-item/tree-item.js';
import { styles } from './styles.js';
import { Branch, nodeOf, type TreeNode } from './tree-node.js';
import { TreeSelection } from './tree-selection.js';

/**
 * @summary A hierarchy of items that open, close and can be selected.
 * @tag x-tree
 * @slot - Its top `<x-tree-item>` elements.
 * @csspart list - What holds the items.
 * @fires {Event} x-change - The user changed the selection. Does not bubble.
 */
export class XTree extends XElement {
  static override styles: CSSResultGroup = [theme, unseenStyles, styles];
  static override properties: PropertyDeclarations = {
    label: reflectedText,
    selection: { reflect: true, default: 'single' },
    value: {},
    values: { type: Array },
  };

  /** The accessible name. */
  declare label: string;
  /** How many items can be selected. */
  declare selection: 'single' | 'multiple' | 'none';

  readonly #labels = new LabelController(this);
  readonly #announcer = new Announcer();
  readonly #selection = new TreeSelection(this);
  readonly #top = new Branch(this, {
    selection: this.#selection,
    announceLoading: () => this.#announcer.say(this.#labels.get('loading')),
  });
  /** The nodes on view, from top to bottom. */
  readonly #rows = computed(() => this.#top.flatten(({ item }) => item.open));
  readonly #items = computed(() => this.#rows.value.map(({ item }) => item));
  readonly #roving = new RovingFocus<XTreeItem>(this, {
    items: () => this.#items.value,
    labelOf: (item) => nodeOf(item)!.label,
    entry: () => this.#rows.value.find((node) => this.#selection.has(node))?.item,
    heirOf: (item) => this.#rows.value.findLast((node) => node.item.contains(item))?.item,
    onMove: (item, { shiftKey, key }) => {
      if (shiftKey && key.startsWith('Arrow') && this.#selection.isMultiple)
        this.#selection.pick(nodeOf(item)!);
    },
  });
  #tabStop: TreeNode | undefined;

  /** The value of the selected item, or of the first to be selected. Empty if there is none. */
  get value(): string {
    return this.values[0] ?? '';
  }

  set value(value: string) {
    const text = String(value ?? '');
    this.#selection.values = text ? [text] : [];
  }

  /** The values of the selected items. One that no item has is kept, as its item may yet load. */
  get values(): string[] {
    return this.#selection.values;
  }

  set values(values: string[]) {
    if (values != null && !Array.isArray(values))
      throw new TypeError(`<${this.localName}> needs an array as its values.`);
    this.#selection.values = (values ?? []).map(String);
  }

  /** Focuses the item that the Tab key would. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.#roving.tabStop?.focus(options);
  }

  override render(): unknown {
    // Read so that any change to it, or to the rows, is followed by `updated()`.
    void this.#roving.tabStop;
    return html`<div
        part="list"
        role="tree"
        aria-label=${this.label || nothing}
        aria-multiselectable=${this.#selection.isMultiple || nothing}
        @click=${this.#onClick}
        @keydown=${this.#onKeyDown}
      >
        <slot></slot>
      </div>
      ${this.#announcer.render()}`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'selection', ['single', 'multiple', 'none']);
    const item = this.#roving.tabStop;
    if (item === this.#tabStop?.item) return;
    if (this.#tabStop) this.#tabStop.isTabStop.value = false;
    this.#tabStop = item && nodeOf(item);
    if (this.#tabStop) this.#tabStop.isTabStop.value = true;
  }

  #onClick(event: MouseEvent): void {
    const path = event.composedPath();
    const node = path.map(nodeOf).find(Boolean);
    if (node?.tree?.selection !== this.#selection || isOnInteractiveContent(event, node.item))
      return;
    const isOn = (part: string): boolean =>
      path.includes(node.item.renderRoot.querySelector(`[part=${part}]`)!);
    // The indent beside its children.
    if (isOn('children')) return;

    const { isMultiple } = this.#selection;
    const isOnToggle = node.isParent && isOn('toggle');
    if (isOnToggle || !isMultiple) node.setOpen(!node.item.open);
    if (isOnToggle) return;
    if (isMultiple && event.shiftKey) this.#selection.addRange(this.#rows.value, node);
    else this.#selection.pick(node);
  }

  /** Runs ahead of the roving focus, which gets the keys that are left. */
  #onKeyDown(event: KeyboardEvent): void {
    const item = this.#roving.itemOf(event);
    const action = item && !event.defaultPrevented && this.#actionOf(event, nodeOf(item)!);
    if (!action) return;
    event.preventDefault();
    this.#roving.navigation.endSearch();
    action();
  }

  #actionOf(event: KeyboardEvent, node: TreeNode): (() => void) | undefined {
    const { key, shiftKey } = event;
    const selection = this.#selection;
    if (key === '*') return () => batch(() => node.siblings.forEach((one) => one.setOpen(true)));
    if (event.altKey) return;
    if (event.ctrlKey || event.metaKey) return this.#shortcutOf(event, node);

    const [inward, outward] = this.matches(':dir(rtl)')
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    if (key === inward) return () => this.#goIn(node);
    if (key === outward) return () => this.#goOut(node);
    if (key === 'Enter') return () => node.item.click();
    if (key !== ' ') return;
    if (shiftKey && selection.isMultiple) return () => selection.addRange(this.#rows.value, node);
    if (!this.#roving.navigation.isSearch(event)) return () => selection.pick(node);
  }

  #shortcutOf(event: KeyboardEvent, node: TreeNode): (() => void) | undefined {
    const { key, shiftKey } = event;
    const selection = this.#selection;
    if (!selection.isMultiple) return;
    if (isSelectAll(event)) return () => selection.toggleAll(this.#top.flatten(() => true));
    if (!shiftKey || (key !== 'Home' && key !== 'End')) return;
    return () => {
      const end = this.#rows.value.at(key === 'Home' ? 0 : -1)!;
      end.item.focus();
      selection.addRange(this.#rows.value, end, node);
    };
  }

  #goIn(node: TreeNode): void {
    if (node.item.open) node.children.nodes.value[0]?.item.focus();
    else node.setOpen(true);
  }

  #goOut(node: TreeNode): void {
    if (node.item.open && node.isParent && !node.isDisabled) node.setOpen(false);
    else node.parent?.item.focus();
  }
}
