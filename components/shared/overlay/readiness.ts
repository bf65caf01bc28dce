import type { XElement } from '../../../src/index.js';

function readinessOf(element: Element): Promise<unknown> | undefined {
  const { localName, hasUpdated, isUpdatePending, updateComplete } = element as Element &
    Partial<XElement>;
  if (element.matches(':defined'))
    return !hasUpdated && isUpdatePending ? updateComplete : undefined;
  // One whose upgrade has failed will never be ready.
  const isToCome = localName.includes('-') && !customElements.get(localName);
  return isToCome ? customElements.whenDefined(localName) : undefined;
}

/** Whether `element` has yet to be defined or to render. If so, `host` updates again once it has. */
export function waitsFor(host: XElement, element: Element | null | undefined): boolean {
  const readiness = element && readinessOf(element);
  // Weak, since a tag that is never defined holds on to those who wait for it.
  const waiter = new WeakRef(host);
  void readiness?.then(() => waiter.deref()?.requestUpdate());
  return Boolean(readiness);
}
