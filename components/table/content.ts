import { isOnInteractiveContent } from '../shared/clicks.js';

/** Matches what the table itself has drawn, and nothing from a cell's template. */
export const OWN = ':not(slot *)';

/** The elements that an event has passed inside a cell's template. */
function pathInTemplate(event: Event): Element[] {
  const slot = (event.target as Element).closest('.cell > slot > slot');
  const path = event.composedPath();
  return slot ? path.slice(0, path.indexOf(slot)).filter((node) => node instanceof Element) : [];
}

/** Whether an event is from a dialog or a popover that a cell has opened. */
export function isFromOverlay(event: Event): boolean {
  return pathInTemplate(event).some((element) => element.matches('dialog, [popover]'));
}

/** Whether a press is on something in a cell that has a use for it. */
export function isOnControl(event: Event): boolean {
  return (
    isOnInteractiveContent(event, event.currentTarget!) ||
    pathInTemplate(event).some((element) => element.matches('label, [tabindex], [contenteditable]'))
  );
}
