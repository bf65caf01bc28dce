import {
  XElement,
  html,
  nothing,
  safeUrl,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { ancestry, childrenOf, controlOf } from '../shared/dom.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { checkKeyword } from '../shared/keywords.js';
import { Slots } from '../shared/slots.js';
import { theme } from '../shared/styles/theme.js';
import { styles } from './styles.js';

const dot = 'M8 8h.01';

const isGroup = (node: Node): node is Element =>
  node instanceof Element && node.matches('[role=menu], [role=group]');

/** The items, rules and groups in a menu or a group, out of any wrappers. */
function rowsIn(parent: Element): Element[] {
  return childrenOf(parent).flatMap((child) => {
    const isRow = child instanceof XMenuItem || isGroup(child) || !childrenOf(child).length;
    return isRow ? child : rowsIn(child);
  });
}

/**
 * @summary A command, a link or a setting in an `<x-menu>`.
 * @tag x-menu-item
 * @attr {string} commandfor - The id of the element that `command` is sent to.
 * @attr {string} command - A custom command, such as `--show` for a dialog.
 * @slot - The label.
 * @slot icon - An icon ahead of the label.
 * @slot shortcut - The keys that do the same. They are only shown: the page must listen for them.
 * @slot submenu - An `<x-menu>` that this item opens.
 * @csspart control - The row.
 * @csspart mark - The tick or dot of an item that can be checked.
 * @csspart label - The label.
 * @csspart shortcut - Holds the shortcut.
 * @csspart arrow - The sign of a submenu.
 * @fires {CustomEvent<SelectDetail>} x-select - The user has chosen it. Bubbles.
 * @fires {Event} x-change - The user has changed `checked`. Does not bubble.
 */
export class XMenuItem extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    value: reflectedText,
    type: reflectedText,
    checked: reflectedFlag,
    disabled: reflectedFlag,
    variant: reflectedText,
    href: reflectedText,
    target: reflectedText,
  };

  /** What `x-select` reports. Without one, it reports the label. */
  declare value: string;
  /** Lets it be checked. Radio items that are next to each other form a group. */
  declare type: 'checkbox' | 'radio' | '';
  /** Whether a checkbox or radio item is checked. */
  declare checked: boolean;
  /** The keys still reach a disabled item, so that it can be found, but it does nothing. */
  declare disabled: boolean;
  /** `danger` marks a command that destroys something. */
  declare variant: 'danger' | '';
  /** Makes it a link. */
  declare href: string;
  /** Where a link opens, as on `<a>`. */
  declare target: string;

  readonly #slots = new Slots(this);
  readonly #hasFocus = signal(false);

  override focus(options?: FocusOptions): void {
    this.#row?.focus(options);
  }

  override click(): void {
    this.#row?.click();
  }

  override render(): unknown {
    const isCheckable = this.type === 'checkbox' || this.type === 'radio';
    const hasShortcut = this.#slots.has('shortcut');
    return html`<a
        part="control"
        role="menuitem${isCheckable ? this.type : ''}"
        tabindex=${this.#hasFocus.value ? 0 : -1}
        href=${this.disabled ? nothing : safeUrl(this.href)}
        target=${this.target || nothing}
        aria-checked=${isCheckable ? this.checked : nothing}
        aria-disabled=${this.disabled || nothing}
        aria-describedby=${hasShortcut ? 'shortcut' : nothing}
        @focus=${() => (this.#hasFocus.value = true)}
        @blur=${() => (this.#hasFocus.value = false)}
        @click=${this.#onClick}
      >
        <span part="mark" ?hidden=${!isCheckable}
          >${icon(this.type === 'radio' ? dot : icons.tick)}</span
        >
        <slot name="icon" aria-hidden="true"></slot>
        <span part="label"><slot></slot></span>
        <span id="shortcut" part="shortcut" aria-hidden="true" ?hidden=${!hasShortcut}
          ><slot name="shortcut"></slot
        ></span>
        <span part="arrow" ?hidden=${!this.#slots.has('submenu')}>${icon(icons.chevronRight)}</span>
      </a>
      <slot name="submenu"></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'type', ['', 'checkbox', 'radio']);
    checkKeyword(this, changed, 'variant', ['', 'danger']);
    if (changed.has('checked') && this.checked && this.type === 'radio') this.#uncheckGroup();
  }

  get #row(): HTMLElement | undefined {
    if (this.isConnected) this.performUpdate();
    return this.hasUpdated ? controlOf(this) : undefined;
  }

  #onClick(event: MouseEvent): void {
    if (this.disabled) event.stopPropagation();
  }

  #uncheckGroup(): void {
    const rows = rowsIn(ancestry(this).find(isGroup) ?? this.parentElement ?? this);
    const at = rows.indexOf(this);
    for (const side of at < 0 ? [] : [rows.slice(0, at).reverse(), rows.slice(at + 1)]) {
      for (const row of side) {
        if (!(row instanceof XMenuItem) || row.type !== 'radio') break;
        row.checked = false;
      }
    }
  }
}
