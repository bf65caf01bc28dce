import * as Vue from 'vue';
import type { ComputedRef } from 'vue';
import { stillCopy } from '../form/model/still-copy.js';
import { untrack } from '../signals/graph.js';
import { Observer } from '../signals/observer.js';
import { isSignal, type ReadonlySignal } from '../signals/signal.js';

/** Unlike `onScopeDispose`, it also runs at the end of a render on the server. */
function onEnd(cleanUp: () => void): void {
  Vue.watchSyncEffect((onCleanup) => onCleanup(cleanUp));
}

/**
 * Vue 3.4 runs no clean-up after a render on the server, so a subscription would leak. None is
 * needed there, because that version evaluates a computed afresh on every read.
 */
const isNeverEnded = (): boolean =>
  Vue.version.startsWith('3.4.') &&
  Vue.hasInjectionContext() &&
  Vue.inject(Vue.ssrContextKey, null) !== null;

/**
 * A ref that follows a signal, or a function that reads signals, state, forms and Vue's own refs.
 * It stops with the component or the effect scope.
 */
export function useSignalValue<T>(source: ReadonlySignal<T> | (() => T)): ComputedRef<T> {
  if (typeof source !== 'function' && !isSignal(source))
    throw new TypeError('useSignalValue() takes a signal, or a function that reads signals.');
  const read = (): T => stillCopy(typeof source === 'function' ? source() : source.value);
  const changes = Vue.shallowRef();
  const observer = new Observer(() => Vue.triggerRef(changes));
  let isStopped = isNeverEnded();
  onEnd(() => {
    isStopped = true;
    observer.stop();
  });
  return Vue.computed(() => {
    void changes.value;
    return isStopped ? untrack(read) : observer.track(read);
  });
}
