import type { KeyTracker } from '../key-tracker.js';

export const proxies = new WeakMap<object, object>();
export const raws = new WeakMap<object, object>();
/** By raw object. */
export const trackers = new WeakMap<object, KeyTracker>();

/** Whether `value` was made by `state()`, or read from such an object. */
export function isReactive(value: unknown): boolean {
  return raws.has(value as object);
}

/** The data behind a state. Reading and writing it goes unnoticed. It may hold other states. */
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
