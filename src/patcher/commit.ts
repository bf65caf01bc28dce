import type { Part } from 'lit-html';
import { reader } from '../signals/graph.js';
import { batch } from '../signals/scheduler.js';
import { authorError } from './errors.js';

let committer: object | undefined;

/**
 * Wraps lit-html's writing of a template. Signals that directives read meanwhile, as in a callback
 * of `repeat`, are dependencies of the template. Effects wait until the DOM is whole again.
 */
export function commit<T>(write: () => T): T {
  return batch(() => {
    const previous = committer;
    committer = reader;
    try {
      return write();
    } finally {
      committer = previous;
    }
  });
}

/**
 * Whether the present read comes from a template being written. `live()` reads the property it is
 * about to set, and a template that depended on that would undo each keystroke.
 */
export function isCommitting(): boolean {
  return committer !== undefined && committer === reader;
}

/**
 * Updates part of a template right after a write. The same write may have made the part obsolete,
 * as when it shows the name of a user who is now null, so a failure counts only if the part is
 * still there after the enclosing render.
 */
export function updateOrRetry(part: Part, update: () => void, isAlive: () => boolean): void {
  try {
    update();
  } catch {
    const retry = (): void => {
      try {
        if (isAlive()) batch(update);
      } catch (error) {
        const host = part.options?.host;
        throw host instanceof Element
          ? authorError(host.localName, 'failed to update', error)
          : error;
      }
    };
    // That render may be scheduled later in this flush, hence the second microtask.
    queueMicrotask(() => queueMicrotask(retry));
  }
}
