import {
  computed,
  signal,
  type ReadonlySignal,
  type Signal,
  type XElement,
} from '../../src/index.js';

/** Kept beside an element that has items as children, since it may be upgraded after them. */
interface Home<Parent> {
  readonly parent: Signal<Parent | undefined>;
  readonly revision: Signal<number>;
}

/**
 * Links one kind of parent with the items that are its direct children, whatever their tags are
 * called and whichever is upgraded first. `Parent` and `Item` are what each side shows the other,
 * which need not be public. On a server no item has a parent.
 */
export class Family<Parent, Item> {
  readonly #homes = new WeakMap<Element, Home<Parent>>();
  readonly #items = new WeakMap<Element, Item>();
  #observer: MutationObserver | undefined;

  /** Makes `host` a parent. Gives its items in order, and anew when one is hidden or shown. */
  lead(host: XElement, parent: Parent): ReadonlySignal<Item[]> {
    const home = this.#homeOf(host);
    host.addController({
      hostConnected: () => {
        home.parent.value = parent;
        this.#changed(host);
      },
    });
    return computed(() => {
      void home.revision.value;
      return [...(host.children ?? [])].flatMap((child) => this.#items.get(child) ?? []);
    });
  }

  /** Makes `host` an item. Gives its parent, while it has one. */
  join(host: XElement, item: Item): ReadonlySignal<Parent | undefined> {
    const place = signal<Element | null>(null);
    const moveTo = (element: Element | null): void => {
      this.#changed(element ?? place.peek());
      place.value = element;
    };
    this.#items.set(host, item);
    host.addController({
      hostConnected: () => {
        this.#watchHidden(host);
        moveTo(host.parentElement);
      },
      hostDisconnected: () => moveTo(null),
    });
    return computed(() => (place.value ? this.#homeOf(place.value).parent.value : undefined));
  }

  #homeOf(element: Element): Home<Parent> {
    if (!this.#homes.has(element))
      this.#homes.set(element, { parent: signal(), revision: signal(0) });
    return this.#homes.get(element)!;
  }

  #changed(element: Element | null): void {
    if (!element) return;
    const { revision } = this.#homeOf(element);
    revision.value = revision.peek() + 1;
  }

  /** One observer serves all items. It holds them weakly, so it never has to let go. */
  #watchHidden(item: Element): void {
    this.#observer ??= new MutationObserver((records) => {
      for (const { target } of records) this.#changed(target.parentElement);
    });
    this.#observer.observe(item, { attributeFilter: ['hidden'] });
  }
}
