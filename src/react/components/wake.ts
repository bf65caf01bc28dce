// React inserts or hydrates an element before a component can give it properties, and runs the
// effects of children first. So each tag is rendered dormant, and they connect together, from the
// outside in, once all have their properties. A page then starts the same way whether it came from a
// server or not.
import { DORMANT } from '../../element/dormant.js';
import type { XElement } from '../../element/x-element.js';
import { takeEarlyInput } from './early-input.js';

interface Waiting {
  readonly element: XElement;
  readonly afterwards: (() => void) | undefined;
}

let waiting: Waiting[] = [];

/** React runs effects with children first. This puts each parent ahead of its children instead. */
function outsideIn(postOrder: Waiting[]): Waiting[] {
  const trees: Waiting[][] = [];
  for (const each of postOrder) {
    let start = trees.length;
    while (start && each.element.contains(trees[start - 1]![0]!.element)) start--;
    trees.push([each, ...trees.splice(start).flat()]);
  }
  return trees.flat();
}

function connect(due: Waiting[]): void {
  for (const { element } of outsideIn(due)) {
    try {
      if (element.isConnected) element.connectedCallback?.();
    } catch (error) {
      // As when a browser connects them, one that fails does not stop the rest.
      reportError(error);
    }
  }
  for (const { afterwards } of due) afterwards?.();
}

function connectWithin(holder: Node): void {
  const due = waiting.filter(({ element }) => holder.contains(element));
  waiting = waiting.filter(({ element }) => !holder.contains(element));
  connect(due);
}

/** `configure` gives the element its properties. */
export function wake(element: XElement, configure: () => void): void {
  const afterwards = takeEarlyInput(element);
  element.removeAttribute(DORMANT);
  configure();
  // The tag around it may be in another of React's roots, and then not wake in this commit.
  if (!waiting.length) queueMicrotask(() => connect(waiting.splice(0)));
  waiting.push({ element, afterwards });
  // A form does not wait, since the effects of the component that holds it may use its model.
  if ('model' in element || !element.parentElement?.closest(`[${DORMANT}]`)) connectWithin(element);
}
