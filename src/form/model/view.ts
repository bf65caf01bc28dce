import { readTraps } from '../../signals/read-traps.js';

const views = /* @__PURE__ */ new WeakSet<object>();

export function isView(value: unknown): value is object {
  return views.has(value as object);
}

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
  const view = new Proxy(data, {
    ...readTraps(follow, followKeys),
    get: (_, key) => follow(key) ?? Reflect.get(data, key),
    set: refuse,
    deleteProperty: refuse,
    defineProperty: refuse,
  });
  views.add(view);
  return view;
}
