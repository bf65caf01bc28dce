import type { Part } from 'lit-html';
import { PartType } from 'lit-html/directive.js';
import { surviveTranslation } from '../lit-internals/translation.js';
import { reader } from '../signals/graph.js';
import { batch, endBatch, startBatch } from '../signals/scheduler.js';
import { setOwner } from '../signals/scope.js';
import { authorError } from './errors.js';

// Here, since whatever writes a template comes through this module.
surviveTranslation();

let committer: object | undefined;

/**
 * Wraps lit-html's writing of a template. Signals that directives read meanwhile, as in a callback
 * of `repeat`, are dependencies of the template. Effects wait until the DOM is whole again.
 */
export function commit<T>(write: () => T): T {
  const previous = committer;
  committer = reader;
  // A child that is made here outlives this render, and so must the effects of its constructor.
  const previousOwner = setOwner(undefined);
  startBatch();
  try {
    return write();
  } finally {
    committer = previous;
    setOwner(previousOwner);
    endBatch();
  }
}

/**
 * Whether the present read comes from a template being written. `live()` reads the property it is
 * about to set, and a template that depended on that would undo each keystroke.
 */
export function isCommitting(): boolean {
  return committer !== undefined && committer === reader;
}

/**
 * Whether `directive` is still the part's own, or inside one that is. lit-html does not tell it
 * when a plain directive around it, such as `guard` or `keyed`, gives way to other content.
 */
export function isInPlace(part: Part, directive: object): boolean {
  if (part.type !== PartType.CHILD) return true;
  // The fields that lead to a nested directive have other names in each build of lit-html.
  const holders = new Set<object>([part]);
  for (const holder of holders) {
    for (const value of Object.values(holder)) {
      if (value === directive) return true;
      if (value?.update) holders.add(value);
    }
  }
  return false;
}

/**
 * Updates part of a template right after a write. The same write may have made the part obsolete,
 * as when it shows the name of a user who is now null, so a failure counts only if the part is
 * still there after the enclosing render.
 */
export function updateOrRetry(part: Part, update: () => void, isAlive: () => boolean): void {
  try {
    if (isAlive()) update();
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
