import type { ReadonlySignal } from '../../signals/signal.js';
import type { Group } from '../groups/group.js';
import type { ModelBinder } from '../binding/model-binder.js';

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
  const value = Reflect.get(HTMLFormElement.prototype, key, form);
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
  return (
    element.matches('button, fieldset, input, object, output, select, textarea') ||
    Reflect.get(customElements.get(element.localName) ?? {}, 'formAssociated') === true
  );
}

export function isSubmitButton(element: Listed): boolean {
  return element.type === 'submit' || element.type === 'image';
}

/** What `<x-form>` offers the controls inside it. */
export interface FormHost {
  readonly binder: ReadonlySignal<ModelBinder | undefined>;
  /** Supplies the form if it has not been needed until now. */
  getForm(): HTMLFormElement;
  /** Like `flush`, but also reads the controls that change without a sign. */
  poll(): void;
  /** Takes up changes to the markup now, instead of in a microtask. */
  flush(): void;
  /** Says that the form's controls have changed in a way that no observer sees. */
  invalidate(): void;
  readonly element: HTMLElement;
}

/** By the element, and by its native form. */
export const formHosts = new WeakMap<Element, FormHost>();

export const groups = new WeakMap<Element, Group>();

/** What the nearest ancestor has in `registry`, looking no further out than an `<x-form>`. */
export function closestIn<T>(registry: WeakMap<Element, T>, element: Element): T | undefined {
  for (let outer = element.parentElement; outer; outer = parentOf(outer)) {
    if (registry.has(outer) || (formHosts.has(outer) && !(outer instanceof HTMLFormElement)))
      return registry.get(outer);
  }
}

/** The form of a control, also straight after it was put into an `<x-form>`. */
export function formOf(element: Element, internals: ElementInternals): HTMLFormElement | null {
  for (let outer = element.parentElement; outer && !internals.form; outer = parentOf(outer)) {
    formHosts.get(outer)?.getForm();
  }
  return internals.form;
}

/** Takes an id, which is what React assigns for `form="id"`, or a form that has one. */
export function setForm(element: Element, form: HTMLFormElement | string | null | undefined): void {
  const id = typeof form === 'string' ? form : form?.getAttribute('id');
  if (id) element.setAttribute('form', id);
  else element.removeAttribute('form');
}
