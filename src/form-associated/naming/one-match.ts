// Leaves the control as the one element that a test's search for its label finds.
import { setAttribute } from '../platform/dom.js';
import { hideFromLabelSearch } from '../platform/label-search.js';
import { joinText } from './outside-text.js';
import { idOf } from './part-id.js';

/** For a control that renders a `data-blank` element. `getName` gives the control's name. */
export function nameParts(root: ParentNode, control: Element, getName: () => string): void {
  const blank = root.querySelector('[data-blank]');
  if (!blank) return;
  const name = getName();
  for (const part of root.querySelectorAll('[data-name-suffix]'))
    setAttribute(part, 'aria-label', joinText([name, part.getAttribute('data-name-suffix')]));
  for (const part of root.querySelectorAll('[aria-label]')) {
    if (part === control) continue;
    // An input, such as one star of a rating, is worth finding, unless it would pass for the control.
    const isFound =
      part.localName === 'input' &&
      !part.getAttribute('aria-label')!.toLowerCase().includes(name.toLowerCase());
    hideFromLabelSearch(part, !isFound && idOf(blank));
  }
}

/**
 * Playwright also matches a host that has a `<label>` or an `aria-label`, and cannot fill it. A blank
 * reference leaves an empty attribute on an element that a framework may own and has yet to
 * hydrate, so it is made only in a browser under automation.
 */
export function hideHostName(host: Element, isNamed: boolean): void {
  if (!globalThis.navigator?.webdriver || host.getAttribute('aria-labelledby')) return;
  const [reference] = host.ariaLabelledByElements ?? [];
  // It has to be outside the shadow root, and nothing in the head counts as text.
  const { head } = host.ownerDocument;
  if (isNamed && !reference) host.ariaLabelledByElements = [head];
  else if (!isNamed && reference === head) host.ariaLabelledByElements = null;
}
