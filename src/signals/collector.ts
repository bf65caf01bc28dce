export interface Collector {
  /** Ignores what is not a function. After `cleanup`, runs it at once. */
  add(cleanup: unknown): Collector;
  /** Runs them all once, in the order given. One that throws is logged, and stops no other. */
  cleanup(): void;
  /** Stays as it is until `cleanup` has ended. */
  readonly size: number;
  readonly disposed: boolean;
}

function attempt(cleanup: () => void): void {
  try {
    cleanup();
  } catch (error) {
    console.error(error);
  }
}

/** Gathers clean-ups that have no scope to belong to. */
export function collector(): Collector {
  let cleanups: (() => void)[] = [];
  let isDisposed = false;
  const made: Collector = {
    add(cleanup) {
      if (typeof cleanup !== 'function') return made;
      if (isDisposed) attempt(cleanup as () => void);
      else cleanups.push(cleanup as () => void);
      return made;
    },
    cleanup() {
      if (isDisposed) return;
      isDisposed = true;
      cleanups.forEach(attempt);
      cleanups = [];
    },
    get size() {
      return cleanups.length;
    },
    get disposed() {
      return isDisposed;
    },
  };
  return made;
}
