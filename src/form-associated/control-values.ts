import { isEmpty } from '../form/validator.js';
import { controlStates } from './control-state.js';
import type { Listed } from './native-form.js';

type Typed = Listed & { typedValue: unknown };

function isOurs(control: Listed): control is Typed {
  return controlStates.has(control);
}

function isCheckable(control: Listed): boolean {
  return control instanceof HTMLInputElement
    ? /^(checkbox|radio)$/.test(control.type)
    : typeof control.checked === 'boolean';
}

/** Whether the element holds a value, as against a button, a fieldset or the inside of a control. */
export function isField(element: Listed): boolean {
  const holder = element.parentElement;
  return (
    !/^(submit|reset|button|image|fieldset|output)$/.test(element.type ?? '') &&
    !(element instanceof HTMLObjectElement) &&
    !(holder && controlStates.get(holder)?.wraps(element))
  );
}

export function nameOf(control: Listed): string {
  return controlStates.get(control)?.name ?? control.getAttribute('name') ?? '';
}

export function isDisabled(control: Listed): boolean {
  return controlStates.get(control)?.isDisabled.value ?? control.matches(':disabled');
}

function readOne(control: Listed, form: HTMLFormElement): unknown {
  if (isOurs(control)) return control.typedValue;
  if (isCheckable(control)) return control.checked;
  if (control instanceof HTMLSelectElement && control.multiple)
    return [...control.selectedOptions].map(({ value }) => value);
  if (control instanceof HTMLInputElement) {
    if (control.files) return control.multiple ? [...control.files] : (control.files[0] ?? null);
    if (/^(number|range)$/.test(control.type)) return control.value ? control.valueAsNumber : null;
  }
  if ('value' in control) return control.value;
  // Another library's element need not have a value property, but it does tell its form.
  const entries = new FormData(form).getAll(nameOf(control));
  return entries.length > 1 ? entries : (entries[0] ?? '');
}

function writeOne(control: Listed, value: unknown): void {
  if (isOurs(control)) control.typedValue = value;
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
    readonly form: HTMLFormElement,
  ) {}

  /** `wantsList` makes a list of what a single control holds. */
  read(wantsList = false): unknown {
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
    for (const control of this.controls) {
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
    const types = this.controls.map(({ type }) => type);
    if (types.every((type) => type === 'radio')) return 'radio';
    if (types.join() === 'hidden,checkbox') return 'flag';
  }

  #isList(wantsList: boolean): boolean {
    if (this.#kind === 'radio') return false;
    return (
      wantsList ||
      nameOf(this.controls[0]!).endsWith('[]') ||
      (this.controls.length > 1 && !this.#kind)
    );
  }
}
