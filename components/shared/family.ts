import {
  batch,
  computed,
  signal,
  type ReadonlySignal,
  type Signal,
  type XElement,
} from '../../src/index.js';
import { childrenOf } from './dom.js';

interface Home<Parent> {
  readonly parent: Parent;
  readonly revision: Signal<number>;
}

interface Member<Item> {
  readonly item: Item;
  /** The nearest relative that it is inside. */
  readonly place: Signal<Element | null>;
}

/** The parents and items of all families. Any other element between them is only a wrapper. */
const relatives = new WeakSet<Element>();

function relativesIn(element: Element): Element[] {
  return childrenOf(element).flatMap((child) =>
    relatives.has(child) ? child : relativesIn(child),
  );
}

function relativeAround(element: Element): Element | null {
  const parent = element.parentElement;
  if (!parent || relatives.has(parent)) return parent;
  return (element.assignedSlot && relativeAround(element.assignedSlot)) ?? relativeAround(parent);
}

/**
 * Links one kind of parent with its items, whatever their tags are called, whichever is upgraded
 * first, and through any wrappers and slots between them. `Parent` and `Item` are what each side
 * shows the other, which need not be public.
 */
export class Family<Parent, Item> {
  readonly #homes = new WeakMap<Element, Home<Parent>>();
  readonly #members = new WeakMap<Element, Member<Item>>();
  #observer: MutationObserver | undefined;

  /** Makes `host` a parent. Gives its items in order, and anew when one is hidden or shown. */
  lead(host: XElement, parent: Parent): ReadonlySignal<Item[]> {
    const revision = signal(0);
    const gather = (): void => {
      for (const relative of relativesIn(host))
        if (relative.isConnected) this.#move(relative, host);
      this.#changed(host);
    };
    relatives.add(host);
    this.#homes.set(host, { parent, revision });
    host.addController({ hostConnected: gather });
    host.addEventListener('slotchange', () => batch(gather));
    return computed(() => {
      void revision.value;
      return relativesIn(host).flatMap((relative) => this.#members.get(relative)?.item ?? []);
    });
  }

  /** Makes `host` an item. Gives its parent, while it has one. */
  join(host: XElement, item: Item): ReadonlySignal<Parent | undefined> {
    const place = signal<Element | null>(null);
    relatives.add(host);
    this.#members.set(host, { item, place });
    host.addController({
      hostConnected: () => {
        this.#watchHidden(host);
        this.#move(host, relativeAround(host));
      },
      hostDisconnected: () => this.#move(host, null),
    });
    return computed(() => (place.value ? this.#homes.get(place.value)?.parent : undefined));
  }

  #move(element: Element, to: Element | null): void {
    const place = this.#members.get(element)?.place;
    if (!place) return;
    this.#changed(place.peek());
    this.#changed(to);
    place.value = to;
  }

  #changed(element: Element | null): void {
    const revision = element && this.#homes.get(element)?.revision;
    if (revision) revision.value = revision.peek() + 1;
  }

  /** One observer serves all items. It holds them weakly, so it never has to let go. */
  #watchHidden(item: Element): void {
    this.#observer ??= new MutationObserver((records) => {
      for (const { target } of records) this.#changed(relativeAround(target as Element));
    });
    this.#observer.observe(item, { attributeFilter: ['hidden'] });
  }
}
