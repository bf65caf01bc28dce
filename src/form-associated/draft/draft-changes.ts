import type { FieldNode } from '../../form/model/field-node.js';
import { isEqual } from '../../form/paths.js';
import { isSecret, isStorable } from './draft-privacy.js';
import type { Draft } from './draft-store.js';
import type { ModelBinder } from '../binding/model-binder.js';

/** A control that knows a label only once its value is chosen, as a combobox with a source does. */
type Labelled = Element & { draftLabels?: unknown };

/** Turns one model's changes into a draft, and a draft back into changes. */
export class DraftChanges {
  /** What is still to be restored. A control can come late, and its entry is not lost meanwhile. */
  #waiting: Draft;
  readonly #labels: Draft['labels'];
  /** A row may hold more than its controls show, such as an id, so rows are told apart by origin. */
  readonly #origins = new WeakMap<FieldNode, number | null>();
  readonly #noted = new WeakSet<FieldNode>();
  /** These stay in the draft even if they equal this model's initial values, as the next's may differ. */
  #restored = new WeakSet<FieldNode>();

  constructor(
    readonly binder: ModelBinder,
    draft: Draft | undefined,
  ) {
    this.#waiting = { lists: { ...draft?.lists }, fields: { ...draft?.fields } };
    this.#labels = draft?.labels;
  }

  /** Restores as much as the form has controls for by now. */
  restore(): void {
    const { lists, fields } = this.#waiting;
    for (const list of this.#lists) {
      if (!this.#noted.has(list)) this.#noteRows(list);
      if (list.isRemoved || !Object.hasOwn(lists, list.path)) continue;
      this.#arrange(list, lists[list.path]!);
      delete lists[list.path];
    }
    for (const binding of this.binder.bindings.values()) {
      const { field } = binding;
      // Also notes a password now, before anything can make it a text field.
      const isAllowed = !isSecret(binding);
      if (!field.parent || field.isRemoved || !Object.hasOwn(fields, field.path)) continue;
      const control: Labelled = binding.controls[0]!;
      if ('draftLabels' in control) control.draftLabels = this.#labels?.[field.path];
      // What was typed before this code arrived is newer than the draft.
      if (isAllowed && !binding.wasEdited) field.assign(fields[field.path]);
      this.#restored.add(field);
      delete fields[field.path];
    }
  }

  read(): Draft {
    const draft: Draft = { lists: { ...this.#waiting.lists }, fields: { ...this.#waiting.fields } };
    const keepLabels = (path: string, labels: unknown): void => {
      if (labels && isStorable(labels)) (draft.labels ??= {})[path] = labels;
    };
    for (const path of Object.keys(draft.fields)) keepLabels(path, this.#labels?.[path]);
    const rearranged: string[] = [];
    // What is in a row that is new or has moved has no initial value to be compared with.
    const mustStore = (field: FieldNode): boolean =>
      this.#restored.has(field) || rearranged.some((list) => field.path.startsWith(`${list}.`));
    for (const list of this.#lists) {
      const order = list.rows.map((row) => this.#origins.get(row) ?? null);
      const initialOrder = Array.isArray(list.initial) ? [...list.initial.keys()] : [];
      if (!mustStore(list) && isEqual(order, initialOrder)) continue;
      draft.lists[list.path] = order;
      rearranged.push(list.path);
    }

    for (const binding of this.binder.bindings.values()) {
      const { field } = binding;
      if (!field.parent || field.isRemoved) continue;
      const value = field.snapshot();
      const isChanged = mustStore(field) || !isEqual(value, field.initial);
      if (!isChanged || !isStorable(value) || isSecret(binding)) continue;
      draft.fields[field.path] = value;
      keepLabels(field.path, (binding.controls[0] as Labelled).draftLabels);
    }
    return draft;
  }

  /** Starts afresh, after a submit or a reset. */
  forget(): void {
    this.#waiting = { lists: {}, fields: {} };
    this.#restored = new WeakSet();
    for (const list of this.#lists) if (!list.differs) this.#noteRows(list);
  }

  /** Outer lists first, since the paths of inner ones follow from their order. */
  get #lists(): FieldNode[] {
    return this.binder.groups.value
      .map(({ field }) => field)
      .filter((field) => Array.isArray(field.value))
      .sort((a, b) => a.path.length - b.path.length);
  }

  #noteRows(list: FieldNode): void {
    this.#noted.add(list);
    list.rows.forEach((row, index) => this.#origins.set(row, row.isAdded ? null : index));
  }

  #arrange(list: FieldNode, order: (number | null)[]): void {
    const unused = new Map<number | null, FieldNode>(list.rows.entries());
    const rows = order.map((origin, at) => {
      const row = unused.get(origin) ?? list.addedRow(at);
      unused.delete(origin);
      this.#origins.set(row, origin);
      return row;
    });
    list.arrange(rows);
    this.#restored.add(list);
  }
}
