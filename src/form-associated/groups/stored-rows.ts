// A removed row leaves the model like any other. What the server must be told follows from which
// of the rows that the list started with are missing, so drafts, Back and reset need do nothing.
import type { FieldNode } from '../../form/model/field-node.js';
import { isContainer, ownValue } from '../../form/paths.js';
import type { FieldBinding } from '../binding/field-binding.js';
import { isBlank } from '../binding/initial-value.js';
import { rowKeysOf } from '../storing/row-keys.js';
import { isIdName, type RowValues } from './written-rows.js';

/** A row that is sent only to say that it is removed. */
export interface RemovedRow {
  readonly index: number;
  readonly values: RowValues;
}

/** What the markup said of a list's rows. */
export interface Origin {
  /** The form's initial values at that time. Once they are replaced, the rest is out of date. */
  baseline: unknown;
  readonly values: RowValues[];
  /** What each row starts with in the model, apart from the values of its controls. */
  readonly unshown: (object | undefined)[];
  /** Whether each row is stored, if the server has said so. */
  readonly stored: boolean[] | undefined;
  readonly hiddenNames: Set<string>;
  /** The rows that came marked as removed, by index. */
  readonly removed: RemovedRow[];
}

export interface SentRows {
  /** The index that each of the list's rows is sent with. */
  readonly indexes: number[];
  readonly removed: RemovedRow[];
  /** How many of all these the server has. */
  readonly storedCount: number;
}

export function baselineOf(field: FieldNode): unknown {
  return field.parent ? baselineOf(field.parent) : field.initial;
}

export function idNameOf(records: readonly unknown[]): string | undefined {
  return records.flatMap((record) => Object.keys(Object(record))).find(isIdName);
}

/**
 * For each row, the index of the record that it is, or -1. Ids decide, since assigning a list puts
 * other values into the same nodes. With `areWritten`, a row's id may not be in the model yet.
 */
export function matchRows(
  list: FieldNode,
  records: readonly unknown[],
  areWritten = false,
): number[] {
  const idName = idNameOf(records) ?? '';
  const ids = records.map((record) => `${ownValue(record, idName) ?? ''}`);
  const byId = new Map(ids.map((id, at) => [id, at]));
  const taken = new Set<number>();
  return rowKeysOf(list).map((key, index) => {
    const field = idName ? list.rows[index]!.child(idName) : undefined;
    const id = `${field?.value ?? ''}`;
    const binding = field?.view.value as FieldBinding | undefined;
    // An id that a person can edit says nothing about which row it is.
    const isKnown = binding ? binding.controls[0]!.type === 'hidden' : !areWritten || id !== '';
    let at = +key < records.length ? +key : -1;
    if (isKnown && ids[at] !== id) at = id ? (byId.get(id) ?? -1) : -1;
    return taken.has(at) ? -1 : (taken.add(at), at);
  });
}

/** A field's initial value. Unlike `initial`, it follows the rows around the field as they move. */
function startOf(field: FieldNode): unknown {
  const { parent } = field;
  if (!parent) return field.initial;
  void field.initial;
  const start = startOf(parent);
  return Array.isArray(start)
    ? start[matchRows(parent, start)[+field.key]!]
    : ownValue(start, field.key);
}

/** Without a field that is plainly the id, any hidden value or key may be it. */
export function hasIdentity(
  values: RowValues,
  idName: string | undefined,
  origin?: Origin,
): boolean {
  return Object.keys(values).some(
    (name) =>
      (idName ? name === idName : origin?.hiddenNames.has(name) || /(id|key)$/i.test(name)) &&
      !isBlank(values[name]),
  );
}

/**
 * A removed row keeps its index, and the others take the free ones in order. With `storedFirst`,
 * stored rows take theirs before new ones. Reactive.
 */
export function sentRowsOf(
  list: FieldNode,
  markup: Origin | undefined,
  { sendsRemoved, storedFirst }: { sendsRemoved: boolean; storedFirst: boolean },
): SentRows {
  const origin = markup?.baseline === baselineOf(list) ? markup : undefined;
  const start = startOf(list);
  const records = Array.from(origin?.values ?? (Array.isArray(start) ? start : []), (_, at) => {
    const initial = ownValue(start, `${at}`);
    return { ...origin?.values[at], ...(isContainer(initial) && initial) };
  });
  const idName = idNameOf(records);
  const stored = records.filter(
    (values, at) => origin?.stored?.[at] ?? hasIdentity(values, idName, markup),
  );
  const shown = matchRows(list, records, Boolean(origin)).map((at) => records[at]!);
  const isStored = shown.map((values) => stored.includes(values));

  for (const { index, values } of origin?.removed ?? []) stored.splice(index, 0, values);
  const removed = stored.flatMap((values, index) =>
    sendsRemoved && !shown.includes(values) ? { index, values } : [],
  );
  const order = [...shown.keys()];
  if (storedFirst) order.sort((a, b) => +isStored[b]! - +isStored[a]!);
  const indexes: number[] = [];
  let next = 0;
  for (const row of order) {
    while (removed.some(({ index }) => index === next)) next++;
    indexes[row] = next++;
  }
  return { indexes, removed, storedCount: isStored.filter(Boolean).length + removed.length };
}
