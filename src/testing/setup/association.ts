// Which form a control belongs to, and whether it is disabled.
import { isFormAssociated } from '../environment.js';

/** A native control, or a form-associated custom element. */
export type Listed = HTMLElement & Partial<Omit<HTMLInputElement, keyof HTMLElement>>;

const NATIVE = /^(button|fieldset|input|object|output|select|textarea)$/;

export function isListed(element: Element): element is Listed {
  return NATIVE.test(element.localName) || isFormAssociated(element);
}

export function formOwner(control: Element): HTMLFormElement | null {
  const id = control.isConnected ? control.getAttribute('form') : null;
  const root = control.getRootNode() as Document;
  const owner = id === null ? control.closest('form') : root.getElementById(id);
  return owner?.localName === 'form' ? (owner as HTMLFormElement) : null;
}

/** In tree order, with the image buttons that `form.elements` leaves out. */
export function controlsOf(form: HTMLFormElement): Listed[] {
  const all = (form.getRootNode() as ParentNode).querySelectorAll('*');
  return [...all].filter(isListed).filter((control) => formOwner(control) === form);
}

export function isDisabled(control: Element): boolean {
  if (control.hasAttribute('disabled')) return true;
  for (let inner = control; inner.parentElement; inner = inner.parentElement) {
    const outer = inner.parentElement;
    if (outer.localName !== 'fieldset' || !outer.hasAttribute('disabled')) continue;
    if (inner !== [...outer.children].find(({ localName }) => localName === 'legend')) return true;
  }
  return false;
}

export function isButton({ localName, type = '' }: Listed): boolean {
  return /^(button|input)$/.test(localName) && /^(submit|image|reset|button)$/.test(type);
}

export function isSubmitButton(control: Listed): boolean {
  return isButton(control) && /^(submit|image)$/.test(control.type!);
}

/** Throws as a browser does, unless `submitter` can submit `form`. */
export function checkSubmitter(form: HTMLFormElement, submitter: HTMLElement): void {
  if (!isSubmitButton(submitter))
    throw new TypeError('The specified element is not a submit button.');
  if (formOwner(submitter) !== form)
    throw new DOMException('The specified element is not owned by this form.', 'NotFoundError');
}
