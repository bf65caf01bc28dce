import { isBrowser } from './imitation.js';

/** What a form lists: a native control, one of ours, or another library's element. */
export type Listed = HTMLElement &
  Partial<
    Pick<
      HTMLInputElement,
      'type' | 'form' | 'validationMessage' | 'setCustomValidity' | 'reportValidity'
    >
  > & {
    value?: unknown;
    checked?: boolean;
  };

/** Reads a member of a form, even one that a control named `elements` or `reset` hides. */
export function member<Key extends keyof HTMLFormElement & string>(
  form: HTMLFormElement,
  key: Key,
): HTMLFormElement[Key] {
  // In an imitated DOM no field hides a member, and happy-dom's methods fail if read from the prototype.
  const value = Reflect.get(isBrowser() ? HTMLFormElement.prototype : form, key, form);
  return typeof value === 'function' ? value.bind(form) : value;
}

/**
 * Any property of a form is first looked for among its controls' names. That can find a control,
 * and while controls are being added it lists them all again each time.
 */
export function parentOf(element: Element): HTMLElement | null {
  return Reflect.get(Node.prototype, 'parentElement', element);
}

export function elementsOf(form: HTMLFormElement): Listed[] {
  return [...member(form, 'elements')] as Listed[];
}

/** By its definition, since the browser upgrades a parent before its children. */
export function isListed(element: Element): boolean {
  if (element instanceof HTMLFormElement) return false;
  return (
    /^(button|fieldset|input|object|output|select|textarea)$/.test(element.localName) ||
    Reflect.get(customElements.get(element.localName) ?? {}, 'formAssociated') === true
  );
}

export function isSubmitButton(element: Listed): boolean {
  return element.type === 'submit' || element.type === 'image';
}

/** The form that lists a control. Another library's element need not have a `form` property. */
export function formOwner(control: Listed): HTMLFormElement | null {
  if (!control.localName.includes('-')) return control.form ?? null;
  const root = control.getRootNode() as Document;
  const id = root.isConnected ? control.getAttribute('form') : null;
  const owner = id === null ? control.closest('form') : root.getElementById(id);
  return owner instanceof HTMLFormElement ? owner : null;
}

/** Takes an id, which is what React assigns for `form="id"`, or a form that has one. */
export function setForm(element: Element, form: HTMLFormElement | string | null | undefined): void {
  const id = typeof form === 'string' ? form : form?.getAttribute('id');
  if (id) element.setAttribute('form', id);
  else element.removeAttribute('form');
}
