import { splitPath } from '../../form/paths.js';
import { isEmpty } from '../../form/rules/validator.js';
import { controlStates } from './control-state.js';
import type { Listed } from '../platform/native-form.js';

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

/** The control that a `WrapController` has put in charge of each of these. */
export const wrappers = new WeakMap<Element, Element>();

/** The control of ours that speaks for `element`, which is inside it. */
export function wrapperOf(element: Element): Element | undefined {
  const holder = element.parentElement;
  if (holder && controlStates.get(holder)?.wraps(element)) return holder;
  return wrappers.get(element)?.contains(element) ? wrappers.get(element) : undefined;
}

/** The first control inside a wrapper, or else the control itself. */
export function innermost(control: Listed): Listed {
  if (!control.firstElementChild) return control;
  const inner = [...control.querySelectorAll<Listed>('*')].find(
    (element) => wrapperOf(element) === control,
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

export function isField(element: Listed): boolean {
  return holdsValue(element) && !wrapperOf(element);
}

/** Puts `prefix` before a name, unless it is there already. The name `.` is the group itself. */
export function qualify(prefix: string | undefined, name: string): string {
  if (!prefix || !name || splitPath(name).join('.').startsWith(`${prefix}.`)) return name;
  return name === '.' ? prefix : `${prefix}.${name}`;
}

export function nameOf(control: Listed): string {
  return controlStates.get(control)?.name ?? control.getAttribute('name') ?? '';
}

export function isDisabled(control: Listed): boolean {
  return controlStates.get(control)?.isOff ?? control.matches(':disabled');
}

function readOne(control: Listed, form: HTMLFormElement | null): unknown {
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
  const entries = new FormData(form ?? undefined).getAll(nameOf(control));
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

/** The controls that share one name, read and written as one value. */
export class ControlGroup {
  constructor(
    readonly controls: readonly Listed[],
    readonly form: HTMLFormElement | null,
  ) {}

  /** `wantsList` makes a list of what a single control holds. */
  read(wantsList = false): unknown {
    const first = this.controls[0]!;
    if (this.controls.length === 1 && first.type !== 'radio' && !this.#isList(wantsList))
      return readOne(first, this.form);

    const { controls } =
      this.#kind === 'flag' ? { controls: this.controls.filter(isCheckable) } : this;
    const enabled = controls.filter((control) => !isDisabled(control));
    const entries = (enabled.length ? enabled : controls).flatMap((control) => {
      const value = readOne(control, this.form);
      return isCheckable(control) ? (value ? [control.value] : []) : value;
    });
    if (this.#isList(wantsList))
      return entries.length === 1 && controls.length === 1 && isEmpty(entries[0]) ? [] : entries;
    return this.#kind === 'radio'
      ? (entries[0] ?? '')
      : readOne(enabled[0] ?? controls[0]!, this.form);
  }

  write(value: unknown, wantsList = false): void {
    const isChoice = this.#kind === 'radio' || this.#isList(wantsList);
    const entries = [value ?? []].flat();
    let next = 0;
    for (const control of this.#sharers) {
      if (isCheckable(control))
        writeOne(control, isChoice ? entries.map(String).includes(String(control.value)) : value);
      else if (this.#kind === 'flag') continue;
      else
        writeOne(
          control,
          isChoice && !Array.isArray(readOne(control, this.form)) ? entries[next++] : value,
        );
    }
  }

  /** A "flag" is a checkbox with the hidden input that some servers put before it. */
  get #kind(): 'radio' | 'flag' | undefined {
    const { controls } = this;
    if (controls.every(({ type }) => type === 'radio')) return 'radio';
    if (controls.length === 2 && controls[0]!.type === 'hidden' && controls[1]!.type === 'checkbox')
      return 'flag';
  }

  #isList(wantsList: boolean): boolean {
    if (this.#kind === 'radio') return false;
    return (
      wantsList ||
      nameOf(this.controls[0]!).endsWith('[]') ||
      (this.#sharers.length > 1 && !this.#kind)
    );
  }

  /** Fields of one name in branches that exclude each other are one value, not a list. */
  get #sharers(): readonly Listed[] {
    if (this.controls.length === 1) return this.controls;
    const sharers = this.controls.filter((control) => isCheckable(control) || !isDisabled(control));
    return sharers.length ? sharers : this.controls.slice(0, 1);
  }
}
