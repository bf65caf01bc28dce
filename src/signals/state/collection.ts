import { computed } from '../computed.js';
import { untrack } from '../graph.js';
import { batch } from '../scheduler.js';
import type { ReadonlySignal } from '../signal.js';
import { dataEntries, toRaw } from './registry.js';
import { state } from './state.js';

/** A signal of a list, which `each` takes as it is. */
export interface ReadonlyCollection<Item> extends ReadonlySignal<readonly Item[]>, Iterable<Item> {
  readonly length: number;
}

/** An item itself, or a test for all the items meant. */
export type Match<Item> = Item | ((item: Item, index: number) => unknown);

export interface Collection<Item> extends ReadonlyCollection<Item> {
  add(...items: Item[]): void;
  /** Returns how many were removed. */
  remove(match: Match<Item>): number;
  /**
   * Merges `changes` into each item meant, or replaces it if it is no object. A function may change
   * the item, or return the changes. Returns how many were meant.
   */
  update(
    match: Match<Item>,
    changes: Partial<Item> | ((item: Item) => Partial<Item> | void),
  ): number;
  clear(): void;
}

function listOf<Item>(read: () => Item[], count?: () => number): ReadonlyCollection<Item> {
  let last: Item[] = [];
  const list = computed(() => {
    const items = read();
    const isSame =
      items.length === last.length && items.every((item, at) => Object.is(item, last[at]));
    return isSame ? last : (last = Object.freeze(items) as Item[]);
  });
  const length = computed(count ?? (() => list.value.length));
  return Object.defineProperties(list, {
    length: { get: () => length.value },
    [Symbol.iterator]: { value: () => list.value.values() },
  }) as object as ReadonlyCollection<Item>;
}

function toTest<Item>(match: Match<Item>): (item: Item, index: number) => unknown {
  return typeof match === 'function'
    ? (match as (item: Item) => unknown)
    : (item) => Object.is(toRaw(item), toRaw(match));
}

/** What `edit` returns, unless that is the mere by-product of a change in place: `item.a = b`. */
function changesFrom<Item>(
  edit: (item: Item) => Partial<Item> | void,
  item: Item,
): Partial<Item> | void {
  if (typeof item !== 'object' || item === null) return edit(item);
  const before = new Map(dataEntries(item));
  const result = edit(item);
  const wasAssigned = dataEntries(item).some(
    ([key, value]) => toRaw(value) === toRaw(result) && value !== before.get(key),
  );
  if (!wasAssigned && Array.isArray(result) === Array.isArray(item)) return result;
}

/** A list whose items are deeply reactive, as in a state. */
export function collection<Item>(initial: Iterable<Item> = []): Collection<Item> {
  const data = state({ items: [...initial] });
  const change = <T>(apply: () => T): T => batch(() => untrack(apply));

  const methods: Omit<Collection<Item>, keyof ReadonlyCollection<Item>> = {
    add: (...items) => change(() => void data.items.push(...items)),
    clear: () => void (data.items = []),
    remove: (match) =>
      change(() => {
        const [{ items }, test] = [data, toTest(match)];
        data.items = items.filter((item, index) => !test(item, index));
        return items.length - data.items.length;
      }),
    update: (match, changes) =>
      change(() => {
        const [{ items }, test] = [data, toTest(match)];
        const indexes = [...items.keys()].filter((index) => test(items[index]!, index));
        for (const index of indexes) {
          const item = items[index]!;
          const result = typeof changes === 'function' ? changesFrom(changes, item) : changes;
          if (typeof item !== 'object' || item === null) items[index] = (result ?? item) as Item;
          else if (Object.isFrozen(item)) items[index] = { ...item, ...result };
          else if (typeof result === 'object') Object.assign(item, result);
        }
        return indexes.length;
      }),
  };
  return Object.assign(
    listOf(
      () => [...data.items],
      () => data.items.length,
    ),
    methods,
  );
}

/** A live view of the items that pass `test`, which may read other signals too. */
export function filteredCollection<Item>(
  source: ReadonlySignal<readonly Item[]>,
  test: (item: Item, index: number) => unknown,
): ReadonlyCollection<Item> {
  return listOf(() => source.value.filter(test));
}
