// htmx reads a native form through FormData, but anything else by its `name` and `value`. That misses
// the controls of an `<x-form>`, and misreads a list, a file or a name with a group's prefix.
import { holdsValue } from '../control/control-values.js';
import { elementsFrom } from '../platform/dom.js';
import { isListed, type Listed } from '../platform/native-form.js';
import { rolesOf } from '../roles.js';
import { hx } from './htmx-attributes.js';
import { boundFormOf } from './library-request.js';

type Entry = [name: string, value: string | File];

export interface Values {
  /** These replace what htmx has under the same names. */
  entries: FormData;
  /** What htmx may have read from a tag that sends nothing under that name. */
  misread: [name: string, value: string][];
}

function nativeValues(control: HTMLInputElement | HTMLSelectElement): (string | File)[] {
  if (control instanceof HTMLSelectElement)
    return [...control.selectedOptions].map(({ value }) => value);
  if (/^(checkbox|radio)$/.test(control.type) && !control.checked) return [];
  return [...(control.files ?? [control.value ?? ''])];
}

function entriesOf(control: Listed): Entry[] {
  const state = rolesOf(control).control;
  const name = state?.name ?? control.getAttribute('name');
  if (state?.isDisabled ?? control.matches(':disabled')) return [];
  const value = state ? state.formValue : nativeValues(control as HTMLInputElement);
  if (value instanceof FormData) return [...value];
  return name ? [value ?? []].flat().map((each) => [name, each]) : [];
}

function nativeFormOf(element: Element): HTMLFormElement | undefined {
  return element instanceof HTMLFormElement ? element : boundFormOf(element)?.getForm();
}

export function isOurs(element: Element | null | undefined): boolean {
  const { control, form, button } = rolesOf(element);
  return Boolean(control ?? form ?? button);
}

/**
 * What a request sends for `source` and the elements that it includes, or nothing if no tag of ours
 * is among them. With `sendsForm`, the form that the source belongs to is sent too.
 */
export function collectValues(
  source: Element,
  included: Element[],
  sendsForm: boolean,
  submitter: HTMLElement | null | undefined,
): Values | undefined {
  const isSpeaking = rolesOf(source).control ?? nativeFormOf(source);
  const elements = [...(isSpeaking ? [source] : []), ...included].flatMap(elementsFrom);
  if (!isOurs(source) && !elements.some(isOurs)) return;

  const forms = new Set(elements.flatMap((each) => nativeFormOf(each) ?? []));
  const ownForm = sendsForm && ((source as Listed).form ?? source.closest('form'));
  if (ownForm) forms.add(ownForm);
  const controls = ([...new Set(elements)] as Listed[]).filter(
    (each) => isListed(each) && holdsValue(each) && !forms.has(each.form!),
  );
  const all = [...forms].flatMap((form) => [...new FormData(form)]);
  all.push(...controls.flatMap(entriesOf));
  const buttonName = submitter?.getAttribute('name');
  if (buttonName) all.push([buttonName, submitter!.getAttribute('value') ?? '']);

  const entries = new FormData();
  for (const [name, value] of all) if (!isNoFile(value)) entries.append(name, value);
  const misread = (elements.filter(isOurs) as Listed[]).flatMap((tag): Values['misread'] => {
    const name = tag.getAttribute('name');
    return name && !entries.has(name) ? [[name, String(tag.value)]] : [];
  });
  return { entries, misread };
}

/** What a form lists for a file input that is empty. */
function isNoFile(value: string | File | null): boolean {
  return value instanceof File && !value.name;
}

export function dropMisread(body: FormData, { misread }: Values): void {
  for (const [name, value] of misread) {
    const sent = body.get(name);
    if (sent === value || isNoFile(sent)) body.delete(name);
  }
}

/** Makes a tag's request multipart if it holds a file or its form says so. Says whether it is. */
export function chooseEncoding(source: Element, body: FormData): boolean {
  const isMultipart =
    boundFormOf(source)?.getForm().getAttribute('enctype') === 'multipart/form-data' ||
    [...body.values()].some((value) => value instanceof File && value.name);
  if (!isMultipart || !isOurs(source) || hx(source, 'encoding')) return false;
  // htmx reads it before it returns.
  source.setAttribute('hx-encoding', 'multipart/form-data');
  queueMicrotask(() => source.removeAttribute('hx-encoding'));
  return true;
}
