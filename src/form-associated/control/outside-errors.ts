// The `error` attribute: a message from a server or another library. It is no part of validity.
import { inDocumentOrder } from '../platform/dom.js';
import { elementsOf, parentOf } from '../platform/native-form.js';
import { reveal } from '../platform/reveal.js';
import { nearest, rolesOf } from '../roles.js';
import { focusProblem } from './focus.js';

/** Another library's element may have an `error` attribute with a meaning of its own. */
export function isNative(element: Element): boolean {
  return element.matches('input, select, textarea');
}

/** Whether a form has been sent, with no edit since. Errors that come now are its refusal. */
let isAnswerDue = false;

function isManual(element: Element): boolean {
  const { control, form } = rolesOf(element);
  return (control ?? form ?? nearest('form', element))?.validateOn === 'manual';
}

/** Removes the element's `error`, unless another library owns it. */
function dropError(element: Element): void {
  if (element instanceof HTMLFormElement || !element.hasAttribute('error')) return;
  const { control, group, form } = rolesOf(element);
  if (isManual(element)) return;
  if (control ?? group ?? form) Reflect.set(element, 'error', '');
  else if (isNative(element) && nearest('form', element)) element.removeAttribute('error');
}

/** An edit answers the errors of its field, and those of the groups and the form around it. */
export function dropErrorsAround(edited: Element): void {
  isAnswerDue = false;
  nearest('form', edited)?.binder.peek()?.bindingOf(edited)?.controls.forEach(dropError);
  for (let outer: Element | null = edited; outer; outer = parentOf(outer)) dropError(outer);
}

/** For a `<form>` or an `<x-form>` that is sent or reset. Controls can join `form` from outside. */
export function dropErrors(holder: Element, form: HTMLFormElement | undefined): void {
  const inside = Element.prototype.querySelectorAll.call(holder, '[error]');
  [holder, ...inside, ...(form ? elementsOf(form) : [])].forEach(dropError);
}

export function noteSubmit(holder: Element, form: HTMLFormElement | undefined): void {
  dropErrors(holder, form);
  isAnswerDue = true;
}

const unrevealed = new Set<Element>();

function revealFirst(): void {
  const pending = [...unrevealed].filter((each) => each.isConnected && each.hasAttribute('error'));
  unrevealed.clear();
  const firstByForm = new Map<Element | null, Element>();
  for (const element of inDocumentOrder(pending, (each) => each)) {
    const form =
      (rolesOf(element).form ?? nearest('form', element))?.element ?? element.closest('form');
    // A field's error goes before that of the form, since there is something to do about it.
    if ((firstByForm.get(form) ?? form) === form) firstByForm.set(form, element);
  }
  for (const element of firstByForm.values()) {
    if (isAnswerDue && !isManual(element) && focusProblem(element as HTMLElement))
      isAnswerDue = false;
    else reveal(element);
    const late = element.parentElement?.closest(':not(:defined)');
    if (late) void customElements.whenDefined(late.localName).then(() => revealErrorSoon(element));
  }
}

/** Brings back the step of each form's first new error. One that refuses a submit also takes focus. */
export function revealErrorSoon(element: Element): void {
  if (!globalThis.document) return;
  if (!unrevealed.size) queueMicrotask(revealFirst);
  unrevealed.add(element);
}
