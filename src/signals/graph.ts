import { createReactiveSystem, type Link, type ReactiveNode } from 'alien-signals/system';
import { DIRTY, PENDING, RUNNING } from './flags.js';

/** A node that is read: a signal or a computed. */
export interface Source extends ReactiveNode {
  /** The value as of the last `evaluate()`. */
  current: unknown;
  /** Counts the changes that left `current` the same object. */
  edition?: number;
  /** Brings `current` up to date, and says whether it changed. */
  evaluate(): boolean;
  /** Updates if need be, and marks readers dirty if that changed anything. */
  refresh(): void;
  /** Called when the last reader has left. */
  unwatched?(): void;
}

export const { link, unlink, propagate, checkDirty, shallowPropagate } =
  /* @__PURE__ */ createReactiveSystem({
    update: (node) => (node as Source).evaluate(),
    notify: (node) => (node as ReactiveNode & { notify(): void }).notify(),
    unwatched: (node) => (node as Source).unwatched?.(),
  });

/** The node whose reads are being recorded. */
export let reader: ReactiveNode | undefined;

/** Tells links made in this run from those of earlier runs. */
let run = 0;

/** Returns the reader that was replaced, for the caller to restore. */
export function setReader(node: ReactiveNode | undefined): ReactiveNode | undefined {
  const previous = reader;
  reader = node;
  return previous;
}

export function recordRead(source: Source): void {
  if (reader !== undefined) link(source, reader, run);
}

/** Starts recording `node`'s dependencies afresh. Returns the reader that was replaced. */
export function startRun(node: ReactiveNode, flags: number): ReactiveNode | undefined {
  run++;
  node.depsTail = undefined;
  node.flags = flags | RUNNING;
  return setReader(node);
}

/** Drops the dependencies that this run did not read again. */
export function endRun(node: ReactiveNode, previous: ReactiveNode | undefined): void {
  reader = previous;
  node.flags &= ~RUNNING;
  unlinkFrom(node.depsTail === undefined ? node.deps : node.depsTail.nextDep);
}

export function unlinkFrom(first: Link | undefined): void {
  while (first !== undefined) first = unlink(first);
}

/** Whether a dependency really changed. Evaluates computeds upstream as far as that takes. */
export function isStale(node: ReactiveNode): boolean {
  if (node.flags & DIRTY) return true;
  if (!(node.flags & PENDING)) return false;
  if (node.deps && checkDirty(node.deps, node)) return true;
  node.flags &= ~PENDING;
  return false;
}

/** The opposite of `Object.is`, which V8 calls instead of inlining. Only NaN is not itself. */
export function differ(one: unknown, other: unknown): boolean {
  return one === other ? one === 0 && !Object.is(one, other) : one === one || other === other;
}

/** Runs `fn` without making what it reads a dependency. */
export function untrack<T>(fn: () => T): T {
  const previous = setReader(undefined);
  try {
    return fn();
  } finally {
    reader = previous;
  }
}
