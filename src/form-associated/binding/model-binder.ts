import { change } from '../../form/model/change.js';
import type { FieldNode } from '../../form/model/field-node.js';
import { FormModel } from '../../form/model/form-model.js';
import { isContainer, isEqual, isIndex, splitPath } from '../../form/paths.js';
import type { FormDefinition } from '../../form/types.js';
import { untrack } from '../../signals/graph.js';
import { signal } from '../../signals/signal.js';
import { nameOf, type ControlGroup } from '../control/control-values.js';
import type { ErrorDisplay } from '../control/error-display.js';
import { FieldBinding } from './field-binding.js';
import { fieldGroups } from '../control/field-groups.js';
import { dropUnshownRows, vacate } from './markup-fields.js';
import { closestIn, groups, type Listed } from '../platform/native-form.js';
import { inDocumentOrder, labelOf, type Problem } from './problems.js';

/** A group, such as a fieldset, that shows the errors of a field as a whole. */
export interface ShownGroup {
  readonly element: HTMLElement;
  readonly field: FieldNode;
  readonly display: ErrorDisplay;
  readonly isNamed: boolean;
  error(): string;
}

function rowOf(control: Element): FieldNode | undefined {
  return closestIn(groups, control)?.row;
}

/** At the root, without those of nameless controls, which show their own. */
function errorsOf(field: FieldNode): string[] {
  return field.parent ? [field.parseError ?? [], field.errors].flat() : field.formErrors;
}

/** Keeps a model's fields bound to the controls that a form has at present. */
export class ModelBinder {
  readonly model: FormModel;
  /** In document order, by path. */
  readonly bindings = signal(new Map<string, FieldBinding>());
  readonly groups = signal<readonly ShownGroup[]>([]);
  readonly #byControl = new WeakMap<Element, FieldBinding>();
  readonly #repeated = new WeakSet<object>();
  readonly #onMove: () => void;

  /** `onMove` is called when the model has moved a field away from its controls' name. */
  constructor(
    readonly source: FormDefinition | FormModel | undefined,
    onMove: () => void,
  ) {
    // Made here, not by the definition, which may come from another copy of the library.
    this.model =
      source instanceof FormModel
        ? source
        : new FormModel(source?.initial ?? {}, source ? [source.options] : []);
    this.#onMove = onMove;
  }

  /** Every error that has a place on the page, in document order. Reactive. */
  get problems(): Problem[] {
    return inDocumentOrder([
      ...this.groups.value
        .map(({ element, error }) => ({ element, message: error() }))
        .filter(({ message }) => message),
      ...[...this.bindings.value.values()].flatMap((binding) => binding.problems),
    ]);
  }

  /** The messages that no control or group shows, each with the name of its field. Reactive. */
  get unshownErrors(): string[] {
    const { model } = this;
    const bindings = this.bindings.value;
    const shownByGroups = new Set(this.groups.value.map(({ field, isNamed }) => isNamed && field));
    const unshown: string[] = [];
    // Going by the model's errors instead would have each edit look through them all.
    model.root.walk((field) => {
      const { path, parent } = field;
      const binding =
        bindings.get(path) ??
        (Array.isArray(parent?.value) ? bindings.get(parent.path) : undefined);
      if (binding?.showsErrors || shownByGroups.has(field) || field.isMuted) return;
      // The browser's bubble points out one native control at a time, but not a hidden one.
      const control = path
        ? binding?.group.controls.find(({ type }) => type !== 'hidden')
        : undefined;
      const messages =
        !control && model.submitCount ? errorsOf(field) : field.given.value?.messages;
      for (const message of messages ?? []) {
        const name = control ? labelOf(control) : path;
        unshown.push(name ? `${name}: ${message}` : message);
      }
    });
    return unshown;
  }

  bindingOf(control: Element): FieldBinding | undefined {
    return this.#byControl.get(control);
  }

  forEach(visit: (binding: FieldBinding) => void): void {
    change(() => this.bindings.value.forEach(visit));
  }

  /** Shows the errors inside `part`, or all of them. */
  reveal(part?: Element): void {
    this.forEach((binding) => binding.reveal(part));
    for (const { element, display } of this.groups.peek())
      if (!part || part.contains(element)) display.reveal();
  }

  /** After the model has been reset. */
  clear(): void {
    this.forEach((binding) => binding.clear());
    for (const { display } of this.groups.peek()) display.reset();
  }

