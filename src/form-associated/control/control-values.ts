import { isEmpty } from '../../form/rules/validator.js';
import { formOwner, type Listed } from '../platform/native-form.js';
import { rolesOf } from '../roles.js';

type Typed = Listed & { typedValue: unknown };

/** By the property, which the controls of another copy of the library have too. */
function isTyped(control: Listed): control is Typed {
  return 'typedValue' in control;
}

function isCheckable(control: Listed): boolean {
  return control instanceof HTMLInputElement
    ? /^(checkbox|radio)$/.test(control.type)
    : typeof control.checked === 'boolean';
}

/** The control of ours that speaks for `element`, which is inside it. */
export function wrapperOf(element: Element): Element | undefined {
  const parent = element.parentElement;
  for (const holder of [parent, parent?.parentElement])
    if (rolesOf(holder).control?.control === element) return holder!;
  const { wrapper } = rolesOf(element);
  return wrapper?.contains(element) ? wrapper : undefined;
}

/** The first control inside a wrapper, or else the control itself. */
export function innermost(control: Listed): Listed {
  if (!control.firstElementChild) return control;
  const [inner] = withoutFallbacks(
    [...control.querySelectorAll<Listed>('*')].filter((element) => wrapperOf(element) === control),
  );
  return inner ? innermost(inner) : control;
}

/** As against a button or a fieldset. */
export function holdsValue(element: Listed): boolean {
  return (
    !/^(submit|reset|button|image|fieldset|output)$/.test(element.type ?? '') &&
    !(element instanceof HTMLObjectElement)
  );
}

/** Marks a hidden input that a list writes for the server. It is sent, but is no field of the form. */
export const BOOKKEEPING = 'x-bookkeeping';

export function isField(element: Listed): boolean {
  return holdsValue(element) && !wrapperOf(element) && !element.hasAttribute(BOOKKEEPING);
}

/** The name that a control is sent under. */
export function nameOf(control: Listed): string {
  return rolesOf(control).control?.name ?? control.getAttribute('name') ?? '';
}

/** The name that a group last wrote on a foreign control, and the path that goes with it. */
export const givenPaths = new WeakMap<Element, [name: string, path: string]>();

/** The path of a control's field, for `splitPath`. In a row, it need not be the name that is sent. */
export function pathOf(control: Listed): string {
  const own = rolesOf(control).control;
  if (own) return own.path;
  const [name, given] = [nameOf(control), givenPaths.get(control)];
  return given?.[0] === name ? given[1] : name;
}

export function isDisabled(control: Listed): boolean {
  return rolesOf(control).control?.isDisabled ?? control.matches(':disabled');
}

function readOne(control: Listed): unknown {
  if (isTyped(control)) return control.typedValue;
  if (isCheckable(control)) return control.checked;
  if (control instanceof HTMLSelectElement && control.multiple)
    return [...control.selectedOptions].map(({ value }) => value);
  if (control instanceof HTMLInputElement) {
    if (control.files) return control.multiple ? [...control.files] : (control.files[0] ?? null);
    if (/^(number|range)$/.test(control.type)) return control.value ? control.valueAsNumber : null;
  }
  if ('value' in control) return control.value;
  // Another library's element need not have a value property, but it does tell its form.
  const entries = new window.FormData(formOwner(control) ?? undefined).getAll(nameOf(control));
  return entries.length > 1 ? entries : (entries[0] ?? '');
}

function writeOne(control: Listed, value: unknown): void {
  if (isTyped(control)) control.typedValue = value;
  else if (isCheckable(control)) control.checked = Boolean(value);
  else if (control instanceof HTMLSelectElement && control.multiple) {
    const values = [value].flat().map(String);
    for (const option of control.options) option.selected = values.includes(option.value);
  } else if (control.type !== 'file' || isEmpty(value)) {
    control.value = control.type === 'file' ? '' : (value ?? '');
  }
}

/** The controls of one field, in document order. They are read and written as one value. */
export type Controls = readonly Listed[];

export function groupByPath(
  controls: Controls,
  keyOf: (control: Listed) => string,
): Map<string, Controls> {
  const byPath = new Map<string, Listed[]>();
  for (const control of controls) {
    const path = keyOf(control);
    if (!byPath.get(path)?.push(control)) byPath.set(path, [control]);
  }
  return byPath;
}

/**
 * Leaves out the hidden input that servers put beside a choice, so that something is sent when
 * nothing is chosen. It is blank, or for a single checkbox, it is what "no" is called.
 */
export function withoutFallbacks(controls: Controls): Controls {
  if (controls.length < 2) return controls;
  const shown = controls.filter(({ type }) => type !== 'hidden');
  const isChoice = (control: Listed): boolean =>
    /^(radio|checkbox|select|file)/.test(innermost(control).type ?? '') ||
    (isTyped(control) && Array.isArray(control.typedValue));
  if (!shown.length || shown.length === controls.length || !shown.every(isChoice)) return controls;
  const isFlag = controls.length === 2 && innermost(shown[0]!).type === 'checkbox';
  return controls.filter(
    ({ type, value }, at) =>
      type !== 'hidden' || !(value === '' || (isFlag && (!at || /^(false|0)$/i.test(`${value}`)))),
  );
}

const areRadios = (controls: Controls): boolean => controls.every(({ type }) => type === 'radio');

/** Fields of one name in branches that exclude each other are one value, not a list. */
function sharersOf(controls: Controls): Controls {
  if (controls.length === 1) return controls;
  const sharers = controls.filter((control) => isCheckable(control) || !isDisabled(control));
  return sharers.length ? sharers : controls.slice(0, 1);
}

function holdsList(controls: Controls, wantsList: boolean): boolean {
  return (
    !areRadios(controls) &&
    (wantsList || pathOf(controls[0]!).endsWith('[]') || sharersOf(controls).length > 1)
  );
}

/** `wantsList` makes a list of what a single control holds. */
export function readValue(all: Controls, wantsList = false): unknown {
  const controls = withoutFallbacks(all);
  const [isRadio, isList] = [areRadios(controls), holdsList(controls, wantsList)];
  if (controls.length === 1 && !isRadio && !isList) return readOne(controls[0]!);

  const enabled = controls.filter((control) => !isDisabled(control));
  const counted = enabled.length ? enabled : controls;
  const entries = counted.flatMap((control) => {
    const value = readOne(control);
    return isCheckable(control) ? (value ? [control.value] : []) : value;
  });
  if (isList)
    return entries.length === 1 && controls.length === 1 && isEmpty(entries[0]) ? [] : entries;
  return isRadio ? (entries[0] ?? '') : readOne(counted[0]!);
}

export function writeValue(all: Controls, value: unknown, wantsList = false): void {
  const controls = withoutFallbacks(all);
  const isChoice = areRadios(controls) || holdsList(controls, wantsList);
  const entries = [value ?? []].flat();
  let next = 0;
  for (const control of sharersOf(controls)) {
    if (isCheckable(control))
      writeOne(control, isChoice ? entries.map(String).includes(String(control.value)) : value);
    else writeOne(control, isChoice && !Array.isArray(readOne(control)) ? entries[next++] : value);
  }
}
