import { batch, signal, untrack, type XElement } from '../../../src/index.js';
import { Choice } from './choice.js';
import { isOfClass } from '../dom.js';

export interface ChoiceListOptions {
  itemClass: typeof XElement;
  /** The attribute that marks an item as chosen by default. */
  defaultAttribute: 'selected' | 'checked';
  valueOf(choice: Choice): string;
  isMultiple?(): boolean;
  /** Whether the first item stands in when none is chosen. */
  needsChoice?(): boolean;
  /** Takes an element that is not of `itemClass` as an item, or returns `false`. */
  adopt?(element: Element): boolean;
  /** Runs when the markup has changed, before it is read. */
  willRefresh?(): void;
  /** Runs when the items or the choice may have changed. */
  didChoose?(items: readonly Choice[]): void;
}

/** A server puts a select into a slot, with copies of the options, until scripts come. */
const isServersSelect = ({ localName, slot }: Element): boolean => localName === 'select' && !!slot;

/** The items inside a select or a radio group, and which of them are chosen. */
export class ChoiceList {
  /** Whether the items have been on view. */
  readonly wasShown = signal(false);
  /** Whether the whole control is disabled. */
  readonly isDisabled = signal(false);

  readonly #host: XElement;
  readonly #options: ChoiceListOptions;
  readonly #items = signal<readonly Choice[]>([]);
  readonly #chosen = signal<readonly Choice[]>([]);
  /**
   * `undefined` while the defaults apply. Then, the values that a script asked for, which are kept
   * for items that arrive later.
   */
  readonly #wanted = signal<readonly string[] | undefined>();
  #observer: MutationObserver | undefined;
  /** The item that was chosen only for being first. */
  #standIn: Choice | undefined;
  #defaults = new Set<Choice>();
  /** A script asked for no value, so the first item to arrive does not stand in. */
  #isCleared = false;

  constructor(host: XElement, options: ChoiceListOptions) {
    this.#host = host;
    this.#options = options;
    Choice.lists.set(host, this);
    host.addController({ hostConnected: () => this.sync() });
  }

  get host(): HTMLElement {
    return this.#host;
  }

  get items(): readonly Choice[] {
    this.sync();
    return this.#items.value;
  }

  get enabled(): Choice[] {
    return this.items.filter((item) => !item.isDisabled.value);
  }

  /** In document order. Reading it also follows the items' values and text. */
  get chosen(): readonly Choice[] {
    this.sync();
    return this.#chosen.value;
  }

