import { KeyTracker } from '../key-tracker.js';
import { collectionTraps } from './collection-traps.js';
import { objectTraps } from './object-traps.js';
import { isData, isReactive, proxies, raws, trackers } from './registry.js';

function wrap<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  let proxy = proxies.get(value);
  if (!proxy) {
    if (isReactive(value) || !isData(value) || Object.isFrozen(value)) return value;
    const tracker = new KeyTracker();
    const isCollection = value instanceof Map || value instanceof Set;
    proxy = new Proxy<object>(
      value,
      isCollection ? collectionTraps(value, tracker, wrap) : objectTraps(value, tracker, wrap),
    );
    proxies.set(value, proxy);
    raws.set(proxy, value);
    trackers.set(value, tracker);
  }
  return proxy as T;
}

/** Makes a plain object, an array, a Map or a Set deeply reactive. Its getters are cached. */
export function state<T extends object>(data: T): T {
  const reactive = wrap(data);
  if (isReactive(reactive)) return reactive;
  throw new TypeError(
    'state() takes a plain object, an array, a Map or a Set that is not frozen. Put anything else in a signal().',
  );
}
