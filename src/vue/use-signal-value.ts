import { computed, shallowRef, triggerRef, watchSyncEffect, type ComputedRef } from 'vue';
import { isView } from '../form/view.js';
import { untrack } from '../signals/graph.js';
import { Observer } from '../signals/observer.js';
import { isSignal, type ReadonlySignal } from '../signals/signal.js';
import { snapshot } from '../signals/state/snapshot.js';

/** Vue would see no change in a state or a form's view, which stays the same object. */
function toPlain<T>(value: T): T {
  if (!isView(value)) return snapshot(value);
  if (Array.isArray(value)) return value.map(toPlain) as T;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toPlain(item)])) as T;
}

/** Unlike `onScopeDispose`, it also runs at the end of a render on the server. */
export function onEnd(cleanUp: () => void): void {
  watchSyncEffect((onCleanup) => onCleanup(cleanUp));
}

/**
 * A ref that follows a signal, or a function that reads signals, state, forms and Vue's own refs.
 * It stops with the component or the effect scope.
 */
export function useSignalValue<T>(source: ReadonlySignal<T> | (() => T)): ComputedRef<T> {
  if (typeof source !== 'function' && !isSignal(source))
    throw new TypeError('useSignalValue() takes a signal, or a function that reads signals.');
  const read = (): T => toPlain(typeof source === 'function' ? source() : source.value);
  const changes = shallowRef();
  const observer = new Observer(() => triggerRef(changes));
  let isStopped = false;
  onEnd(() => {
    isStopped = true;
    observer.stop();
  });
  return computed(() => {
    void changes.value;
    return isStopped ? untrack(read) : observer.track(read);
  });
}
