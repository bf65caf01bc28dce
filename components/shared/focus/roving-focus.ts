import { signal, type ReactiveController, type XElement } from '../../../src/index.js';
import { focusedElement, isWithin } from '../dom.js';
import { ListNavigation, type ListNavigationOptions } from './list-navigation.js';

export interface RovingFocusOptions<Item> extends ListNavigationOptions<Item> {
  /** Where Tab enters. Without one it is the item that last had focus, or else the first. */
  entry?(): Item | undefined;
  /** Who gets the focus of an item that has gone. Without one it is the nearest neighbour. */
  heirOf?(item: Item): Item | undefined;
  /** A key has moved focus to another item. */
  onMove?(item: Item, event: KeyboardEvent): void;
}

/**
 * Makes elements in the host's light DOM one stop for Tab, with arrow keys between them, and keeps
 * focus among them when the one that has it is moved, disabled or taken away.
 *
 * It writes no `tabindex`: the host gives 0 to `tabStop` and -1 to the rest. The host must update
 * whenever its items change, which it does if `render()` reads them.
 */
export class RovingFocus<Item extends HTMLElement> implements ReactiveController {
  readonly navigation: ListNavigation<Item>;

  readonly #options: RovingFocusOptions<Item>;
  readonly #last = signal<Item | undefined>();
  readonly #hasFocus = signal(false);
  /** The reachable items when focus was last seen on one of them. */
  #known: Item[] = [];

  constructor(host: XElement, options: RovingFocusOptions<Item>) {
    this.#options = options;
    this.navigation = new ListNavigation(host, options);
    host.addController(this);
    host.addEventListener('keydown', (event) => this.#onKeyDown(event));
    host.addEventListener('focusin', (event) => this.#onFocusIn(event));
    // A browser may fire this just before it removes the item, so the cause shows only afterwards.
    host.addEventListener('focusout', () => queueMicrotask(() => this.#followFocus()));
  }

  /** The one item that Tab stops at. Reading it is reactive. */
  get tabStop(): Item | undefined {
    const reachable = this.#reachable;
    const last = this.#last.value;
    const entry = this.#options.entry?.();
    const wanted = this.#hasFocus.value ? [last, entry] : [entry, last];
    return wanted.find((item) => item && reachable.includes(item)) ?? reachable[0];
  }

  /** The item that a key or focus event is for. Something focusable put inside one keeps its own. */
  itemOf({ target }: Event): Item | undefined {
    return this.#options.items().find((item) => item === target);
  }

  hostUpdated(): void {
    this.#followFocus();
  }

  hostDisconnected(): void {
    this.#release();
  }

  get #reachable(): Item[] {
    return this.#options.items().filter((item) => this.#options.isReachable?.(item) ?? true);
  }

  #onKeyDown(event: KeyboardEvent): void {
    const from = event.defaultPrevented ? undefined : this.itemOf(event);
    const to = from && this.navigation.find(event, from);
    if (!to) return;
    event.preventDefault();
    if (to === from) return;
    to.focus();
    this.#options.onMove?.(to, event);
  }

  #onFocusIn(event: FocusEvent): void {
    const item = this.itemOf(event);
    if (!item) return;
    this.#known = this.#reachable;
    this.#last.value = item;
    this.#hasFocus.value = true;
  }

  #followFocus(): void {
    const item = this.#last.peek();
    if (!item || !this.#hasFocus.peek()) return;
    const [before, now] = [this.#known, this.#reachable];
    const isUnchanged = before.length === now.length && before.every((one, i) => one === now[i]);
    const focused = focusedElement();
    const isOnItem = isWithin(focused, item);

    if (isOnItem && (isUnchanged || now.includes(item))) {
      this.#known = now;
      return;
    }
    this.#release();
    // Focus that is nowhere while the items are as they were was taken away on purpose.
    const isDropped = !isUnchanged && (isOnItem || !focused || focused === document.body);
    if (isDropped) this.#successorOf(item, before, now)?.focus({ preventScroll: true });
  }

  #successorOf(item: Item, before: Item[], now: Item[]): Item | undefined {
    const remaining = new Set<Item | undefined>(now);
    const at = before.indexOf(item);
    const neighbours = [...before.slice(at + 1), ...before.slice(0, at).reverse()];
    const candidates = [item, this.#options.heirOf?.(item), ...neighbours];
    return candidates.find((candidate) => remaining.has(candidate)) ?? now[0];
  }

  #release(): void {
    this.#known = [];
    this.#hasFocus.value = false;
  }
}
