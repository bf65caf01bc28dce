import { XElement } from '../../element/x-element.js';
import { parentOf } from './native-form.js';

/** Nothing can take focus inside an element that has yet to render its slots. */
export function renderNow(element: Element): void {
  if (element instanceof XElement) element.performUpdate();
}

/** Asks whatever hides the element, such as a step or a dialog, to show it. */
export function reveal(element: Element): void {
  for (let outer = parentOf(element); outer; outer = parentOf(outer)) {
    renderNow(outer);
    if (outer instanceof HTMLDetailsElement) outer.open = true;
  }
  element.dispatchEvent(new Event('x-reveal', { bubbles: true }));
}
