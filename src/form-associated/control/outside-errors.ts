// The `error` attribute: a message from a server or another library. It is no part of validity.
import { inDocumentOrder } from '../platform/dom.js';
import { elementsOf, parentOf } from '../platform/native-form.js';
import { reveal } from '../platform/reveal.js';
import { nearest, rolesOf } from '../roles.js';

/** Another library's element may have an `error` attribute with a meaning of its own. */
export function isNative(element: Element): boolean {
  return element.matches('input, select, textarea');
}

/** Removes the element's `error`, unless another library owns it. */
function dropError(element: Element): void {
  if (element instanceof HTMLFormElement || !element.hasAttribute('error')) return;
  const { control, group, form } = rolesOf(element);
  const host = form ?? nearest('form', element);
  if ((control ?? host)?.validateOn === 'manual') return;
  if (control ?? group ?? form) Reflect.set(element, 'error', '');
  else if (host && isNative(element)) element.removeAttribute('error');
}

/** An edit answers the errors of its field, and those of the groups and the form around it. */
export function dropErrorsAround(edited: Element): void {
  nearest('form', edited)?.binder.peek()?.bindingOf(edited)?.controls.forEach(dropError);
  for (let outer: Element | null = edited; outer; outer = parentOf(outer)) dropError(outer);
}

/** For a `<form>` or an `<x-form>` that is sent or reset. Controls can join `form` from outside. */
export function dropErrors(holder: Element, form: HTMLFormElement | undefined): void {
  const inside = Element.prototype.querySelectorAll.call(holder, '[error]');
  [holder, ...inside, ...(form ? elementsOf(form) : [])].forEach(dropError);
}

const unrevealed = new Set<Element>();

function revealFirst(): void {
  const elements = [...unrevealed].filter(({ isConnected }) => isConnected);
  unrevealed.clear();
  const forms = new Set<unknown>();
  for (const element of inDocumentOrder(elements, (each) => each)) {
    const form = nearest('form', element) ?? element.closest('form');
    if (forms.has(form) || !element.hasAttribute('error')) continue;
    forms.add(form);
    reveal(element);
    const late = element.parentElement?.closest(':not(:defined)');
    if (late) void customElements.whenDefined(late.localName).then(() => revealErrorSoon(element));
  }
}

/** Brings back the step of a new error. Of several that come together, each form shows its first. */
export function revealErrorSoon(element: Element): void {
  if (!globalThis.document) return;
  if (!unrevealed.size) queueMicrotask(revealFirst);
  unrevealed.add(element);
}
