import type { Link } from 'alien-signals/system';
import { CycleError, computing, refuseCycle } from './cycles.js';
import { DIRTY, MUTABLE, PENDING, RUNNING, SELF_WRITTEN } from './flags.js';
import {
  differ,
  endRun,
  isStale,
  link,
  recordRead,
  startRun,
  unlinkFrom,
  type Source,
} from './graph.js';
import { endBatch, startBatch } from './scheduler.js';
import { setOwner } from './scope.js';
import { SourceNode, type ReadonlySignal } from './signal.js';
import { raws } from './state/registry.js';

/** Stands in `current` for a thrown error, which is then cached and compared like a value. */
class Failure {
  constructor(readonly error: unknown) {}
}

/** A dependency of a parked computed, as it was last seen. */
interface Input {
  source: Source;
  seen: unknown;
  edition: number | undefined;
  next: Input | undefined;
}

/**
 * A source holds its readers strongly, so a computed that nothing watches would live, with all its
 * closure holds, as long as its sources. Such computeds are unlinked once the stack is empty.
 */
const idle: ComputedNode<unknown>[] = [];

function parkIdle(): void {
  // Parking one computed can leave its sources idle, which extends this loop.
  for (const node of idle) node.park();
  idle.length = 0;
}

class ComputedNode<T> extends SourceNode<T> {
  deps?: Link;
  depsTail?: Link;
  readonly #compute: () => T;
  #isIdle = false;
  /** While parked: the first dependency. Knowing what each was keeps the cache usable. */
  #inputs: Input | undefined;

  constructor(compute: () => T) {
    super();
    this.flags = MUTABLE | DIRTY;
    this.#compute = compute;
  }

  get value(): T {
    if (this.flags !== MUTABLE) this.refresh();
    recordRead(this);
    return this.#result();
  }

  set value(_: T) {
    throw new TypeError('A computed is read-only. Write to a signal that it reads.');
  }

  peek(): T {
    this.refresh();
    return this.#result();
  }

  refresh(): void {
    if (this.flags & RUNNING) refuseCycle();
    if (!(this.flags & (DIRTY | PENDING))) return;
    // Effects of a write made while computing must wait: they might read this very node.
    startBatch();
    try {
      if (this.#inputs) this.#wake();
      if (isStale(this)) this.evaluateAndTell();
    } finally {
      endBatch();
    }
  }

  evaluate(): boolean {
    if (this.flags & RUNNING) refuseCycle();
    const before = this.current;
    const previousReader = startRun(this, MUTABLE | DIRTY);
    computing.push(this);
    const previousOwner = setOwner(undefined);
    try {
      this.current = this.#compute();
    } catch (error) {
      // A cycle is retried after every write, and finding it again is no news to readers.
      if (!(
        error instanceof CycleError &&
        before instanceof Failure &&
        before.error instanceof CycleError
      )) {
        this.current = new Failure(error);
      }
    }
    setOwner(previousOwner);
    computing.pop();
    if (!(this.flags & SELF_WRITTEN)) this.flags = MUTABLE;
    endRun(this, previousReader);
    if (this.subs === undefined) this.unwatched();
    return differ(before, this.current);
  }

  unwatched(): void {
    if (this.#isIdle) return;
    this.#isIdle = true;
    // In a browser, a promise costs a fraction of what `queueMicrotask` does.
    if (idle.push(this) === 1) void Promise.resolve().then(parkIdle);
  }

  park(): void {
    this.#isIdle = false;
    // With no dependencies, nothing holds it.
    if (this.subs || !this.deps) return;
    if (!(this.flags & DIRTY)) {
      for (let each = this.depsTail; each; each = each.prevDep) {
        const source = each.dep as Source;
        this.#inputs = {
          source,
          seen: source.current,
          edition: source.edition,
          next: this.#inputs,
        };
      }
    }
    this.flags = MUTABLE | DIRTY;
    unlinkFrom(this.deps);
  }

  /**
   * Links it again, with all that is parked upstream, and leaves the graph to find what changed.
   * A loop, since a chain of computeds can be longer than the stack is deep.
   */
  #wake(): void {
    const waking = new Set<ComputedNode<unknown>>([this]);
    for (const node of waking) {
      node.flags = MUTABLE | PENDING;
      for (let input = node.#inputs; input; input = input.next) {
        const { source, seen, edition } = input;
        if (!(source instanceof ComputedNode)) source.refresh();
        else if (source.#inputs) waking.add(source);
        if (differ(source.current, seen) || input.source.edition !== edition) node.flags |= DIRTY;
        link(source, node, 0);
      }
      node.#inputs = undefined;
    }
    this.unwatched();
  }

  #result(): T {
    if (this.current instanceof Failure) throw this.current.error;
    return this.current as T;
  }
}

export type ComputedValues<Definitions> = {
  readonly [Name in keyof Definitions]: Definitions[Name] extends (state: never) => infer T
    ? T
    : never;
};

/** A value derived from signals: computed when read, and cached until one of them changes. */
export function computed<T>(compute: () => T): ReadonlySignal<T>;
/** Adds getters to a state, which caches them. Each gets the state as its argument and as `this`. */
export function computed<
  State extends object,
  Definitions extends Record<string, (state: State) => unknown>,
>(
  state: State,
  definitions: Definitions & ThisType<State & ComputedValues<Definitions>>,
): State & ComputedValues<Definitions>;
export function computed(
  source: object,
  definitions?: Record<string, (state: object) => unknown>,
): object {
  if (typeof source === 'function') return new ComputedNode(source as () => unknown);
  if (!raws.has(source) || !definitions)
    throw new TypeError('computed() takes a function, or a state and its new getters.');
  for (const [name, compute] of Object.entries(definitions)) {
    if (Object.hasOwn(source, name)) throw new TypeError(`The state already has a "${name}".`);
    Object.defineProperty(source, name, {
      get: () => compute.call(source, source),
      enumerable: true,
      configurable: true,
    });
  }
  return source;
}
