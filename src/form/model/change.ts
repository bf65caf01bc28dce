import { untrack } from '../../signals/graph.js';
import { transaction } from '../../signals/scheduler.js';

/** A change to a form: it reads nothing reactively, and errors are current when it returns. */
export function change<T>(apply: () => T): T {
  return transaction(() => untrack(apply));
}
