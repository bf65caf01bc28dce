import { untrack } from './graph.js';
import { batch, deferFailure } from './scheduler.js';

/** The effect or scope that is running, which owns the effects and scopes made now. */
export let owner: Scope | undefined;

/** Returns the owner that was replaced, for the caller to restore. */
export function setOwner(scope: Scope | undefined): Scope | undefined {
  const previous = owner;
  owner = scope;
  return previous;
}

export function withOwner<T>(scope: Scope | undefined, fn: () => T): T {
  const previous = setOwner(scope);
  try {
    return fn();
  } finally {
    owner = previous;
  }
}

/** Runs `fn` as if no effect were running: what it reads and makes belongs to no one. */
export function isolate<T>(fn: () => T): T {
  return withOwner(undefined, () => untrack(fn));
}

function failLater(scope: Scope, error: unknown): void {
  try {
    scope.fail(error);
  } catch (uncaught) {
    deferFailure(uncaught);
  }
}

/** A function to call, or an inner scope to dispose of. */
type Cleanup = Scope | (() => void);

function runCleanups(scope: Scope, cleanups: Set<Cleanup>): boolean {
  let isClean = true;
  batch(() => {
    for (const cleanup of [...cleanups].reverse()) {
      try {
        isolate(cleanup instanceof Scope ? () => cleanup.dispose() : cleanup);
      } catch (error) {
        isClean = false;
        failLater(scope, error);
      }
    }
  });
  return isClean;
}

/** A lifetime: clean-ups that run together, newest first. */
export class Scope {
  isDisposed = false;
  /** Makes it a boundary, which takes the errors of all inside it. */
  onFailure: ((error: unknown) => void) | undefined;
  #cleanups: Set<Cleanup> | undefined;

  constructor(readonly parent: Scope | undefined) {
    parent?.collect(this);
  }

  dispose(): void {
    this.isDisposed = true;
    if (this.parent) this.parent.#cleanups?.delete(this);
    this.cleanUp();
  }

  get isEmpty(): boolean {
    return !this.#cleanups;
  }

  collect(cleanup: Cleanup): void {
    (this.#cleanups ??= new Set()).add(cleanup);
  }

  /** Hands an error to the nearest boundary. Throws it if there is none. */
  fail(error: unknown): void {
    if (this.onFailure) {
      try {
        return this.onFailure(error);
      } catch (thrown) {
        error = thrown;
      }
    }
    if (!this.parent) throw error;
    this.parent.fail(error);
  }

  /** Runs every clean-up, also when one throws, and says whether all went well. */
  cleanUp(): boolean {
    const cleanups = this.#cleanups;
    if (cleanups === undefined) return true;
    this.#cleanups = undefined;
    return runCleanups(this, cleanups);
  }

  /** Calls `start`. If that throws the caller never gets the disposer, so nothing may live on. */
  open(start: () => void): () => void {
    try {
      start();
    } catch (error) {
      this.dispose();
      throw error;
    }
    return () => this.dispose();
  }
}

/**
 * Runs `fn`, and returns one disposer for all the effects and scopes made inside it. `collect` adds
 * other clean-ups, then or later; it runs one at once if the scope has ended.
 */
export function scope(fn: (collect: (cleanup: unknown) => void) => void): () => void {
  const made = new Scope(owner);
  const collect = (cleanup: unknown): void => {
    if (typeof cleanup === 'function') made.collect(() => cleanup());
    if (made.isDisposed) made.cleanUp();
  };
  return made.open(() => withOwner(made, () => fn(collect)));
}
