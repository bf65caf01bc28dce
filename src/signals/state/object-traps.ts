import { computed } from '../computed.js';
import { MISSING, type KeyTracker } from '../key-tracker.js';
import { readTraps } from '../read-traps.js';
import { batch } from '../scheduler.js';
import type { ReadonlySignal } from '../signal.js';
import { arrayMethod } from './array-methods.js';
import { proxies, toRaw } from './registry.js';

export type Wrap = <T>(value: T) => T;

type Key = string | symbol;

/** A getter counts as the value of its key. */
function held(data: object, key: Key): unknown {
  const descriptor = Reflect.getOwnPropertyDescriptor(data, key);
  return descriptor ? (descriptor.get ?? toRaw(descriptor.value)) : MISSING;
}

/** Beyond this many indexes an array may be mostly holes, and listing its keys is the shorter way. */
const LONG_CUT = 1000;

/** The indexes that a shorter length removes. */
function cutOff(array: unknown[], length: number): string[] {
  const count = array.length - length;
  return count > LONG_CUT
    ? Object.keys(array).filter((key) => Number(key) >= length)
    : Array.from({ length: count }, (_, at) => String(length + at));
}

export function objectTraps(data: object, tracker: KeyTracker, wrap: Wrap): ProxyHandler<object> {
  const isArray = Array.isArray(data);
  const getters = new WeakMap<object, ReadonlySignal>();
  const follow = (key: Key): void => tracker.follow(key, held(data, key));

  /** Runs `write`, and announces what it did to `key` and to an array's length. */
  const change = (key: Key, write: () => boolean, newLength?: unknown): boolean =>
    batch(() => {
      let keys = [key];
      if (isArray)
        keys = key === 'length' ? [key, ...cutOff(data, Number(newLength))] : [key, 'length'];
      const before = keys.map((each) => held(data, each));
      const isDone = write();
      keys.forEach((each, at) => tracker.replace(each, held(data, each), before[at]));
      return isDone;
    });

  return {
    ...readTraps(follow, () => tracker.followKeys()),

    get(_, key, proxy) {
      const descriptor = Reflect.getOwnPropertyDescriptor(data, key);
      if (!descriptor && isArray && key in Array.prototype)
        return arrayMethod(key, wrap) ?? Reflect.get(data, key);
      follow(key);
      const { get, writable, configurable, value } = descriptor ?? {};
      if (!descriptor) return Reflect.get(data, key);
      if (!get) return writable || configurable ? wrap(value) : value;
      if (!getters.has(get))
        getters.set(
          get,
          computed(() => get.call(proxies.get(data) ?? proxy)),
        );
      return getters.get(get)!.value;
    },

    set(_, key, value, proxy) {
      const descriptor = Reflect.getOwnPropertyDescriptor(data, key);
      if (descriptor && !('value' in descriptor))
        return batch(() => Reflect.set(data, key, value, proxy));
      // Defined and not assigned, so that `__proto__` is a key like any other.
      const attributes = descriptor ?? { writable: true, enumerable: true, configurable: true };
      return (
        attributes.writable! &&
        change(
          key,
          () => Reflect.defineProperty(data, key, { ...attributes, value: toRaw(value) }),
          value,
        )
      );
    },

    defineProperty: (_, key, descriptor) =>
      change(key, () => Reflect.defineProperty(data, key, descriptor), descriptor.value),
    deleteProperty: (_, key) => change(key, () => Reflect.deleteProperty(data, key)),
  };
}
