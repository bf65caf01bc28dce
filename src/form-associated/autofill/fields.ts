import { rootOf } from '../platform/hidden-fields.js';

export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Chromium gives up on a form with more fields than this. */
export const MAX_FIELDS = 200;

/** Whether an address or a card can go into it. Signing in is left to the password manager. */
export function isFillable(element: Element): element is Field {
  return (
    /^(input|select|textarea)$/.test(element.localName) &&
    /^(text|textarea|search|email|tel|number|month|select-one)$/.test((element as Field).type) &&
    !/username|password|one-time-code/i.test(element.getAttribute('autocomplete') ?? '')
  );
}

/** The fields in the shadow roots below an `<x-form>`, short of any form that is nested in it. */
export function shadowFieldsOf(host: Element): Field[] {
  const fields: Field[] = [];
  const visit = (parent: ParentNode, isInShadow: boolean): void => {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if (fields.length >= MAX_FIELDS) return;
      if (child instanceof HTMLFormElement || child.localName === host.localName) continue;
      if (isInShadow && isFillable(child)) fields.push(child);
      const root = rootOf(child);
      if (root) visit(root, true);
      visit(child, isInShadow);
    }
  };
  visit(host, false);
  return fields;
}
