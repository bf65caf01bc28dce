import {
  XElement,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { placements, popupStyles, type Placement } from '../shared/overlay/anchoring.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { checkKeyword } from '../shared/keywords.js';
import { overlayStyles } from '../shared/styles/overlay-styles.js';
import { Popup } from '../shared/overlay/popup.js';
import { theme } from '../shared/styles/theme.js';
import { Trigger, childIn } from '../shared/overlay/trigger.js';
import { labelOf } from './items.js';
import { MenuController } from './menu-controller.js';
import { styles } from './styles.js';

/**
 * @summary A list of commands that a button opens, or a submenu of one.
 * @tag x-menu
 * @slot - `<x-menu-item>` elements, with `<hr>` or `<x-divider>` between groups.
 * @slot trigger - The button that opens it. A submenu has none.
 * @csspart menu - The floating list.
 * @fires {CustomEvent<SelectDetail>} x-select - The user has chosen an item, here or in a submenu. It is fired on the item. Bubbles.
 * @fires {Event} x-open - It opens. Does not bubble.
 * @fires {Event} x-close - It closes. Does not bubble.
 */
export class XMenu extends XElement {
  static override styles: CSSResultGroup = [theme, overlayStyles, popupStyles, styles];
  static override properties: PropertyDeclarations = {
    open: reflectedFlag,
    label: reflectedText,
    placement: reflectedText,
  };

  /** Whether it is open. */
  declare open: boolean;
  /** The accessible name of the list. By default it is that of the trigger. */
  declare label: string;
  /** Where it goes if there is room. By default `bottom-start`, or `end-top` for a submenu. */
  declare placement: Placement | '';

  readonly #menu: MenuController = new MenuController(this);
  readonly #trigger = new Trigger(this, {
    find: () => this.#parentItem ?? childIn(this, 'trigger'),
    popup: { role: 'menu', isOpen: () => this.open },
  });
  readonly #popup: Popup = new Popup(this, {
    anchor: () => this.#trigger.element,
    placement: () => this.placement || (this.#parentItem ? 'end-top' : 'bottom-start'),
    toggled: (isOpen) => this.#onToggle(isOpen),
  });
  /** The index of the item that gets focus as the menu opens. With none, the menu itself does. */
  #entry: number | undefined = 0;

  /** Opens it, with focus on the first item. */
  show(): void {
    if (!this.#popup.isOpen) this.#menu.parent?.show();
    this.open = true;
    this.#popup.show();
  }

  /** Closes it, along with its submenus. */
  hide(): void {
    this.open = false;
    this.#popup.hide();
  }

  override render(): unknown {
    const menu = this.#menu;
    return html`<slot
        name="trigger"
        @click=${this.#onTriggerClick}
        @keydown=${this.#onTriggerKey}
      ></slot>
      <div
        part="menu"
        class="popup overlay"
        role="menu"
        aria-label=${this.label || nothing}
        popover="manual"
        tabindex="-1"
        @focusin=${menu.onFocus}
        @focusout=${menu.onBlur}
        @keydown=${menu.onKey}
        @click=${menu.onClick}
        @pointermove=${menu.onPointerMove}
        @pointerleave=${menu.onPointerLeave}
      >
        <slot></slot>
      </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'placement', ['', ...placements]);
    if (this.open) this.show();
    else this.hide();
    this.#name();
  }

  get #parentItem(): Element | null {
    return this.slot === 'submenu' ? this.parentElement : null;
  }

  #name(): void {
    const panel = this.#popup.panel!;
    // An item's content takes in its whole submenu, and so will not do as a reference.
    const text = this.label || (this.#parentItem && labelOf(this.#parentItem));
    const trigger = this.#trigger.element;
    panel.ariaLabel = text || null;
    panel.ariaLabelledByElements = !text && trigger ? [trigger] : null;
  }

  #showAt(entry: number | undefined): void {
    this.#entry = entry;
    if (this.open) this.#menu.focus(entry);
    else this.show();
    this.#entry = 0;
  }

  #onTriggerClick(event: MouseEvent): void {
    if (!this.#trigger.isSourceOf(event)) return;
    // In a form, a button would submit as well.
    event.preventDefault();
    if (this.open) this.hide();
    else this.#showAt(event.detail ? undefined : 0);
  }

  #onTriggerKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return;
    event.preventDefault();
    this.#showAt(event.key === 'ArrowUp' ? -1 : 0);
  }

  #onToggle(isOpen: boolean): void {
    this.open = isOpen;
    this.#menu.reset();
    if (isOpen) this.#menu.focus(this.#entry);
  }
}
