import type { KeyTracker } from '../key-tracker.js';

export const proxies = new WeakMap<object, object>();
export const raws = new WeakMap<object, object>();
/** By raw object. */
export const trackers = new WeakMap<object, KeyTracker>();

/** Whether `value` was made by `state()`, or read from such an object. */
export function isReactive(value: unknown): boolean {
  return raws.has(value as object);
}

/** The plain data behind a state. Reading and writing it goes unnoticed. */
export function toRaw<T>(value: T): T {
  return (raws.get(value as object) as T) ?? value;
}

/** Instances of other classes are single values: a proxy would break their private fields. */
export function isData(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return (
    prototype === null || [Object, Array, Map, Set].some((type) => type.prototype === prototype)
  );
}

/** The entries that are data, which leaves out getters. Reactive if `object` is. */
export function dataEntries(object: object): [string, unknown][] {
  return Object.keys(object)
    .filter((key) => 'value' in Object.getOwnPropertyDescriptor(toRaw(object), key)!)
    .map((key) => [key, Reflect.get(object, key)]);
}

/** Data that has been stored before. Many items can share it, and each would search it again. */
const searched = new WeakSet<object>();

/** Takes the proxies out of data that is about to be stored, such as the result of a `filter`. */
export function unwrap<T>(value: T): T {
  // A list of work, since data can be deeper than the stack.
  const found: unknown[] = [value];
  for (const data of found) {
    if (!isData(data) || isReactive(data) || searched.has(data)) continue;
    searched.add(data);
    const isCollection = data instanceof Map || data instanceof Set;
    const entries: [unknown, unknown][] = isCollection ? [...data.entries()] : dataEntries(data);
    for (const [key, item] of entries) {
      if (typeof key === 'object') found.push(key);
      if (typeof item === 'object') found.push(item);
      if (!isCollection && isReactive(item)) Reflect.set(data, key as string, toRaw(item));
    }
    if (isCollection && entries.some((entry) => entry.some(isReactive))) {
      refill(
        data,
        entries.map(([key, item]) => [toRaw(key), toRaw(item)]),
      );
    }
  }
  return toRaw(value);
}

/** Replaces all that a Map or a Set holds. */
export function refill(
  target: Map<unknown, unknown> | Set<unknown>,
  entries: Iterable<[unknown, unknown]>,
): void {
  target.clear();
  for (const [key, item] of entries) {
    if (target instanceof Map) target.set(key, item);
    else target.add(item);
  }
}
