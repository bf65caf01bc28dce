// A test tool's `getByLabel()` matches part of any `aria-label`, and should find only the control.
// It looks no further than an `aria-labelledby`, whereas a browser goes on to `aria-label` if that
// gives no text. So a reference to a blank element hides a name from the search, and from no one else.
import { setAttribute } from './dom.js';

let renames: MutationObserver | undefined;

/** Firefox overlooks a new `aria-label` unless the reference beside it changes too. */
function renewReferences(records: MutationRecord[]): void {
  for (const { target } of records) {
    const part = target as Element;
    const id = part.getAttribute('aria-labelledby');
    part.removeAttribute('aria-labelledby');
    setAttribute(part, 'aria-labelledby', id);
  }
}

/** Without `blankId`, the search finds `part` again. */
export function hideFromLabelSearch(part: Element, blankId: string | false): void {
  // A person's browser has no use for the reference. A server cannot tell who will get its markup.
  const isAutomated = globalThis.navigator?.webdriver;
  setAttribute(part, 'aria-labelledby', isAutomated !== false && blankId);
  if (isAutomated)
    (renames ??= new MutationObserver(renewReferences)).observe(part, {
      attributeFilter: ['aria-label'],
    });
}
