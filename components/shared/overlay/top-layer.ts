import { ancestry, focusedElement } from '../dom.js';

/** The elements that are drawn inside `element`, in order, through any shadow roots and slots. */
export function* drawnInside(element: Element): Generator<Element> {
  const assigned = element instanceof HTMLSlotElement ? element.assignedElements() : [];
  for (const child of assigned.length ? assigned : (element.shadowRoot ?? element).children) {
    yield child;
    yield* drawnInside(child);
  }
}

/**
 * Captures an event on the window and on each shadow root around `node`. The window alone does not
 * hear focus move within a shadow root. The listener stays, and adding it again does nothing.
 */
export function listenAround(
  node: Node | null | undefined,
  type: string,
  listener: (event: Event) => void,
): void {
  for (const target of [window, ...ancestry(node).filter((outer) => outer instanceof ShadowRoot)])
    target.addEventListener(type, listener, true);
}

/** The nearest native dialog, open or not, that `node` is drawn inside. */
export function dialogAround(node: Node | null | undefined): HTMLDialogElement | undefined {
  return ancestry(node).find((outer) => outer instanceof HTMLDialogElement);
}

function modalAround(node: Node | null): HTMLDialogElement | undefined {
  return ancestry(node).find(
    (outer): outer is HTMLDialogElement =>
      outer instanceof HTMLDialogElement && outer.matches(':modal'),
  );
}

function elementAtTop(root: Document | ShadowRoot = document): Element | null {
  const element = root.elementFromPoint(innerWidth / 2, 0);
  const inner = element?.shadowRoot;
  return inner && inner !== root ? (elementAtTop(inner) ?? element) : element;
}

/**
 * The modal dialog, ours or the page's, that makes all else inert. The browser does not list them,
 * but only this one can have focus or be hit, if only on its backdrop.
 */
export function topModal(): HTMLDialogElement | undefined {
  return modalAround(focusedElement()) ?? modalAround(elementAtTop());
}
