import { computed } from './computed.js';
import { effect } from './effect.js';
import { untrack } from './graph.js';
import { owner, scope } from './scope.js';
import { SignalNode, isSignal, type ReadonlySignal } from './signal.js';
import { isReactive } from './state/registry.js';
import { snapshot } from './state/snapshot.js';

export type WatchCallback<T> = (value: T, old: T) => unknown;

export type WatchHandlers<State> = { [Key in keyof State]?: WatchCallback<State[Key]> };

/**
 * What counts as a change besides another value: nothing, a `notify()`, or a write anywhere inside
 * the value. After such a write the old value is a copy.
 */
type Reach = 'value' | 'notified' | 'deep';

function watchValue<T>(read: () => T, callback: WatchCallback<T>, reach: Reach): () => void {
  const isDeep = reach === 'deep';
  let last: { value?: T; copy?: T } | undefined;
  return effect(() => {
    const previous = last;
    // Should the first read throw, the value that follows is news.
    last ??= {};
    const value = read();
    last = { value, copy: isDeep ? snapshot(value) : value };
    const isSame = Object.is(value, previous?.value);
    const isChange = !isSame || (isDeep ? isReactive(value) : reach === 'notified');
    if (!previous || !isChange) return;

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
    // As a computed, a function that gives the same again leaves the last callback's effects be.
    const cell = typeof source === 'function' ? computed(source as () => unknown) : source;
    if (isSignal(cell))
      return watchValue(
        () => cell.value,
        callback,
        cell instanceof SignalNode ? 'notified' : 'value',
      );
    if (isReactive(source)) return watchValue(() => source, callback, 'deep');
  } else if (isReactive(source) && callback) {
    return scope(() => {
      for (const [key, handler] of Object.entries(callback))
        if (handler) watchValue(() => Reflect.get(source, key), handler, 'deep');
    });
  }
  throw new TypeError(
    'watch() takes a signal, a function or a state, and a callback. A state may have an object of handlers.',
  );
}
