import { XElement } from '../../../element/x-element.js';
import { FormControl } from '../../../form-associated/control/form-control.js';
import { formOf } from '../dom/internals.js';
import type { Tag } from '../lifecycle.js';
import { needsOf } from '../tag-needs.js';
import { standInForControl } from './controls.js';

/** Lets the forms among settled tags be filled in and sent where scripts do not run. */
export function prepareForms(settled: Iterable<Tag>): void {
  const tags = [...settled];
  const supplied = tags.flatMap((tag) => needsOf(tag.constructor).supplyForm?.(tag) ?? []);
  for (const tag of tags) {
    const { sendsFiles, prepareInForm } = needsOf(tag.constructor);
    if (!(tag instanceof FormControl || prepareInForm)) continue;
    const form = formOf(tag);
    if (!form) continue;
    if (sendsFiles && supplied.includes(form) && !form.hasAttribute('enctype'))
      form.setAttribute('enctype', 'multipart/form-data');
    if (tag instanceof FormControl) standInForControl(tag);
    else prepareInForm!(tag);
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
