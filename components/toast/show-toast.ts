// Imports only types, so that the drop-in can export `toast()` and still load the tag on demand.
import type { Variant } from '../shared/variants.js';
import type { XToast } from './toast.js';

export interface ToastOptions {
  /** `danger` interrupts a screen reader. The others wait for a pause. */
  variant?: Variant;
  /** A bold line above the message. */
  heading?: string;
  /** In milliseconds, with 0 for no end. By default 6000, or 0 if there is an action. */
  duration?: number;
  /** A button, which also closes the toast. */
  action?: { label: string; onClick(): void };
}

let tag = 'x-toast';

/** Has `toast()` make elements of the tag that the class is registered as. */
export function setToastTag(name: string): void {
  tag = name;
}

/** Shows a message in the corner of the window. The element removes itself once it has closed. */
export function toast(message: string, options: ToastOptions = {}): XToast {
  const { variant, heading, duration, action } = options;
  if (!globalThis.document) throw new Error('toast() needs a page: call it in the browser.');
  if (action && !(action.label && typeof action.onClick === 'function'))
    throw new TypeError('toast() needs an action of the form { label, onClick }.');

  const element = document.createElement(tag) as XToast;
  // Attributes, since the tag may not be defined yet.
  const attributes = { variant, heading, duration, action: action?.label, open: '' };
  for (const [name, value] of Object.entries(attributes))
    if (value != null) element.setAttribute(name, String(value));
  element.textContent = message;
  element.addEventListener('x-action', () => action?.onClick());
  element.addEventListener('x-close', () => element.remove());
  (document.body ?? document.documentElement).append(element);
  // Open before the caller has it, so that closing it straight away fires `x-close` too.
  element.performUpdate?.();
  return element;
}
