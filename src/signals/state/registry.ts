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

/** Takes the proxies out of data that is about to be stored, such as the result of a `filter`. */
export function unwrap<T>(value: T, seen?: Set<unknown>): T {
  if (raws.has(value as object)) return toRaw(value);
  if (!isData(value) || proxies.has(value) || seen?.has(value)) return value;
  (seen ??= new Set()).add(value);
  if (value instanceof Map || value instanceof Set) {
    const entries = [...value.entries()].map((entry) => entry.map((part) => unwrap(part, seen)));
    value.clear();
    for (const [key, item] of entries)
      void (value instanceof Map ? value.set(key, item) : value.add(item));
  } else {
    for (const [key, item] of dataEntries(value))
      if (unwrap(item, seen) !== item) Reflect.set(value, key, toRaw(item));
  }
  return value;
}
