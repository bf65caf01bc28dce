// The events of a click, of a key and of typing, in a browser's order.
import type { View } from '../environment.js';
import { flatAncestry, focusedIn, isElement } from '../flat-tree.js';

type TextField = HTMLInputElement | HTMLTextAreaElement;

const viewOf = (element: Element): View => element.ownerDocument.defaultView!;
const fromUser = { bubbles: true, composed: true, cancelable: true };

export function click(element: HTMLElement): void {
  const { MouseEvent, PointerEvent = MouseEvent } = viewOf(element);
  const init = { ...fromUser, detail: 1, pointerType: 'mouse', isPrimary: true };
  element.dispatchEvent(new PointerEvent('pointerdown', init));
  if (element.dispatchEvent(new MouseEvent('mousedown', init))) {
    flatAncestry(element)
      .filter(isElement)
      .find((outer): outer is HTMLElement => outer.matches('button, input, [tabindex]'))
      ?.focus();
  }
  element.dispatchEvent(new PointerEvent('pointerup', init));
  element.dispatchEvent(new MouseEvent('mouseup', init));
  element.dispatchEvent(new MouseEvent('click', init));
}

export function pressKey(element: HTMLElement, key: string): void {
  for (const type of ['keydown', 'keyup'])
    element.dispatchEvent(new (viewOf(element).KeyboardEvent)(type, { ...fromUser, key }));
}

export function fire(element: Element, ...types: ('input' | 'change')[]): void {
  for (const type of types) {
    const init = { bubbles: true, composed: type === 'input' };
    element.dispatchEvent(new (viewOf(element).Event)(type, init));
  }
}

/** Goes past the accessor with which React notices a script's writes, and then ignores the event. */
export function writeValue(field: Element, value: string): void {
  const holder = '_valueTracker' in field ? Object.getPrototypeOf(field) : field;
  Reflect.set(holder, 'value', value, field);
}

/** Selects all of the text and replaces it in one edit, as a paste does. */
export function replaceText(field: TextField, text: string): void {
  const { InputEvent } = viewOf(field);
  field.focus();
  field.select();
  if (!text && !field.value) return;
  const inputType = text ? 'insertText' : 'deleteContentBackward';
  const init = { ...fromUser, inputType, data: text || null };
  if (!field.dispatchEvent(new InputEvent('beforeinput', init))) return;
  writeValue(
    field,
    field.maxLength >= 0 && field.hasAttribute('maxlength') ? text.slice(0, field.maxLength) : text,
  );
  field.dispatchEvent(new InputEvent('input', { ...init, cancelable: false }));
}

/** Takes focus out of a field, which is when its error first shows. */
export function leave(field: Element): void {
  const focused = focusedIn(field.ownerDocument);
  if (flatAncestry(focused).includes(field)) focused!.blur();
}
