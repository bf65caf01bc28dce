import type { ReactiveNode } from 'alien-signals/system';
import { DIRTY, MUTABLE, SELF_WRITTEN } from './flags.js';
import { propagate, recordRead, shallowPropagate, type Source } from './graph.js';

export class CycleError extends Error {}

/**
 * The computeds that are running. Each stays marked dirty meanwhile, so that a check for changes
 * that comes round to it calls its `evaluate()` instead of trusting its old value.
 */
export const computing: ReactiveNode[] = [];

/** A source that every write changes. */
const anyWrite: Source = {
  flags: MUTABLE,
  current: 0,
  evaluate: () => true,
  refresh() {
    // A parked reader has missed the writes, so it must never find this unchanged.
    this.current = {};
  },
};

export function announceWrite(): void {
  // The graph ignores dirty nodes, yet a computed that writes to its own input must be marked.
  for (const node of computing) if (!(node.flags & SELF_WRITTEN)) node.flags &= ~DIRTY;
  if (anyWrite.subs) {
    propagate(anyWrite.subs, false);
    shallowPropagate(anyWrite.subs);
  }
}

/**
 * Refuses the read of a computed that is running. A link to it would close a loop in the graph, so
 * the reader tries again after any write instead.
 */
export function refuseCycle(): never {
  recordRead(anyWrite);
  throw new CycleError('Cycle detected: a computed reads its own value.');
}
