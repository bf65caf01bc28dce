import 'tagwright/components/form';
import { until } from '../support/time.js';
import { mount, settle } from './support.js';

export const entriesOf = (form) => [...new FormData(form)].map((entry) => entry.join('='));

/** The error that a tag gives for these properties when it first renders. */
export async function failureOf(tag, properties) {
  const element = Object.assign(document.createElement(tag), properties);
  const failure = element.updateComplete.then(
    () => '',
    ({ message }) => message,
  );
  (await mount('<div></div>')).append(element);
  return failure;
}

/** Makes `edit` in a form that keeps a draft, and gives the draft and a new copy of the form. */
export async function throughDraft(markup, edit) {
  const key = 'tagwright:draft:small-controls';
  const show = () =>
    mount(`<x-form persist="small-controls"><input name="note">${markup}</x-form>`);
  localStorage.removeItem(key);
  const first = await show();
  await edit(first.children[1]);
  first.model.setValue('note', 'Kept');
  await until(() => localStorage.getItem(key)?.includes('Kept'));
  const draft = localStorage.getItem(key);
  first.remove();
  const form = await show();
  await until(() => form.values.note === 'Kept');
  await settle();
  form.remove();
  localStorage.removeItem(key);
  return { draft, control: form.children[1] };
}