  /** Waits for the checks inside `part`. Shows what fails there, and returns the first of it. */
  async validateWithin(part: Element): Promise<Problem | undefined> {
    const fields = [
      ...[...this.bindings.peek().values()].filter(({ group }) =>
        group.controls.some((control) => part.contains(control)),
      ),
      ...this.groups.peek().filter(({ element }) => part.contains(element)),
    ].map(({ field }) => field);
    change(() => {
      for (const field of fields) {
        field.retry();
        // A server's refusal may not be the field's own fault, so it holds someone up only once.
        const given = field.given.value;
        if (given?.answersSubmit && this.#repeated.has(given)) field.given.value = undefined;
        if (given) this.#repeated.add(given);
      }
    });

    const findProblem = (): Problem | undefined =>
      untrack(() => this.problems.find(({ element }) => part.contains(element)));
    const isPending = (): boolean => untrack(() => fields.some((field) => field.isPending));
    while (!findProblem() && isPending())
      await Promise.all(untrack(() => fields.map((field) => field.settle())));
    const problem = findProblem();
    if (problem) this.reveal(part);
    return problem;
  }

  /** Leaves the controls to another model. Returns the lists that were edited, whose rows go with this one. */
  retire(): [path: string, rows: unknown][] {
    this.bindings.value.forEach((binding) => binding.retire());
    return this.groups.value.flatMap(({ field }) => {
      const rows = field.snapshot();
      return Array.isArray(rows) && !isEqual(rows, field.initial) ? [[field.path, rows]] : [];
    });
  }

  /** Lets go of the controls, for a model that lives on without them. They follow it when they return. */
  unbind(): void {
    this.forEach((binding) => binding.release(true));
    this.bindings.value = new Map();
  }

  /** Without a form, `waiting` are the controls that will join it. */
  bind(form: HTMLFormElement | undefined, waiting: Listed[]): void {
    change(() => {
      const wanted = this.#readGroups(form, waiting);
      const outdated = new Set(this.bindings.value.values());
      const kept = new Map<string, FieldBinding>();
      for (const [path, { controls }] of wanted) {
        const binding = this.bindingOf(controls[0]!);
        const isSame =
          binding &&
          binding.field === this.model.find(path) &&
          isEqual(binding.group.controls, controls);
        if (isSame && outdated.delete(binding)) kept.set(path, binding);
      }
      for (const binding of outdated) binding.release();
      // Fields that are about to get controls again keep their initial value and their errors.
      const fields = Array.from(outdated, ({ field }) => field);
      vacate(
        fields.filter(({ path }) => !wanted.has(path)),
        this.source !== undefined,
      );

      const bindings = new Map<string, FieldBinding>();
      for (const [path, group] of wanted) {
        const binding = kept.get(path) ?? this.#bindGroup(path, group);
        binding.path = path;
        bindings.set(path, binding);
      }
      if (this.source)
        dropUnshownRows([...outdated].flatMap(({ field, isInRow }) => (isInRow ? [] : field)));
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

  #readGroups(form: HTMLFormElement | undefined, waiting: Listed[]): Map<string, ControlGroup> {
    const { root } = this.model;
    const isObject = (keys: string[]): boolean => {
      const value = root.find(keys)?.value;
      return isContainer(value) && !Array.isArray(value);
    };
    return fieldGroups(form ?? null, {
      elements: form ? undefined : waiting,
      // The rows of a model that has been replaced are about to go.
      includes: (control) =>
        (rowOf(control)?.values ?? root.value) === root.value && !rowOf(control)?.isRemoved,
      keepsIndexes: (control, keys) =>
        Boolean(rowOf(control)) ||
        keys.some((key, depth) => depth && isIndex(key) && isObject(keys.slice(0, depth))),
    });
  }

  #bindGroup(path: string, group: ControlGroup): FieldBinding {
    let field = this.model.root;
    try {
      field = this.model.reach(path);
    } catch (error) {
      // The controls are still validated and sent, as nameless ones are validated.
      console.error(`The name "${path}" does not fit the form's values.`, error);
    }
    let previous = group.controls.map((control) => this.bindingOf(control)).find(Boolean);
    // It was bound before a fieldset around it had its definition and gave it its real name.
    if (this.source && !previous?.field.isDefined) previous = undefined;
    const binding = new FieldBinding(group, field, {
      path,
      previous,
      isInRow: Boolean(rowOf(group.controls[0]!)),
      onMove: this.#onMove,
    });
    for (const control of group.controls) this.#byControl.set(control, binding);
    return binding;
  }
}
