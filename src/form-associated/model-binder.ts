import type { FieldNode } from '../form/field-node.js';
import { change } from '../form/change.js';
import { FormModel } from '../form/form-model.js';
import { isIndex, splitPath } from '../form/paths.js';
import type { FormDefinition } from '../form/types.js';
import { signal } from '../signals/signal.js';
import { ControlGroup, nameOf } from './control-values.js';
import { FieldBinding } from './field-binding.js';
import { fieldGroups } from './field-groups.js';
import type { Listed } from './native-form.js';

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/** Keeps a model's fields bound to the controls that a form has at present. */
export class ModelBinder {
  readonly model: FormModel;
  /** In document order, by path. */
  readonly bindings = signal(new Map<string, FieldBinding>());
  readonly #byControl = new WeakMap<Element, FieldBinding>();

  constructor(readonly definition: FormDefinition | undefined) {
    // Made here, not by the definition, which may come from another copy of the library.
    this.model = new FormModel(definition?.initial ?? {}, definition ? [definition.options] : []);
  }

  bindingOf(control: Element): FieldBinding | undefined {
    return this.#byControl.get(control);
  }

  forEach(visit: (binding: FieldBinding) => void): void {
    change(() => this.bindings.value.forEach(visit));
  }

  /** Without a form, lets go of every control and keeps the values. */
  bind(form: HTMLFormElement | undefined): void {
    change(() => {
      const groups = form
        ? fieldGroups(form, this.definition !== undefined)
        : new Map<string, ControlGroup>();
      const previous = this.bindings.value;
      const outdated = [...previous].filter(
        ([path, { group, field }]) =>
          !isSameList(group.controls, groups.get(path)?.controls ?? []) ||
          field !== this.model.find(path),
      );
      for (const [path, binding] of outdated) {
        binding.release();
        previous.delete(path);
      }
      // Fields that are about to get controls again keep their initial value and their errors.
      if (form)
        for (const [path, { field }] of outdated)
          if (!groups.has(path)) field.vacate(this.definition !== undefined);

      const bindings = new Map<string, FieldBinding>();
      for (const [path, group] of groups)
        bindings.set(path, previous.get(path) ?? this.#bindGroup(path, group));
      if (form && this.definition) for (const [, { field }] of outdated) dropUnshownRows(field);
      this.bindings.value = bindings;
    });
  }

  /** Finds the path for a key that a server sent, which may be a control's name as written. */
  pathOf(key: string): string {
    const wanted = splitPath(key).join('.');
    const bindings = this.bindings.peek();
    if (bindings.has(wanted)) return wanted;
    const isNamed = (control: Listed): boolean => splitPath(nameOf(control)).join('.') === wanted;
    for (const [path, { group }] of bindings) {
      // An entry of a multiple choice has no control of its own.
      if (path && (group.controls.some(isNamed) || wanted.startsWith(`${path}.`))) return path;
    }
    return wanted;
  }

  #bindGroup(path: string, group: ControlGroup): FieldBinding {
    let field = this.model.root;
    try {
      field = this.model.reach(path);
    } catch (error) {
      // The controls are still validated and sent, as nameless ones are validated.
      console.error(`The name "${path}" does not fit the form's values.`, error);
    }
    const previous = group.controls.map((control) => this.bindingOf(control)).find(Boolean);
    const binding = new FieldBinding(group, field, previous);
    for (const control of group.controls) this.#byControl.set(control, binding);
    return binding;
  }
}

/** A row whose controls the page has removed is not sent, so it leaves the values too. */
function dropUnshownRows(field: FieldNode): void {
  const list = field.parent;
  if (!list) return;
  if (
    isIndex(field.key) &&
    list.rows.includes(field) &&
    !list.rows.slice(+field.key).some((row) => row.hasControls)
  ) {
    list.arrange(list.rows.slice(0, +field.key));
  }
  dropUnshownRows(list);
}
