/** The traps that make a proxy's reads reactive. `follow` subscribes to one key. */
export function readTraps<T extends object>(
  follow: (key: string | symbol) => unknown,
  followKeys: () => unknown,
): ProxyHandler<T> {
  return {
    has(data, key) {
      follow(key);
      return key in data;
    },
    getOwnPropertyDescriptor(data, key) {
      // `Object.keys` asks this of every key, and must not come to depend on their values.
      followKeys();
      return Reflect.getOwnPropertyDescriptor(data, key);
    },
    ownKeys(data) {
      followKeys();
      return Reflect.ownKeys(data);
    },
  };
}
