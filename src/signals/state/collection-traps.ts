import { MISSING, type KeyTracker } from '../key-tracker.js';
import { batch } from '../scheduler.js';
import type { Wrap } from './object-traps.js';
import { proxies, toRaw } from './registry.js';

type Collection = Map<unknown, unknown> | Set<unknown>;

/** The methods of a Map or a Set work only on the real one, so each has a stand-in. */
export function collectionTraps(
  data: Collection,
  tracker: KeyTracker,
  wrap: Wrap,
): ProxyHandler<Collection> {
  /** Keys are looked up raw, but a Set that was filled elsewhere may hold their proxies. */
  const asHeld = (key: unknown): unknown => {
    const proxy = proxies.get(key as object);
    return proxy && data.has(proxy) ? proxy : key;
  };

  const held = (key: unknown): unknown =>
    !data.has(asHeld(key)) ? MISSING : data instanceof Map ? toRaw(data.get(asHeld(key))) : key;

  const read = (key: unknown): unknown => {
    const value = held(key);
    tracker.follow(key, value);
    return value;
  };

  const write = (key: unknown, value: unknown): boolean =>
    batch(() => {
      const old = held(key);
      if (Object.is(old, value)) return false;
      if (value === MISSING) data.delete(asHeld(key));
      else if (data instanceof Map) data.set(asHeld(key), value);
      else data.add(key);
      tracker.replace(key, value, old);
      return true;
    });

  function* walk<T>(pick: (key: unknown) => T): Generator<T> {
    tracker.followKeys();
    for (const key of data.keys()) yield pick(toRaw(key));
  }

  const valueAt = (key: unknown): unknown => wrap(data instanceof Map ? read(key) : key);
  const entries = (): Iterable<unknown[]> => walk((key) => [wrap(key), valueAt(key)]);
  const values = (): Iterable<unknown> => walk(valueAt);

  const methods: Record<
    string | symbol,
    (this: Map<unknown, unknown>, ...parameters: never[]) => unknown
  > = {
    has: (key: unknown) => read(toRaw(key)) !== MISSING,
    get: (key: unknown) => (read(toRaw(key)) === MISSING ? undefined : valueAt(toRaw(key))),
    set(key: unknown, value: unknown) {
      write(toRaw(key), toRaw(value));
      return this;
    },
    add(item: unknown) {
      write(toRaw(item), toRaw(item));
      return this;
    },
    getOrInsert(key: unknown, value: unknown) {
      return (this.has(key) ? this : this.set(key, value)).get(key);
    },
    getOrInsertComputed(key: unknown, make: (key: unknown) => unknown) {
      return (this.has(key) ? this : this.set(key, make(key))).get(key);
    },
    delete: (key: unknown) => write(toRaw(key), MISSING),
    clear: () => batch(() => [...data.keys()].forEach((key) => write(toRaw(key), MISSING))),
    forEach(visit: (...entry: unknown[]) => void, thisArgument: unknown) {
      for (const [key, value] of entries()) visit.call(thisArgument, value, key, this);
    },
    keys: () => walk(wrap),
    values,
    entries,
    [Symbol.iterator]: data instanceof Map ? entries : values,
  };

  return {
    get(_, name) {
      const member = Reflect.get(data, name);
      if (member !== undefined && Object.hasOwn(methods, name)) return methods[name];
      if (name === 'size') tracker.followKeys();
      if (typeof member !== 'function' || name in Object.prototype) return member;
      // The rest, such as `union`, only read. As proxies, the items of any two Sets compare right.
      return (other: unknown) =>
        member.call(
          new Set(walk(wrap)),
          other instanceof Set ? new Set([...other].map(wrap)) : other,
        );
    },
  };
}
