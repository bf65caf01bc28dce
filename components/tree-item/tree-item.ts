import {
  XElement,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { emitOpening } from '../shared/disclosure.js';
import { emit, setStates } from '../shared/dom.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { theme } from '../shared/styles/theme.js';
import { TreeNode } from '../tree/tree-node.js';
import { styles } from './styles.js';

let itemCount = 0;

/**
 * @summary One item of an `<x-tree>`, which may hold more.
 * @tag x-tree-item
 * @slot - Its own `<x-tree-item>` elements.
 * @slot label - The text, in place of `label`.
 * @slot icon - A decorative icon before the text.
 * @csspart row - The item without its children.
 * @csspart toggle - The chevron, or the spinner while it is busy.
 * @csspart mark - The box that shows selection where there can be several.
 * @csspart label - The text.
 * @csspart children - What holds and indents the children.
 * @cssstate selected - It is selected.
 * @cssstate busy - It is waiting for its children.
 * @fires {Event} x-open - It has opened. Does not bubble.
 * @fires {Event} x-close - It has closed. Does not bubble.
 * @fires {Event} x-load - It is `lazy`, open and empty, and needs its children. Bubbles.
 */
export class XTreeItem extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    label: reflectedText,
    value: reflectedText,
    open: reflectedFlag,
    disabled: reflectedFlag,
    lazy: reflectedFlag,
  };

  /** The text. */
  declare label: string;
  /** What stands for it in the tree's `values`. Without one that is its path, as in `src/index.ts`. */
  declare value: string;
  /** Whether its children are on view. */
  declare open: boolean;
  /** The user can reach it and its children, but cannot select, open or close them. */
  declare disabled: boolean;
  /** It can be opened while empty, and is then busy until it gets children or this is removed. */
  declare lazy: boolean;

  readonly #node = new TreeNode(this);
  readonly #internals = this.attachInternals();
  /** Chromium's accessibility tree takes quadratic time over equal ids, even in separate roots. */
  readonly #id = itemCount++;
  #wasBusy = false;

  /** Whether it is selected. Set `value` or `values` on the `<x-tree>` to change that. */
  get selected(): boolean {
    return this.#node.isSelected;
  }

  /** Opens it. */
  show(): void {
    this.open = true;
    if (this.isConnected) this.performUpdate();
  }

  /** Closes it. */
  hide(): void {
    this.open = false;
    if (this.isConnected) this.performUpdate();
  }

  /** Focuses it, if everything above it is open. */
  override focus(options?: FocusOptions): void {
    if (!this.isConnected) return;
    for (let node: TreeNode | undefined = this.#node; node; node = node.parent)
      node.item.performUpdate();
    this.renderRoot.querySelector<HTMLElement>('[part=row]')?.focus(options);
  }

  override render(): unknown {
    const node = this.#node;
    // Most of a large tree is closed, and costs nothing to render until it is opened.
    if (!node.isOnView) return super.render();
    const selection = node.tree?.selection;
    const hasGroup = node.isParent && this.open;
    const idOf = (name: string): unknown => (hasGroup ? `${name}-${this.#id}` : nothing);
    // The group is owned and not held, which keeps it out of the item's name and focus ring.
    return html`<div
        part="row"
        role="treeitem"
        tabindex=${node.isTabStop.value ? 0 : -1}
        aria-labelledby=${idOf('label')}
        aria-owns=${idOf('children')}
        aria-level=${node.tree ? node.level : nothing}
        aria-posinset=${node.position ?? nothing}
        aria-setsize=${node.siblings.length || nothing}
        aria-expanded=${node.isParent ? this.open : nothing}
        aria-selected=${selection?.isEnabled ? node.isSelected : nothing}
        aria-disabled=${node.isDisabled || nothing}
        aria-busy=${node.isBusy || nothing}
      >
        <span part="toggle">${node.isParent && !node.isBusy ? icon(icons.chevronRight) : ''}</span>
        ${selection?.isMultiple ? html`<span part="mark">${icon(icons.tick)}</span>` : ''}
        <slot name="icon" aria-hidden="true"></slot>
        <span id=${idOf('label')} part="label"><slot name="label">${this.label}</slot></span>
      </div>
      <div
        id=${idOf('children')}
        part="children"
        role=${hasGroup ? 'group' : nothing}
        ?hidden=${!this.open}
      >
        <slot></slot>
      </div>`;
  }

  protected override firstUpdated(): void {
    const hasText = (child: Node): boolean => child instanceof Text && child.data.trim() !== '';
    if (!this.label && [...this.childNodes].some(hasText))
      reportError(new Error(`<${this.localName}> takes its text from label or slot="label".`));
  }

  protected override updated(changed: PropertyValues): void {
    const { isSelected, isBusy, isOnView, tree } = this.#node;
    setStates(this.#internals, { selected: isSelected, busy: isBusy });
    const startsLoading = isBusy && isOnView && !this.#wasBusy;
    this.#wasBusy = isBusy && (isOnView || this.#wasBusy);
    emitOpening(this, changed);
    if (!startsLoading) return;
    if (this.matches(':focus-within')) tree?.announceLoading();
    emit(this, 'x-load', { bubbles: true });
  }
}