  get values(): string[] {
    return this.chosen.map(this.#options.valueOf);
  }

  /** `undefined` while the defaults apply. */
  get changedValues(): string[] | undefined {
    return this.#wanted.value && [...new Set([...this.values, ...this.#wanted.value])];
  }

  /** Takes one value or several. `null` and `undefined` clear the choice. */
  request(values: unknown): void {
    batch(() => {
      this.sync();
      this.#wanted.value = [values]
        .flat()
        .filter((value) => value != null)
        .map(String);
      this.#isCleared = !this.#wanted.value.length;
      this.#choose(this.#matching(this.#wanted.value));
    });
  }

  choose(choices: readonly Choice[]): void {
    batch(() => {
      this.#wanted.value = [];
      this.#isCleared = false;
      this.#choose(choices);
    });
    // Outside a document, nothing else tells the host's form.
    this.#host.requestUpdate();
  }

  toggle(choice: Choice, isChosen: boolean): void {
    choice.isDirty = true;
    const others = this.#chosen.peek().filter((other) => other !== choice);
    const choices = isChosen ? [...others, choice] : others;
    this.choose(choices.length ? choices : this.#first());
  }

  /** Returns a function that puts the present choice back. */
  remember(): () => void {
    const [wanted, chosen] = [this.#wanted.peek(), this.#chosen.peek()];
    return () =>
      batch(() => {
        this.#wanted.value = wanted;
        this.#choose(chosen);
      });
  }

  reset(): void {
    batch(() => {
      this.#wanted.value = this.#standIn = undefined;
      this.#defaults.clear();
      this.#chosen.value = [];
      for (const item of this.#items.peek()) item.isDirty = false;
      this.refresh();
    });
  }

  /** Takes up changes to the markup that the observer has not delivered yet. */
  sync(): void {
    if (globalThis.MutationObserver && (!this.#observer || this.#observer.takeRecords().length))
      this.refresh();
  }

  refresh(): void {
    this.#observe();
    batch(() =>
      untrack(() => {
        this.#options.willRefresh?.();
        const before = this.#items.peek();
        const items = this.#find(this.#host, false, []);
        const present = new Set(items);
        for (const item of before) {
          if (present.has(item) || item.list.value !== this) continue;
          // As natively, an item that is put back is still chosen.
          item.wish = this.#wanted.value && item.isChosen.value ? true : undefined;
          item.list.value = undefined;
        }
        this.#items.value = items;
        this.#choose(this.#resolve(items, present));
      }),
    );
  }

  #resolve(items: readonly Choice[], present: Set<Choice>): readonly Choice[] {
    const { defaultAttribute } = this.#options;
    const previousDefaults = this.#defaults;
    this.#defaults = new Set(
      items.filter(({ element, wish }) => wish !== false && element.hasAttribute(defaultAttribute)),
    );
    const newcomers = items.filter((item) => item.list.value !== this);
    const wishing = newcomers.filter((item) => item.wish);
    for (const item of items) {
      item.list.value = this;
      item.wish = undefined;
    }

    const previous = this.#chosen.value;
    const lostDefault = (item: Choice): boolean =>
      !item.isDirty && previousDefaults.has(item) && !this.#defaults.has(item);
    const kept = previous
      .filter((item) => present.has(item) && !lostDefault(item))
      .slice(0, this.#options.isMultiple?.() ? undefined : 1);
    const newDefaults = [...this.#defaults].filter(
      (item) => !item.isDirty && !previousDefaults.has(item),
    );

    const wanted = this.#wanted.value;
    if (!wanted) {
      const value = this.#host.getAttribute('value');
      if (value !== null) this.#defaults.clear();
      const defaults =
        value === null
          ? [...kept.filter((item) => this.#defaults.has(item)), ...newDefaults]
          : this.#matching([value]);
      if (wishing.length) this.#wanted.value = [];
      if (defaults.length || wishing.length || value !== null) {
        this.#standIn = undefined;
        return [...defaults, ...wishing];
      }
      // A framework may give the items their attributes one by one, before the host first renders.
      const isUnfit = !this.#host.hasUpdated && this.#standIn?.isDisabled.peek();
      if (!present.has(this.#standIn!) || isUnfit || !this.#first().length)
        [this.#standIn] = this.#first();
      return this.#standIn ? [this.#standIn] : [];
    }

    const keptValues = new Set(kept.map(this.#options.valueOf));
    const arrived = this.#matching(wanted.filter((value) => !keptValues.has(value)));
    const choices = [...kept, ...(wanted.length ? [] : newDefaults), ...arrived, ...wishing];
    const isRefilled = newcomers.length && !wanted.length && !this.#isCleared;
    return !choices.length && (previous.length || isRefilled) ? this.#first() : choices;
  }

  /** Of several, a single choice takes the last. */
  #choose(choices: readonly Choice[]): void {
    const wanted = new Set(this.#options.isMultiple?.() ? choices : choices.slice(-1));
    const items = this.#items.peek();
    for (const item of items) item.isChosen.value = wanted.has(item);
    this.#chosen.value = items.filter((item) => wanted.has(item));
    this.#options.didChoose?.(items);
  }

  #matching(values: readonly string[]): Choice[] {
    const missing = new Set(values);
    return missing.size
      ? this.#items.peek().filter((item) => missing.delete(this.#options.valueOf(item)))
      : [];
  }

  #first(): Choice[] {
    const first =
      this.#options.needsChoice?.() && this.#items.peek().find((item) => !item.isDisabled.peek());
    return first ? [first] : [];
  }

  #find(parent: Element, isInDisabledGroup: boolean, found: Choice[]): Choice[] {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      const isDisabled = isInDisabledGroup || child.hasAttribute('disabled');
      if (isOfClass(child, this.#options.itemClass) || this.#options.adopt?.(child)) {
        const choice = Choice.of(child as HTMLElement);
        choice.isDisabled.value = isDisabled;
        // An item whose text is its value must have read it before any translation.
        this.#options.valueOf(choice);
        found.push(choice);
      } else if (!Choice.lists.has(child) && !isServersSelect(child)) {
        this.#find(child, isDisabled, found);
      }
    }
    return found;
  }

  #observe(): void {
    this.#observer ??= new MutationObserver(() => this.refresh());
    this.#observer.observe(this.#host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: [
        'value',
        'label',
        'disabled',
        'hidden',
        'multiple',
        'placeholder',
        this.#options.defaultAttribute,
      ],
    });
    this.#observer.takeRecords();
  }
}
