// The way from an element to the objects that make it part of a form. It serves events and walks up
// the tree. Once two of these objects have met, they refer to each other directly.
import type { FieldState } from './control/field-state.js';
import type { FormHost } from './form/form-host.js';
import type { Group } from './groups/group.js';
import { parentOf } from './platform/native-form.js';
import type { CustomButton } from './submit/implicit-submission.js';

export interface Roles {
  control?: FieldState;
  group?: Group | undefined;
  /** Of an `<x-form>`, and of its native form. */
  form?: FormHost;
  button?: CustomButton;
  /** The control of ours that last took this element in as one of its parts. */
  wrapper?: Element;
}

const roles = new WeakMap<EventTarget, Roles>();
const none: Roles = {};

export function rolesOf(element: EventTarget | null | undefined): Readonly<Roles> {
  return roles.get(element!) ?? none;
}

export function addRoles(element: Element, added: Roles): void {
  roles.set(element, { ...roles.get(element), ...added });
}

/** The nearest group or form around `element`, looking no further out than an `<x-form>`. */
export function nearest<Role extends 'group' | 'form'>(role: Role, element: Element): Roles[Role] {
  for (let outer = parentOf(element); outer; outer = parentOf(outer)) {
    const found = rolesOf(outer);
    if (found[role] || found.form?.element === outer) return found[role];
  }
}

/** The form of a control, also straight after it was put into an `<x-form>`. */
export function formOf(element: Element, internals: ElementInternals): HTMLFormElement | null {
  for (let outer = parentOf(element); outer && !internals.form; outer = parentOf(outer))
    rolesOf(outer).form?.getForm();
  return internals.form;
}
