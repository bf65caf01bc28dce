import { intercept } from './events.js';

/**
 * Firefox lets a label click the custom control inside it even when that is where the click came
 * from. The page would hear two clicks, and a press on a hint would tick a checkbox.
 */
export function ignoreLabelEcho(control: HTMLElement): void {
  let first: Event | undefined;
  intercept(control, 'click', (event) => {
    if (!first?.eventPhase) first = event;
    // The echo comes while the first click is still being dispatched, but from no listener.
    else if (!first.currentTarget && event.composedPath()[0] === control) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  });
}
