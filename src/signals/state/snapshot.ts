import { dataEntries, isReactive } from './registry.js';

/** A deep, plain copy of a state, without its getters. Making it reads, and so follows, all of it. */
export function snapshot<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!isReactive(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const source = value as object;
  const copy =
    source instanceof Map
      ? new Map()
      : source instanceof Set
        ? new Set()
        : Array.isArray(source)
          ? Array(source.length)
          : {};
  copies.set(value, copy);

  if (copy instanceof Map)
    for (const [key, item] of source as Map<unknown, unknown>)
      copy.set(snapshot(key, copies), snapshot(item, copies));
  else if (copy instanceof Set)
    for (const item of source as Set<unknown>) copy.add(snapshot(item, copies));
  else {
    for (const [key, item] of dataEntries(source)) {
      Object.defineProperty(copy, key, {
        value: snapshot(item, copies),
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
  }
  return copy as T;
}
