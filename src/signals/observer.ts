import type { Link, ReactiveNode } from 'alien-signals/system';
import { DIRTY, PENDING, RUNNING, WATCHING } from './flags.js';
import { endRun, isStale, setReader, startRun, unlinkFrom, type Source } from './graph.js';
import { derivations, effects, endBatch, startBatch, type Job, type Queue } from './scheduler.js';
import { setOwner, type Scope } from './scope.js';

/**
 * Records what a function reads, and calls `onChange` once any of it has changed. It then stays
 * silent until the next `track`. Effects, renders, template bindings and rules are built on it.
 */
export class Observer implements ReactiveNode, Job {
  deps?: Link;
  depsTail?: Link;
  flags = 0;
  runs = 0;
  round = 0;
  isQueued = false;
  readonly queue: Queue;
  #isStopped = false;
  readonly #onChange: () => void;

  /** A derivation maintains state for others to read, and so is told ahead of effects. */
  constructor(onChange: () => void, isDerivation = false) {
    this.queue = isDerivation ? derivations : effects;
    this.#onChange = onChange;
  }

  /** Runs `fn`, whose reads replace the dependencies and whose effects belong to `scope`. */
  track<T>(fn: () => T, scope?: Scope): T {
    startBatch();
    try {
      return this.trackInBatch(fn, scope);
    } finally {
      endBatch();
    }
  }

  /** `track`, for a caller that is in a batch already, as every job is. */
  trackInBatch<T>(fn: () => T, scope?: Scope): T {
    this.isQueued = this.#isStopped = false;
    const previousReader = startRun(this, WATCHING);
    const previousOwner = setOwner(scope);
    try {
      return fn();
    } finally {
      setOwner(previousOwner);
      endRun(this, previousReader);
      if (this.#isStopped) this.stop();
      // The graph does not notify a running node of its own writes.
      else if (this.flags & (DIRTY | PENDING)) this.notify();
    }
  }

  /** Adds what `fn` reads to the dependencies, for work that goes on after `track` returned. */
  trackMore<T>(fn: () => T): T {
    const previous = setReader(this.#isStopped ? undefined : this);
    try {
      return fn();
    } finally {
      setReader(previous);
    }
  }

  /** Forgets the dependencies, until the next `track`. */
  stop(): void {
    this.#isStopped = true;
    this.isQueued = false;
    this.flags &= RUNNING;
    unlinkFrom(this.deps);
  }

  /** Acts as if a dependency had changed. */
  invalidate(): void {
    this.#isStopped = false;
    this.flags |= DIRTY;
    if (!(this.flags & RUNNING)) this.notify();
  }

  notify(): void {
    this.flags &= ~WATCHING;
    this.queue.add(this);
  }

  execute(): void {
    const hasChanged = isStale(this);
    if (this.#isStopped) return;
    if (hasChanged) this.#onChange();
    else this.flags = WATCHING;
  }

  skip(): void {
    // A computed that stays marked would not pass the next write on.
    for (let each = this.deps; each; each = each.nextDep) (each.dep as Source).refresh();
    this.flags = WATCHING;
  }
}

/**
 * Runs `derive` now, and again ahead of effects when what it read changes. It belongs to no scope:
 * it lasts until stopped, or as long as what it reads.
 */
export function derivation(derive: () => void): Observer {
  const observer: Observer = new Observer(() => observer.track(derive), true);
  observer.track(derive);
  return observer;
}
