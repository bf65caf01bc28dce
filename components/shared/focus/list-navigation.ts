import { hasModifier } from './modifiers.js';
import { TypeAhead } from './type-ahead.js';

export interface ListNavigationOptions<Item> {
  items(): readonly Item[];
  /** The keys pass over an item that is not. */
  isReachable?(item: Item): boolean;
  /** By default `vertical`. */
  orientation?(): 'horizontal' | 'vertical';
  /** Whether the arrows go on from one end to the other. */
  wraps?: boolean;
  /** How far Page Up and Page Down go. Without it they are left to the page. */
  pageSize?(): number;
  /** With it, typing the first letters goes to an item. */
  labelOf?(item: Item): string;
}

/** Works out where a key leads in a list. What to do on getting there is up to the caller. */
export class ListNavigation<Item> {
  readonly #host: Element;
  readonly #options: ListNavigationOptions<Item>;
  readonly #typeAhead = new TypeAhead();

  constructor(host: Element, options: ListNavigationOptions<Item>) {
    this.#host = host;
    this.#options = options;
  }

  /** Whether the key is a letter of a search. A space is only once one is under way. */
  isSearch(event: KeyboardEvent): boolean {
    return Boolean(this.#options.labelOf) && this.#typeAhead.takes(event);
  }

  endSearch(): void {
    this.#typeAhead.end();
  }

  /**
   * The item that the key leads to, which is `current` if there is no way to go. `undefined` for a
   * key that is not the list's.
   */
  find(event: KeyboardEvent, current: Item | undefined): Item | undefined {
    if (event.isComposing) return;
    if (this.isSearch(event)) {
      const items = this.#options.items().filter(this.#isReachable);
      return this.#typeAhead.find(event, items, current, this.#options.labelOf!) ?? current;
    }
    const distance = this.#distanceOf(event);
    if (!distance) return;
    this.endSearch();
    return this.step(current, distance) ?? current;
  }

  /** The item that far on, or the nearest one that is reachable. `undefined` at the end. */
  step(from: Item | undefined, distance: number): Item | undefined {
    const items = this.#options.items();
    // From the item's own place, since it may itself be out of reach.
    const at = items.indexOf(from!);
    const before = at < 0 ? [...items] : items.slice(0, at);
    const after = items.slice(at + 1);
    const [ahead, behind] =
      distance > 0 ? [after, before] : [before.reverse(), after.slice().reverse()];
    const wraps = this.#options.wraps && Math.abs(distance) === 1;
    return (
      ahead.slice(Math.abs(distance) - 1).find(this.#isReachable) ??
      ahead.findLast(this.#isReachable) ??
      (wraps ? behind.find(this.#isReachable) : undefined)
    );
  }

  readonly #isReachable = (item: Item): boolean => this.#options.isReachable?.(item) ?? true;

  #distanceOf(event: KeyboardEvent): number | undefined {
    if (hasModifier(event)) return;
    const forward = this.#host.matches(':dir(rtl)') ? -1 : 1;
    const page = this.#options.pageSize?.() ?? 0;
    const arrows =
      this.#options.orientation?.() === 'horizontal'
        ? { ArrowRight: forward, ArrowLeft: -forward }
        : { ArrowDown: 1, ArrowUp: -1 };
    const distances: Record<string, number | undefined> = {
      ...arrows,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    return distances[event.key];
  }
}
