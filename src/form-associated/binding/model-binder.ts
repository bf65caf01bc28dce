import { change } from '../../form/model/change.js';
import type { FieldNode } from '../../form/model/field-node.js';
import { FormModel } from '../../form/model/form-model.js';
import { isContainer, isEqual, isIndex, splitPath } from '../../form/paths.js';
import type { FormDefinition } from '../../form/types.js';
import { bump, signal } from '../../signals/signal.js';
import { groupByPath, pathOf, type Controls } from '../control/control-values.js';
import type { ErrorDisplay } from '../control/error-display.js';
import { inDocumentOrder } from '../platform/dom.js';
import type { Listed } from '../platform/native-form.js';
import { nearest } from '../roles.js';
import { FieldBinding, type BindingOwner } from './field-binding.js';
import { dropUnshownRows, rowElements, setInitial, vacate } from './markup-fields.js';
import type { Problem } from './problems.js';
import { RowNumbers } from './row-numbers.js';

/** A group, such as a fieldset, that shows the errors of a field as a whole. */
export interface ShownGroup {
  readonly element: HTMLElement;
  readonly field: FieldNode;
  readonly display: ErrorDisplay;
  readonly isNamed: boolean;
  error(): string;
  outsideError(): string;
}

function rowOf(control: Element): FieldNode | undefined {
  return nearest('group', control)?.row;
}

/** Whether the binding's row lives on in another element, as when a reset brings back the server's. */
function isReplaced({ controls: [control], value }: FieldBinding): boolean {
  const element = value?.row && rowElements.get(value.row);
  return Boolean(element && !element.contains(control!) && rowOf(control!));
}

/** Keeps a model's fields bound to the controls that a form has at present. */
export class ModelBinder implements BindingOwner {
  readonly model: FormModel;
  readonly groups = signal<readonly ShownGroup[]>([]);

  readonly nativeErrors = signal<readonly Problem[]>([]);
  /** The step whose errors last kept someone from going on. */
  readonly refusedPart = signal<Element | undefined>();

  readonly #bindings = new Map<string, FieldBinding>();
  readonly #revision = signal(0);
  /** The last binding of each control, which may have been released. */
  readonly #byControl = new WeakMap<Element, FieldBinding>();
  /** Those whose field is not at their path, to be made anew by the next `bind`. */
  readonly #displaced = new Set<FieldBinding>();
  readonly #rowNumbers = new RowNumbers();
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

  /** By path. Reactive. */
  get bindings(): ReadonlyMap<string, FieldBinding> {
    void this.#revision.value;
    return this.#bindings;
  }

  bindingOf(control: Element): FieldBinding | undefined {
    const binding = this.#byControl.get(control);
    return binding && this.#bindings.get(binding.path) === binding ? binding : undefined;
  }

