import type { Link } from 'alien-signals/system';
import { announceWrite } from './cycles.js';
import { DIRTY, MUTABLE } from './flags.js';
import { differ, propagate, recordRead, shallowPropagate, type Source } from './graph.js';
import { flush } from './scheduler.js';

/** A value that can be watched. */
export interface ReadonlySignal<T = unknown> {
  /** The value. Reading it in an effect, a computed or `render()` makes it a dependency. */
  readonly value: T;
  /** The value, without making it a dependency. */
  peek(): T;
}

export interface Signal<T = unknown> extends ReadonlySignal<T> {
  value: T;
}

/** What signals and computeds share. */
export abstract class SourceNode<T> implements Source, ReadonlySignal<T> {
  subs?: Link;
  subsTail?: Link;
  flags = MUTABLE;
  current: unknown;

  abstract readonly value: T;
  abstract peek(): T;
  abstract evaluate(): boolean;
  abstract refresh(): void;

  /** Keeps Vue from wrapping it in a proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return 'Signal';
  }

  toJSON(): T {
    return this.value;
  }

  toString(): string {
    return String(this.value);
  }

  protected evaluateAndTell(): void {
    if (this.evaluate() && this.subs) shallowPropagate(this.subs);
  }
}

export class SignalNode<T> extends SourceNode<T> {
  /** Kept apart from `current`, so that a write that is undone within a batch changes nothing. */
  #written: T;
  /** Added by the first `notify()`, which few signals ever get. */
  declare edition?: number;

  constructor(value: T) {
    super();
    this.current = this.#written = value;
  }

  get value(): T {
    if (this.flags & DIRTY) this.refresh();
    recordRead(this);
    return this.#written;
  }

  set value(value: T) {
    if (!differ(value, this.#written)) return;
    this.#written = value;
    // With no reader to compare them, the old value would only be kept from collection.
    if (!this.subs) this.current = value;
    this.#spread();
  }

  /** Tells readers of a change within the value. */
  notify(): void {
    this.current = {};
    this.edition = (this.edition ?? 0) + 1;
    this.#spread();
  }

  peek(): T {
    return this.#written;
  }

  refresh(): void {
    if (this.flags & DIRTY) this.evaluateAndTell();
  }

  evaluate(): boolean {
    this.flags = MUTABLE;
    return differ(this.current, (this.current = this.#written));
  }

  #spread(): void {
    this.flags = MUTABLE | DIRTY;
    announceWrite();
    if (this.subs) propagate(this.subs, false);
    flush();
  }
}

export function signal<T>(value: T): Signal<T>;
export function signal<T = undefined>(): Signal<T | undefined>;
export function signal(value?: unknown): Signal {
  return new SignalNode(value);
}

export function isSignal(value: unknown): value is ReadonlySignal {
  return value instanceof SourceNode;
}

/** Tells the readers of a revision counter that what it stands for has changed. */
export function bump(revision: Signal<number> | undefined): void {
  if (revision) revision.value = revision.peek() + 1;
}
