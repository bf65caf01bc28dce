import * as React from 'react';
import { Observer } from '../signals/observer.js';
import type { ReadonlySignal } from '../signals/signal.js';

function subscribe(source: ReadonlySignal, onChange: () => void): () => void {
  // Unlike an effect, an observer does not end with whatever scope React was called in.
  const observer = new Observer(() => {
    follow();
    onChange();
  });
  function follow(): void {
    try {
      observer.track(() => source.value);
    } catch {
      // React reads it next, and so the error reaches a boundary and not the signal's writer.
    }
  }
  follow();
  return () => observer.stop();
}

/** Reads a signal as an external store. */
export function useSource<T>(source: ReadonlySignal<T>): T {
  const store = React.useMemo(
    () => ({
      subscribe: (onChange: () => void) => subscribe(source, onChange),
      read: () => source.peek(),
    }),
    [source],
  );
  return React.useSyncExternalStore(store.subscribe, store.read, store.read);
}
