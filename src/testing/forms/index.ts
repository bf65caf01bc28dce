// What a user's own tests do with a form, in jsdom, happy-dom or a browser.
import { isFormAssociated } from '../environment.js';
import { flatAncestry, isElement } from '../flat-tree.js';
import { chooseIn } from './choices.js';
import { enter, type Entry } from './entry.js';
import { buttons, describe, fields, find, isDisabled, type Target } from './find.js';
import { click, leave } from './gestures.js';
import { partOf, textOf, type Name } from './names.js';
import { asUser, settle, waitFor } from './time.js';

/**
 * The field on screen that has this label, however deep in shadow roots: a tag or a native control.
 * It throws unless there is exactly one.
 */
export function getField<Field extends HTMLElement = HTMLInputElement>(
  label: Name,
  within?: ParentNode,
): Field {
  return find(fields, label, within) as Field;
}

function editField(
  target: Target,
  within: ParentNode | undefined,
  edit: (field: HTMLElement) => Promise<void>,
): Promise<void> {
  return asUser(async () => {
    const field = find(fields, target, within);
    if (isDisabled(field)) throw new Error(`${describe(fields, field)} is disabled.`);
    if (field.hasAttribute('readonly')) throw new Error(`${describe(fields, field)} is read-only.`);
    await edit(field);
    await settle();
    leave(field);
  });
}

/** Types, ticks, slides or uploads a value into a field, and then leaves the field. */
export function fill(field: Target, value: Entry, within?: ParentNode): Promise<void> {
  return editField(field, within, (found) => enter(found, value));
}

/** Chooses the options, radios or checkboxes with these labels and no others, and leaves the field. */
export function choose(
  field: Target,
  choices: Name | readonly Name[],
  within?: ParentNode,
): Promise<void> {
  return editField(field, within, (found) => chooseIn(found, [choices].flat()));
}

/** The error that a field shows, or `''` while it shows none. */
export function errorOf(field: Target, within?: ParentNode): string {
  const found = find(fields, field, within);
  if (found.shadowRoot) return textOf(partOf(found, 'error'));
  const outer = flatAncestry(found).filter(isElement);
  const wrapper = outer.find(isFormAssociated);
  if (wrapper) return errorOf(wrapper);
  if (found.getAttribute('aria-invalid') !== 'true') return '';
  const ids = found.getAttribute('aria-errormessage') ?? found.getAttribute('aria-describedby');
  const root = found.getRootNode() as Document;
  const messages = (ids?.split(/\s+/) ?? []).map((id) => textOf(root.getElementById(id)));
  return messages.join(' ').trim() || ((found as HTMLInputElement).validationMessage ?? '');
}

function pressNow(target: Target, within: ParentNode | undefined): HTMLElement {
  const button = find(buttons, target, within);
  if (isDisabled(button)) throw new Error(`${describe(buttons, button)} is disabled.`);
  click(partOf(button, 'control') ?? button);
  return button;
}

/** Clicks the button, tab or menu item with this name. */
export function press(button: Target, within?: ParentNode): Promise<void> {
  return asUser(() => pressNow(button, within));
}

/** Clicks a submit button, and waits until its `<x-form>` has finished with the submit. */
export function submit(button: Target, within?: ParentNode): Promise<void> {
  return asUser(async () => {
    const found = find(buttons, button, within) as HTMLButtonElement;
    if (found.type !== 'submit' || !found.form)
      throw new Error(`${describe(buttons, found)} submits no form. Use press().`);
    const hosts = flatAncestry(found.form).filter(isElement);
    pressNow(found, within);
    await settle();
    if (await waitFor(() => !hosts.some((host) => host.matches(':state(submitting)')))) return;
    throw new Error(
      `${describe(buttons, found)} began a submit that has not ended. Use press() to test a busy form.`,
    );
  });
}
