import { setAt, splitPath, valueAt } from '../../form/paths.js';
import { computed } from '../../signals/computed.js';
import { bump, signal, type ReadonlySignal } from '../../signals/signal.js';
import { fieldGroups } from './field-groups.js';
import { formHosts } from '../platform/native-form.js';
import { stableComputed } from './stable-computed.js';

/** The values that cross-field rules see in a plain `<form>`. Nothing is read until one asks. */
class PlainFormValues {
  readonly revision = signal(0);
  readonly view: object;

  constructor(form: HTMLFormElement) {
    const all = computed(() => {
      void this.revision.value;
      const values = {};
      for (const [path, group] of fieldGroups(form)) setAt(values, splitPath(path), group.read());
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

export function plainFormValues(form: HTMLFormElement): object {
  if (!byForm.has(form)) byForm.set(form, new PlainFormValues(form));
  return byForm.get(form)!.view;
}

/** Native controls are not signals, so whatever may have changed one calls this. */
export function rereadForm(form: HTMLFormElement | null | undefined): void {
  if (form) bump(byForm.get(form)?.revision);
}

const due = new Set<HTMLFormElement>();

/** Says that a control came, went or was renamed, which they do by the hundred. */
export function tellForm(form: HTMLFormElement | null): void {
  if (form) formHosts.get(form)?.invalidate();
  if (!form || due.has(form)) return;
  due.add(form);
  queueMicrotask(() => {
    due.delete(form);
    rereadForm(form);
  });
}
