import type { ReactiveController, XElement } from '../../src/index.js';
import { XMenuItem } from '../menu-item/menu-item.js';
import { sendCommand } from '../shared/overlay/commands.js';
import { ancestry, emit, focusedElement, hasMoved } from '../shared/dom.js';
import { ListNavigation } from '../shared/focus/list-navigation.js';
import { hasModifier, keyOf } from '../shared/focus/modifiers.js';
import { childIn } from '../shared/overlay/trigger.js';
import { HoverIntent } from './hover-intent.js';
import { itemsIn, labelOf } from './items.js';

export interface SelectDetail {
  /** The item's `value`, or its label if it has none. */
  value: string;
  /** Whether it is now checked. */
  checked: boolean;
}

/** How long the pointer must be on an item for its submenu to open, in milliseconds. */
const SUBMENU_DELAY = 120;

interface Host extends XElement {
  open: boolean;
  show(): void;
  hide(): void;
}

const controllers = new WeakMap<Node, MenuController>();

const nearestMenu = (nodes: Node[]): MenuController | undefined =>
  nodes.map((node) => controllers.get(node)).find(Boolean);

function submenuOf(item: XMenuItem | undefined): MenuController | undefined {
  return item && !item.disabled ? controllers.get(childIn(item, 'submenu')!) : undefined;
}

/** Works the items of one menu by keyboard and pointer. Each submenu has its own. */
export class MenuController implements ReactiveController {
  readonly #host: Host;
  readonly #navigation: ListNavigation<XMenuItem>;
  readonly #intent = new HoverIntent();
  #hovered: XMenuItem | undefined;
  #focused: XMenuItem | undefined;
  #submenuTimer: ReturnType<typeof setTimeout> | undefined;
  /** The key that is clicking an item, if one is. */
  #key: string | undefined;

