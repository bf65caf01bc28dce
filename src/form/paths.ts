/** Splits `items.0.qty` or `items[0][qty]` into keys. The `[]` of `tags[]` adds none. */
export function splitPath(path: string, limit = Infinity): string[] {
  const keys: string[] = [];
  let start = 0;
  for (let at = 0; at < path.length && keys.length < limit; at++) {
    const char = path[at];
    if (char !== '.' && char !== '[' && char !== ']') continue;
    if (at > start) keys.push(path.slice(start, at));
    start = at + 1;
  }
  if (start < path.length && keys.length < limit) keys.push(path.slice(start));
  return keys;
}

/** An entry named `x-row:items.0` says that the row is there, even if none of its fields is sent. */
export const ROW_PREFIX = 'x-row:';

export function isIndex(key: string): boolean {
  return /^(0|[1-9]\d*)$/.test(key);
}

/** By length first, since an index can be too long for a number. */
export function compareIndexes(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : 1);
}

/** A list or a plain object. Anything else, such as a date or a file, is one value. */
export function isContainer(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return true;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Reads own properties only, so that a name like `constructor` finds nothing by accident. */
export function ownValue(data: unknown, key: string): unknown {
  return isContainer(data) && Object.hasOwn(data, key) ? data[key] : undefined;
}

export function valueAt(data: unknown, keys: readonly string[]): unknown {
  return keys.reduce(ownValue, data);
}

/** Like `target[key] = value`, except that `__proto__` is a key like any other. */
export function setOwn(target: object, key: string | number, value: unknown): void {
  if (key !== '__proto__') (target as Record<string, unknown>)[key] = value;
  else
    Object.defineProperty(target, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
}

export function isEqual(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (!isContainer(a) || !isContainer(b)) return a === b || Object.is(a, b);
  if (Array.isArray(a) || Array.isArray(b)) {
    return (
      Array.isArray(a) &&
      Array.isArray(b) &&
      a.length === b.length &&
      a.findIndex((item, index) => !isEqual(item, b[index])) < 0
    );
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]))
  );
}

/** Puts `value` at `keys`, making lists for indexes and objects for other keys. */
export function setAt(data: object, keys: readonly string[], value: unknown): void {
  keys.forEach((key, depth) => {
    const next = keys[depth + 1];
    if (next === undefined) return setOwn(data, key, value);
    if (!isContainer(ownValue(data, key))) setOwn(data, key, isIndex(next) ? [] : {});
    data = ownValue(data, key) as object;
  });
}
