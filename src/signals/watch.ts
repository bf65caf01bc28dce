import { effect } from './effect.js';
import { untrack } from './graph.js';
import { owner, scope } from './scope.js';
import { isSignal, type ReadonlySignal } from './signal.js';
import { isReactive } from './state/registry.js';
import { snapshot } from './state/snapshot.js';

export type WatchCallback<T> = (value: T, old: T) => unknown;

export type WatchHandlers<State> = { [Key in keyof State]?: WatchCallback<State[Key]> };

/** With `isDeep`, a change inside the value counts too, and the old value is then a copy. */
function watchValue<T>(read: () => T, callback: WatchCallback<T>, isDeep: boolean): () => void {
  let last: { value?: T; copy?: T } | undefined;
  return effect(() => {
    const previous = last;
    // Should the first read throw, the value that follows is news.
    last ??= {};
    const value = read();
    last = { value, copy: isDeep ? snapshot(value) : value };
    const isSame = Object.is(value, previous?.value);
    if (!previous || (isSame && !(isDeep && isReactive(value)))) return;

    const watcher = owner!;
    const result = untrack(() => callback(value, (isSame ? previous.copy : previous.value) as T));
    if (result instanceof Promise) result.catch((error) => watcher.fail(error));
  });
}

/** Calls back with the new and the old value after each change, but not at the start. */
export function watch<T>(
  source: ReadonlySignal<T> | (() => T),
  callback: WatchCallback<T>,
): () => void;
/** Watches a state at any depth: as a whole, or with a handler for each key. */
export function watch<State extends object>(
  source: State,
  callback: WatchCallback<State> | WatchHandlers<State>,
): () => void;
export function watch(
  source: object,
  callback: WatchCallback<unknown> | WatchHandlers<Record<string, unknown>>,
): () => void {
  if (typeof callback === 'function') {
    if (isSignal(source)) return watchValue(() => source.value, callback, false);
    if (typeof source === 'function') return watchValue(source as () => unknown, callback, false);
    if (isReactive(source)) return watchValue(() => source, callback, true);
  } else if (isReactive(source) && callback) {
    return scope(() => {
      for (const [key, handler] of Object.entries(callback))
        if (handler) watchValue(() => Reflect.get(source, key), handler, true);
    });
  }
  throw new TypeError(
    'watch() takes a signal, a function or a state, and a callback. A state may have an object of handlers.',
  );
}
