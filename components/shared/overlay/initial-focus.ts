import { XElement } from '../../../src/index.js';
import { focusedElement, isWithin } from '../dom.js';
import { drawnInside } from './top-layer.js';

function takesFocus(element: HTMLElement): boolean {
  element.focus();
  return isWithin(focusedElement(), element);
}

function* renderedInside(containers: Element[]): Generator<HTMLElement> {
  for (const container of containers) {
    for (const element of drawnInside(container)) {
      // One that was added along with the overlay has nothing to focus yet.
      if (element instanceof XElement && element.isConnected) element.performUpdate();
      if (element instanceof HTMLElement) yield element;
    }
  }
}

/**
 * Focuses what has `autofocus` in the containers, or else their first tab stop, and says whether
 * there was either. The browser's own search passes over slots and shadow hosts.
 */
export function focusFirstIn(...containers: Element[]): boolean {
  const elements = [...renderedInside(containers)];
  const isTabStop = (element: HTMLElement): boolean =>
    !element.shadowRoot?.delegatesFocus && (element.tabIndex >= 0 || element.isContentEditable);
  return (
    elements.filter(({ autofocus }) => autofocus).some(takesFocus) ||
    elements.filter(isTabStop).some(takesFocus)
  );
}
