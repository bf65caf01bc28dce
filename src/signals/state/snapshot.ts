import { dataEntries, isReactive, refill } from './registry.js';

function emptyLike(source: object): object {
  if (source instanceof Map) return new Map();
  if (source instanceof Set) return new Set();
  return Array.isArray(source) ? Array(source.length) : {};
}

/** A deep, plain copy of a state, without its getters. Making it reads, and so follows, all of it. */
export function snapshot<T>(value: T): T {
  const copies = new Map<object, object>();
  const copyOf = (part: unknown): unknown => {
    if (!isReactive(part)) return part;
    const source = part as object;
    if (!copies.has(source)) copies.set(source, emptyLike(source));
    return copies.get(source);
  };

  const result = copyOf(value) as T;
  // Filling one copy adds those inside it to this loop, so depth costs no stack.
  for (const [source, copy] of copies) {
    if (copy instanceof Map || copy instanceof Set) {
      const entries = [...(source as typeof copy).entries()];
      refill(
        copy,
        entries.map(([key, item]) => [copyOf(key), copyOf(item)]),
      );
      continue;
    }
    for (const [key, item] of dataEntries(source)) {
      // Defined and not assigned, so that `__proto__` is a key like any other.
      Object.defineProperty(copy, key, {
        value: copyOf(item),
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
  }
  return result;
}
