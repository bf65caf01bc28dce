import * as React from 'react';
import { stillCopy } from '../form/model/still-copy.js';
import { computed } from '../signals/computed.js';
import { isSignal, type ReadonlySignal } from '../signals/signal.js';
import { useSource } from './use-source.js';

/**
 * The value of a signal, or of a function that reads signals, a state or a form. The component
 * renders again when that value changes.
 */
export function useSignalValue<T>(source: ReadonlySignal<T> | (() => T)): T {
  const box = React.useMemo(() => {
    const cell = typeof source === 'function' ? computed(source) : source;
    if (!isSignal(cell)) {
      throw new TypeError(
        'useSignalValue() takes a signal, or a function such as () => form.isValid.',
      );
    }
    // In a box, so that a `notify()`, which leaves the value the same object, is a change too.
    return computed(() => ({ value: stillCopy(cell.value) }));
  }, [source]);
  return useSource(box).value;
}
