import { readTraps } from '../signals/key-tracker.js';

function refuse(): never {
  throw new TypeError("A form's state is read-only. Change it with setValue() and the like.");
}

/**
 * A read-only, reactive face of `data`. The data itself is the proxy's target, so that a console
 * shows it. `read` gives one key's value and `followKeys` subscribes to the set of keys.
 */
export function createView<T extends object>(
  data: T,
  read: (key: string) => unknown,
  followKeys: () => void,
): T {
  const follow = (key: string | symbol): unknown =>
    typeof key === 'string' ? read(key) : undefined;
  return new Proxy(data, {
    ...readTraps(follow, followKeys),
    get: (_, key) => follow(key) ?? Reflect.get(data, key),
    set: refuse,
    deleteProperty: refuse,
    defineProperty: refuse,
  });
}
