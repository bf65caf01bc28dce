import { XElement } from '../element/x-element.js';

/** On an element that is to get properties from the template around it before it renders. */
const DEFERRED = 'defer-hydration';

export function release(element: Element): void {
  element.removeAttribute(DEFERRED);
}

/** Whether it is one of ours, with a shadow root from the server that it has yet to take over. */
export function awaitsHydration(element: Element): element is XElement {
  return element instanceof XElement && !element.hasUpdated && !!element.shadowRoot?.firstChild;
}

/** An element also waits with those around it, as a field does for the model of its form. */
export function isDeferred(element: Element): boolean {
  return awaitsHydration(element) && element.closest(`[${DEFERRED}]`) !== null;
}

const releases = new WeakMap<Element, Promise<void>>();

/**
 * Resolves when the nearest deferral has ended. The attribute is watched, since the template around
 * the element may be Lit's to hydrate.
 */
export function whenReleased(element: Element): Promise<void> {
  const deferred = element.closest(`[${DEFERRED}]`)!;
  let released = releases.get(deferred);
  if (!released) {
    released = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        releases.delete(deferred);
        resolve();
      });
      observer.observe(deferred, { attributeFilter: [DEFERRED] });
    });
    releases.set(deferred, released);
  }
  return released;
}

/** Has the elements around `node` hydrate now, from the outside in. */
export function hydrateAround(node: Node): void {
  const parent = node instanceof ShadowRoot ? node.host : node.parentNode;
  if (parent) hydrateAround(parent);
  if (node instanceof XElement && !isDeferred(node)) node.performUpdate();
}