  forEach(visit: (binding: FieldBinding) => void): void {
    change(() => this.#bindings.forEach(visit));
  }

  fieldMoved(binding: FieldBinding): void {
    this.#displaced.add(binding);
    if (!binding.field.isRemoved) this.#onMove();
  }

  /** Shows the errors inside `part`, or all of them. */
  reveal(part?: Element): void {
    this.forEach((binding) => binding.reveal(part));
    for (const { element, display } of this.groups.peek())
      if (!part || part.contains(element)) display.reveal();
  }

  modelWasReset(): void {
    this.refusedPart.value = undefined;
    this.forEach((binding) => binding.modelWasReset());
    for (const { display } of this.groups.peek()) display.reset();
  }

  /** Leaves the controls to another model. Returns the lists that were edited, whose rows go with this one. */
  retire(): [path: string, rows: unknown][] {
    this.forEach((binding) => {
      binding.release();
      binding.value?.retire();
    });
    return this.groups.value.flatMap(({ field }) => {
      const rows = field.snapshot();
      return Array.isArray(rows) && !isEqual(rows, field.initial) ? [[field.path, rows]] : [];
    });
  }

  /** Lets go of the controls, for a model that lives on without them. They follow it when they return. */
  unbind(): void {
    this.forEach((binding) => {
      if (binding.value) binding.value.isLeftBehind = true;
      binding.release();
      for (const control of binding.controls) this.#rowNumbers.place(control, []);
    });
    this.#bindings.clear();
    bump(this.#revision);
  }

  /** Binds the controls that have changed, and those that share a field with them. No other is visited. */
  bind(changed: Iterable<Listed>, isMember: (control: Listed) => boolean): void {
    const bound = change(() => {
      const [wanted, outdated] = this.#regroup(changed, isMember);
      const kept = new Map<string, FieldBinding>();
      for (const [path, controls] of wanted) {
        const binding = this.bindingOf(controls[0]!);
        const isSame =
          binding && binding.field === this.model.find(path) && isEqual(binding.controls, controls);
        if (isSame) kept.set(path, binding);
      }
      for (const binding of outdated) this.#bindings.delete(binding.path);
      for (const binding of kept.values()) outdated.delete(binding);
      for (const binding of outdated) binding.release();
      // Fields that are about to get controls again keep their initial value and their errors.
      const vacant = [...outdated]
        .filter((binding) => !wanted.has(binding.field.path) && !isReplaced(binding))
        .map(({ field }) => field);
      vacate(vacant, this.source !== undefined);

      const bound = Array.from(wanted, ([path, controls]) => {
        const binding = kept.get(path) ?? this.#createBinding(path, controls);
        if (binding.path !== path) binding.moveTo(path);
        this.#bindings.set(path, binding);
        return binding;
      });
      if (this.source)
        dropUnshownRows([...outdated].flatMap(({ field, value }) => (value?.row ? [] : field)));
      if (outdated.size || wanted.size) bump(this.#revision);
      return bound;
    });
    // In a change of its own, since the effects of binding may have disabled a native control.
    change(() => bound.forEach((binding) => binding.reread()));
  }

  /** The controls that each affected path has now, and the bindings that those paths or controls had. */
  #regroup(
    changed: Iterable<Listed>,
    isMember: (control: Listed) => boolean,
  ): [wanted: Map<string, Controls>, outdated: Set<FieldBinding>] {
    const affected = new Set(changed);
    for (const { controls } of this.#displaced)
      for (const control of controls) affected.add(control);
    this.#displaced.clear();

    const keysOf = (control: Listed): string[] | undefined =>
      isMember(control) && !this.#isInFormerRow(control) ? splitPath(pathOf(control)) : undefined;
    const names = new Map(Array.from(affected, (control) => [control, keysOf(control)]));
    for (const [control, keys] of names) this.#rowNumbers.place(control, keys ?? []);
    for (const control of this.#rowNumbers.renumber()) affected.add(control);

    const paths = new Map<Listed, string>();
    const outdated = new Set<FieldBinding>();
    // The set grows while it is walked, by the controls that share a field with one in it.
    for (const control of affected) {
      const keys = names.has(control) ? names.get(control) : keysOf(control);
      const path = keys && this.#pathFor(control, keys);
      if (path !== undefined) paths.set(control, path);
      for (const binding of [this.bindingOf(control), this.#bindings.get(path!)]) {
        if (!binding || outdated.has(binding)) continue;
        outdated.add(binding);
        for (const other of binding.controls) affected.add(other);
      }
    }
    const members = inDocumentOrder([...paths.keys()], (control) => control);
    return [groupByPath(members, (control) => paths.get(control)!), outdated];
  }

  /** The rows that a list has lost, and those of a model that has been replaced, are about to go. */
  #isInFormerRow(control: Listed): boolean {
    const row = rowOf(control);
    return row !== undefined && (row.isRemoved || row.values !== this.model.values);
  }

  #pathFor(control: Listed, keys: string[]): string {
    const path = keys.length < 2 || rowOf(control) ? keys : this.#rowNumbers.withoutGaps(keys);
    keys.forEach((key, depth) => {
      if (path[depth] !== key && this.#holdsKeys(control, path.slice(0, depth))) path[depth] = key;
    });
    return path.join('.');
  }

  /** Whether the numbers that follow `keys` in a control's name are an object's keys, and no indexes. */
  #holdsKeys(control: Listed, keys: string[]): boolean {
    const { value } = this.model.root.find(keys) ?? {};
    return (
      (isContainer(value) && !Array.isArray(value)) ||
      this.model.typeAt(keys) === 'object' ||
      Boolean(nearest('group', control)?.names.keyedPaths?.includes(keys.join('.')))
    );
  }

  /** Like the model's `reach`, which would make a list of anything that has a number below it. */
  #reach(control: Listed, path: string): FieldNode {
    return splitPath(path).reduce((field, key, depth, keys) => {
      const isObject = isContainer(field.value) && !Array.isArray(field.value);
      if (!isObject && isIndex(key) && this.#holdsKeys(control, keys.slice(0, depth))) {
        field.assign({});
        if (Array.isArray(field.initial)) setInitial(field, {});
      }
      return field.reach([key]);
    }, this.model.root);
  }

  #createBinding(path: string, controls: Controls): FieldBinding {
    let field = this.model.root;
    try {
      field = this.#reach(controls[0]!, path);
    } catch (error) {
      // The controls are still validated and sent, as nameless ones are validated.
      console.error(`The name "${path}" does not fit the form's values.`, error);
    }
    let previous = controls.map((control) => this.#byControl.get(control)).find(Boolean);
    // It was bound before a fieldset around it had its definition and gave it its real name.
    if (this.source && !previous?.field.isDefined) previous = undefined;
    const row = rowOf(controls[0]!);
    // What the controls were in another row has no bearing on this one.
    if (row && previous?.value?.row !== row) previous = undefined;
    const binding = new FieldBinding(this, controls, field, path);
    binding.value?.start(previous, row);
    if (path && !binding.isNamed) this.#displaced.add(binding);
    for (const control of controls) this.#byControl.set(control, binding);
    return binding;
  }
}
