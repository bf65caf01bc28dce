import { setAt, splitPath, valueAt } from '../../form/paths.js';
import { computed } from '../../signals/computed.js';
import { bump, signal, type ReadonlySignal } from '../../signals/signal.js';
import { elementsOf } from '../platform/native-form.js';
import { groupByPath, isField, pathOf, readValue } from './control-values.js';
import { stableComputed } from './stable-computed.js';

/** The values that cross-field rules see in a plain `<form>`. Nothing is read until one asks. */
class PlainFormValues {
  readonly revision = signal(0);
  readonly view: object;
  isRereadDue = false;

  constructor(form: HTMLFormElement) {
    const all = computed(() => {
      void this.revision.value;
      const values = {};
      const fields = groupByPath(elementsOf(form).filter(isField), (control) =>
        splitPath(pathOf(control)).join('.'),
      );
      for (const [path, controls] of fields) setAt(values, splitPath(path), readValue(controls));
      return values;
    });

    // One computed for each name, so that a rule runs again only for a field that it read.
    const fields = new Map<string, ReadonlySignal>();
    const read = (name: string | symbol): unknown => {
      if (typeof name === 'symbol') return;
      if (!fields.has(name))
        fields.set(
          name,
          stableComputed(() => valueAt(all.value, [name])),
        );
      return fields.get(name)!.value;
    };
    this.view = new Proxy(
      {},
      {
        get: (_, name) => read(name),
        has: (_, name) => read(name) !== undefined,
        ownKeys: () => Object.keys(all.value),
        getOwnPropertyDescriptor(_, name) {
          const value = read(name);
          return value === undefined ? undefined : { value, enumerable: true, configurable: true };
        },
      },
    );
  }
}

const byForm = new WeakMap<HTMLFormElement, PlainFormValues>();

/** Empty without a form. */
export function plainFormValues(form: HTMLFormElement | null): object {
  if (!form) return {};
  if (!byForm.has(form)) byForm.set(form, new PlainFormValues(form));
  return byForm.get(form)!.view;
}

/** Native controls are not signals, so whatever may have changed one calls this. */
export function rereadPlainForm(form: HTMLFormElement | null | undefined): void {
  bump(byForm.get(form!)?.revision);
}

/** For a control that came, went or was renamed. Hundreds may do so at once, and share one read. */
export function rereadPlainFormSoon(form: HTMLFormElement | null): void {
  const values = byForm.get(form!);
  if (!values || values.isRereadDue) return;
  values.isRereadDue = true;
  queueMicrotask(() => {
    values.isRereadDue = false;
    bump(values.revision);
  });
}
