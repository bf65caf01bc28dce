import type { View } from '../environment.js';
import { checkSubmitter, controlsOf, isButton, isDisabled, type Listed } from './association.js';
import { internalsOf, notifyWithin } from './internals.js';

type Entry = [name: string, value: FormDataEntryValue];

function nativeValues(control: Listed, view: View): FormDataEntryValue[] {
  if (!/^(button|input|select|textarea)$/.test(control.localName)) return [];
  if (control.localName === 'select') {
    return [...control.querySelectorAll('option')]
      .filter((option) => option.selected && !option.closest('[disabled]'))
      .map(({ value }) => value);
  }
  if (control.type === 'checkbox' || control.type === 'radio')
    return control.checked ? [control.getAttribute('value') ?? 'on'] : [];
  if (control.type !== 'file') return [control.value ?? ''];
  const files = [...(control.files ?? [])];
  return files.length ? files : [new view.File([], '', { type: 'application/octet-stream' })];
}

function entriesOf(control: Listed, view: View): Entry[] {
  const internals = internalsOf(control);
  if (internals) return internals.entries;
  const name = control.getAttribute('name');
  if (control.type === 'image')
    return ['x', 'y'].map((axis) => [name ? `${name}.${axis}` : axis, '0']);
  if (!name) return [];
  const entries = nativeValues(control, view).map((value): Entry => [name, value]);
  const dirName = control.getAttribute('dirname');
  return dirName ? [...entries, [dirName, control.matches(':dir(rtl)') ? 'rtl' : 'ltr']] : entries;
}

/** Makes `new FormData(form)` take in custom controls, and fire `formdata`. */
export function installFormData(view: View): void {
  const FormData = new Proxy(view.FormData, {
    construct(Original, [form, submitter]: [HTMLFormElement?, HTMLElement?], Subclass) {
      if (form?.localName !== 'form') return Reflect.construct(Original, [form], Subclass);
      if (submitter) checkSubmitter(form, submitter);
      const formData: FormData = Reflect.construct(Original, [], Subclass);
      notifyWithin(form.getRootNode());
      for (const control of controlsOf(form)) {
        if (isDisabled(control) || (isButton(control) && control !== submitter)) continue;
        for (const [name, value] of entriesOf(control, view)) formData.append(name, value);
      }
      const event = new view.Event('formdata', { bubbles: true });
      form.dispatchEvent(Object.assign(event, { formData }));
      return formData;
    },
  });
  // Node's own three, which some set-ups leave in place, do not mix with the DOM's.
  const { File, Blob } = view;
  for (const scope of [view, globalThis]) Object.assign(scope, { FormData, File, Blob });
}