  constructor(host: Host) {
    this.#host = host;
    controllers.set(host, this);
    host.addController(this);
    this.#navigation = new ListNavigation<XMenuItem>(host, {
      items: () => this.#items,
      wraps: true,
      labelOf,
    });
  }

  /** The menu that this is a submenu of. */
  get parent(): Host | undefined {
    const outer = this.#outer;
    return outer && outer.#host;
  }

  /** Focuses the item at an index, counted from the end if negative, or without one the menu itself. */
  focus(index?: number): void {
    const item = index === undefined ? undefined : this.#items.at(index);
    (item ?? this.#panel).focus();
  }

  /** Forgets what was under way. */
  reset(): void {
    this.#navigation.endSearch();
    this.#intent.reset();
    this.#hovered = undefined;
    clearTimeout(this.#submenuTimer);
  }

  hostUpdated(): void {
    if (this.#focused) this.#regainFocus();
  }

  readonly onFocus = (event: FocusEvent): void => {
    this.#focused = this.#itemOf(event);
  };

  /** A browser may fire this just before it moves the item, so the cause shows only afterwards. */
  readonly onBlur = ({ relatedTarget }: FocusEvent): void => {
    if (relatedTarget) this.#focused = undefined;
    else queueMicrotask(() => this.#regainFocus());
  };

  readonly onKey = (event: KeyboardEvent): void => {
    if (!this.#owns(event) || event.defaultPrevented) return;
    const key = keyOf(event);
    const item = this.#itemOf(event);
    const [inwards, outwards] = this.#host.matches(':dir(rtl)')
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    this.#intent.cancel();
    clearTimeout(this.#submenuTimer);
    this.#hovered = undefined;

    // Focus goes back to the trigger, and the browser moves on from there.
    if (key === 'Tab') return this.#hideAll();
    const next = this.#navigation.find(event, item);
    if (next) next.focus();
    else if (hasModifier(event)) return;
    else if (key === 'Enter' || key === ' ') this.#press(item, event);
    else if (key === inwards) submenuOf(item)?.enter();
    else if (key === outwards) this.#stepOut();
    else return;
    event.preventDefault();
  };

  readonly onClick = (event: MouseEvent): void => {
    const item = this.#owns(event) ? this.#itemOf(event) : undefined;
    if (!item || item.disabled) return;
    const submenu = submenuOf(item);
    if (!submenu) this.#choose(item);
    else if (event.detail) submenu.#peek(item);
    else submenu.enter();
  };

  readonly onPointerMove = (event: PointerEvent): void => {
    if (event.pointerType === 'touch' || !hasMoved(event)) return;
    if (!this.#owns(event)) return this.reset();
    const item = this.#itemOf(event);
    const submenu = this.#openSubmenu;
    this.#intent.follow(event, submenu && submenu.#panel, () => this.#hover(item));
  };

  readonly onPointerLeave = (event: PointerEvent): void => {
    const wasOnItem = this.#hovered && event.pointerType !== 'touch';
    this.reset();
    if (wasOnItem && !this.#openSubmenu) this.focus();
  };

  /** Opens the menu with focus on its first item. */
  enter(): void {
    this.#host.show();
    this.focus(0);
  }

  get #panel(): HTMLElement {
    return this.#host.renderRoot.querySelector('.popup')!;
  }

  get #items(): XMenuItem[] {
    return itemsIn(this.#panel);
  }

  get #outer(): MenuController | undefined {
    return this.#host.slot === 'submenu' ? nearestMenu(ancestry(this.#host).slice(1)) : undefined;
  }

  get #openSubmenu(): MenuController | undefined {
    return this.#items.map(submenuOf).find((submenu) => submenu && submenu.#host.open);
  }

  /** An item that is moved, hidden or removed takes focus with it, and so the menu's keys. */
  #regainFocus(): void {
    if (!this.#host.open || focusedElement() !== document.body) return;
    const item = this.#items.find((one) => one === this.#focused);
    (item ?? this.#panel).focus({ preventScroll: true });
  }

  /** The events of a submenu pass through here too. */
  #owns(event: Event): boolean {
    return nearestMenu(event.composedPath() as Node[]) === this;
  }

  #itemOf(event: Event): XMenuItem | undefined {
    const path = event.composedPath();
    return path.slice(0, path.indexOf(this.#panel)).find((node) => node instanceof XMenuItem);
  }

  #hover(item: XMenuItem | undefined): void {
    if (!item || item === this.#hovered) return;
    this.#hovered = item;
    clearTimeout(this.#submenuTimer);
    item.focus({ preventScroll: true, focusVisible: false });
    const submenu = submenuOf(item);
    if (submenu) this.#submenuTimer = setTimeout(() => submenu.#peek(item), SUBMENU_DELAY);
  }

  /** Opens a submenu for the pointer, which leaves focus on its item. */
  #peek(item: XMenuItem): void {
    this.#host.show();
    item.focus({ preventScroll: true, focusVisible: false });
  }

  #stepOut(): void {
    const menu = this.#openSubmenu ?? (this.#outer && this);
    if (menu) menu.#host.hide();
  }

  #press(item: XMenuItem | undefined, { key, repeat }: KeyboardEvent): void {
    // The key that opened the menu may still be down.
    if (repeat) return;
    this.#key = key;
    item?.click();
    this.#key = undefined;
  }

  #choose(item: XMenuItem): void {
    const isCheckbox = item.type === 'checkbox';
    const isRadio = item.type === 'radio';
    const isChange = isCheckbox || (isRadio && !item.checked);
    if (isChange) item.checked = !item.checked;
    item.performUpdate();

    const staysOpen = isCheckbox ? this.#key !== 'Enter' : isRadio && this.#key === ' ';
    // Ahead of the events, so that a dialog which they open gives focus back to the trigger.
    if (!staysOpen) this.#hideAll();
    if (isChange) emit(item, 'x-change');
    const detail = { value: item.value || labelOf(item), checked: item.checked };
    emit<SelectDetail>(item, 'x-select', { detail, bubbles: true });
    sendCommand(item);
  }

  #hideAll(): void {
    const outer = this.#outer;
    this.#host.hide();
    if (outer) outer.#hideAll();
  }
}
