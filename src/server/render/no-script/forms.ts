import { XButton, XFile, XForm } from '../../../../components/elements.js';
import { XElement } from '../../../element/x-element.js';
import { FormControl } from '../../../form-associated/control/form-control.js';
import type { ServerElement } from '../dom/element.js';
import { formOf } from '../dom/internals.js';
import type { Tag } from '../lifecycle.js';
import { standInForButton, standInForControl } from './controls.js';

/** Has an `<x-form>` that sends somewhere supply its native form, and returns that. */
function supplyForm(tag: XForm): ServerElement | undefined {
  if (!tag.action && !tag.method && !tag.fetch) return undefined;
  const form = tag.form as unknown as ServerElement;
  if (tag.fetch && !form.hasAttribute('method')) form.setAttribute('method', 'post');
  return form;
}

/** Lets the forms among settled tags be filled in and sent where scripts do not run. */
export function prepareForms(settled: Iterable<Tag>): void {
  const tags = [...settled];
  const supplied = tags.flatMap((tag) => (tag instanceof XForm && supplyForm(tag)) || []);
  for (const tag of tags) {
    if (!(tag instanceof FormControl || tag instanceof XButton)) continue;
    const form = formOf(tag);
    if (!form) continue;
    if (tag instanceof XFile && supplied.includes(form) && !form.hasAttribute('enctype'))
      form.setAttribute('enctype', 'multipart/form-data');
    if (tag instanceof FormControl) standInForControl(tag);
    else standInForButton(tag);
  }
  for (const form of supplied) {
    const id = form.getAttribute('id');
    // A browser's <x-form> has the tags join a form of its own.
    for (const member of form.parentElement?.querySelectorAll('[form]') ?? [])
      if (
        member instanceof XElement &&
        form.hasAttribute('hidden') &&
        member.getAttribute('form') === id
      )
        member.removeAttribute('form');
  }
}
