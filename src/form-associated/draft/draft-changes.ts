import { change } from '../../form/model/change.js';
import type { FieldNode } from '../../form/model/field-node.js';
import { isEqual } from '../../form/paths.js';
import type { FieldBinding } from '../binding/field-binding.js';
import { isBlank } from '../binding/initial-value.js';
import type { ModelBinder, ShownGroup } from '../binding/model-binder.js';
import { isSecret, isStorable } from '../storing/privacy.js';
import {
  arrangeByKeys,
  isNewRow,
  keyedPathOf,
  resetRowKeys,
  rowKeysOf,
} from '../storing/row-keys.js';
import type { Entries, Entry } from './draft-store.js';
import { assignUnlocked, isListLocked, isLocked } from './locked-fields.js';

/** A control that knows a label only once its value is chosen, as a combobox with a source does. */
type Labelled = Element & { draftLabels?: unknown };

const indexKeys = (rows: unknown): string[] =>
  Array.isArray(rows) ? Array.from(rows.keys(), String) : [];

/** Whether a field has been typed on from this text, so that restoring it would only cut it short. */
export function continues(field: FieldNode, text: unknown): boolean {
  const { value, initial } = field;
  if (typeof text !== 'string' || typeof value !== 'string') return false;
  return text !== '' && value !== initial && value.startsWith(text);
}

/** Turns one model's changes into entries, and entries back into changes. */
export class DraftChanges {
  /** What is still to be restored. A control can come late or be locked, and its entry is not lost meanwhile. */
  readonly #waiting: Entries;
  /** The entries that a person has asked for, which go before what was typed. */
  readonly #requested = new WeakSet<Entry>();
  /** These stay in the draft even if they equal this model's initial values, as the next's may differ. */
  #pinned = new WeakSet<FieldNode>();

  constructor(
    readonly binder: ModelBinder,
    entries: Entries,
  ) {
    this.#waiting = new Map(entries);
  }

  get isWaiting(): boolean {
    return this.#waiting.size > 0;
  }

  /** Outer lists first, since inner ones are in their rows. */
  get lists(): ShownGroup[] {
    return this.binder.groups.value
      .filter(({ field }) => !field.isRemoved && Array.isArray(field.value))
      .sort((a, b) => a.field.path.length - b.field.path.length);
  }

  /** Adds entries for `restore` to put in the place of whatever their fields hold. */
  request(entries: Entries): void {
    for (const [path, entry] of entries) {
      this.#waiting.set(path, entry);
      this.#requested.add(entry);
    }
  }

  /** Restores as much as the form has open controls for by now. */
  restore(): void {
    let count: number;
    // One restored value can enable other fields.
    do {
      count = this.#waiting.size;
      const afterShown = change(() => {
        for (const list of this.lists) this.#restoreList(list);
        return this.#bindings.map((binding) => this.#restoreField(binding));
      });
      for (const action of afterShown) action?.();
    } while (this.#waiting.size < count);
  }

  /** An entry for each list, for each field that may be stored, and for what is still waiting. */
  read(): Entries {
    const entries: Entries = new Map();
    const rearranged = new Set<FieldNode>();
    // What is in a row that is new or has moved has no initial value to be compared with.
    const isInRearranged = ({ parent }: FieldNode): boolean =>
      parent !== undefined && (rearranged.has(parent) || isInRearranged(parent));
    const differs = (field: FieldNode, value: unknown, initial: unknown): boolean =>
      this.#pinned.has(field) || isInRearranged(field) || !isEqual(value, initial);

    for (const { field } of this.lists) {
      const value = rowKeysOf(field);
      const isChanged = differs(field, value, indexKeys(field.initial));
      if (isChanged) rearranged.add(field);
      entries.set(keyedPathOf(field), { value, isList: true, isChanged, field });
    }
    for (const binding of this.#bindings) {
      const { field } = binding;
      const value = field.snapshot();
      if (!isStorable(value) || isSecret(binding)) continue;
      const { draftLabels } = binding.controls[0] as Labelled;
      entries.set(keyedPathOf(field), {
        value,
        labels: isStorable(draftLabels) && draftLabels,
        isChanged: differs(field, value, field.initial),
        field,
      });
    }
    return new Map([...entries, ...this.#waiting]);
  }

  /** Starts afresh, after a submit or a reset. */
  forget(): void {
    this.#waiting.clear();
    this.#pinned = new WeakSet();
  }

  /** After a reset, the rows that are left are the initial ones. */
  resetRows(): void {
    for (const { field } of this.lists) resetRowKeys(field);
  }

  /** Keeps a field in the draft, also while it has its initial value. */
  pin(field: FieldNode): void {
    this.#pinned.add(field);
  }

  get #bindings(): FieldBinding[] {
    return [...this.binder.bindings.values()].filter(
      ({ field }) => field.parent && !field.isRemoved,
    );
  }

  #restoreList(list: ShownGroup): void {
    const { field } = list;
    // Also gives the rows their keys, before anything can move them.
    rowKeysOf(field);
    const path = keyedPathOf(field);
    const entry = this.#waiting.get(path);
    if (!entry?.isList || field.isRemoved || isListLocked(list)) return;
    arrangeByKeys(field, entry.value as string[]);
    this.#pinned.add(field);
    this.#waiting.delete(path);
  }

  #restoreField(binding: FieldBinding): (() => void) | undefined {
    const { field } = binding;
    // Also notes a password now, before anything can make it a text field.
    const isAllowed = !isSecret(binding);
    const path = keyedPathOf(field);
    const entry = this.#waiting.get(path);
    if (!entry || entry.isList) return;
    // In a new row, a blank field has nothing of the page's to lose.
    const isVacant = path.split('.').some(isNewRow) && isBlank(field.snapshot());
    const isClosed = isLocked(binding);
    if (isAllowed && isClosed && !isVacant) return;

    this.#waiting.delete(path);
    this.#pinned.add(field);
    const control: Labelled = binding.controls[0]!;
    if ('draftLabels' in control) control.draftLabels = entry.labels;
    // What was typed before the draft arrived is newer than it.
    const isNewer = this.#requested.has(entry) ? continues(field, entry.value) : binding.wasEdited;
    if (!isAllowed || isNewer) return;
    return isClosed ? void field.assign(entry.value) : assignUnlocked(binding, entry.value);
  }
}
