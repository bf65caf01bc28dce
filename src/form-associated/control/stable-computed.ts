import { isEqual } from '../../form/paths.js';
import { computed } from '../../signals/computed.js';
import type { ReadonlySignal } from '../../signals/signal.js';

/** A computed that keeps its last result when the new one is equal data, and so wakes no reader. */
export function stableComputed<T>(read: () => T): ReadonlySignal<T> {
  let last: T;
  return computed(() => {
    const value = read();
    return isEqual(value, last) ? last : (last = value);
  });
}
