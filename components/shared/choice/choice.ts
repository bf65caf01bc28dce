import { signal, type ReactiveController, type XElement } from '../../../src/index.js';
import type { ChoiceList } from './choice-list.js';

/**
 * The state of an option or a radio. It is kept beside the element, since a list meets its items
 * before the browser has upgraded them.
 */
export class Choice implements ReactiveController {
  static readonly #all = new WeakMap<Element, Choice>();

  static of(element: HTMLElement): Choice {
    if (!Choice.#all.has(element)) Choice.#all.set(element, new Choice(element));
    return Choice.#all.get(element)!;
  }

  /** Lists by their host, for an item to find the one it is in. */
  static readonly lists = new WeakMap<Element, ChoiceList>();

  readonly list = signal<ChoiceList | undefined>();
  readonly isChosen = signal(false);
  /** Whether the keyboard is on it. */
  readonly isActive = signal(false);
  /** By its own attribute or by a group's. */
  readonly isDisabled = signal(false);
  /** What a script said before the item was in a list. */
  wish: boolean | undefined;
  /** Whether a script or the user has set it, after which its default no longer moves it. */
  isDirty = false;

  #writtenText: string | undefined;

  private constructor(readonly element: HTMLElement) {}

  /** Without the text's line breaks and indentation. */
  get text(): string {
    return (this.element.textContent ?? '').replace(/[ \t\n\f\r]+/g, ' ').replace(/^ | $/g, '');
  }

  /** The text as the page wrote it, which it stays when the browser translates the page. */
  get writtenText(): string {
    // Chrome puts a translation in <font> elements, and Edge marks the element that it rewrites.
    const { element } = this;
    const isTranslated =
      element.hasAttribute('_msttexthash') ||
      (element.firstElementChild && element.querySelector('font'));
    return isTranslated ? (this.#writtenText ?? this.text) : (this.#writtenText = this.text);
  }

  get label(): string {
    return this.element.getAttribute('label') || this.text;
  }

  /** For an item's `selected` or `checked` property. */
  read(isDefault: boolean): boolean {
    this.sync();
    const isChosen = this.isChosen.value;
    return this.list.value ? isChosen : (this.wish ?? isDefault);
  }

  write(isChosen: boolean): void {
    this.sync();
    const list = this.list.peek();
    if (list) list.toggle(this, isChosen);
    else this.wish = isChosen;
  }

  /** Makes the list take up a change now, as a native one would. */
  sync(): void {
    this.list.peek()?.sync();
    if (this.list.peek()) return;
    for (let outer = this.element.parentElement; outer; outer = outer.parentElement) {
      const list = Choice.lists.get(outer);
      if (list) return list.refresh();
    }
  }

  hostConnected(): void {
    this.sync();
  }

  hostDisconnected(): void {
    this.list.peek()?.sync();
  }
}

/** Makes `host` an item that a list can hold. */
export function makeChoice(host: XElement): Choice {
  const choice = Choice.of(host);
  host.addController(choice);
  return choice;
}
