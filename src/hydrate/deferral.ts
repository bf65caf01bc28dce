/** On an element that is to get properties from the template around it before it renders. */
const DEFERRED = 'defer-hydration';

export function release(element: Element): void {
  element.removeAttribute(DEFERRED);
}

const releases = new WeakMap<Element, Promise<void>>();

/** The attribute is watched, since the template around the element may be Lit's to hydrate. */
function whenReleased(element: Element): Promise<void> {
  let released = releases.get(element);
  if (!released) {
    released = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        releases.delete(element);
        resolve();
      });
      observer.observe(element, { attributeFilter: [DEFERRED] });
    });
    releases.set(element, released);
  }
  return released;
}

/** An element also waits with those around it, as a field does for the model of its form. */
export function waitForProperties(element: Element): Promise<void> | undefined {
  const deferred = element.closest(`[${DEFERRED}]`);
  return deferred ? whenReleased(deferred).then(() => waitForProperties(element)) : undefined;
}
