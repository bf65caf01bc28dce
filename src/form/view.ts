/**
 * A read-only, reactive face of `data`. The data itself is the proxy's target, so that a console
 * shows it. `read` gives one key's value and `followKeys` subscribes to the set of keys.
 */
export function createView<T extends object>(
  data: T,
  read: (key: string) => unknown,
  followKeys: () => void,
): T {
  const refuse = (): never => {
    throw new TypeError("A form's state is read-only. Change it with setValue() and the like.");
  };
  return new Proxy(data, {
    get(_, key) {
      const value = typeof key === 'string' ? read(key) : undefined;
      return value === undefined ? Reflect.get(data, key) : value;
    },
    has(_, key) {
      if (typeof key === 'string') read(key);
      return key in data;
    },
    getOwnPropertyDescriptor(_, key) {
      if (typeof key === 'string') read(key);
      return Reflect.getOwnPropertyDescriptor(data, key);
    },
    ownKeys() {
      followKeys();
      return Reflect.ownKeys(data);
    },
    set: refuse,
    deleteProperty: refuse,
    defineProperty: refuse,
  });
}
