// Takes a saved record as a form's initial values, without undoing what was edited meanwhile.
import { isContainer, isEqual, ownValue, setOwn } from '../paths.js';
import type { FieldNode } from './field-node.js';

/** A form's values at one moment, and the rows that its lists had then. */
export interface SentValues {
  readonly values: unknown;
  readonly rows: Map<FieldNode, readonly FieldNode[]>;
}

export function noteValues(root: FieldNode): SentValues {
  const rows: SentValues['rows'] = new Map();
  root.walk((field) => field.rows.length && rows.set(field, [...field.rows]));
  return { values: root.snapshot(), rows };
}

/** Objects are merged. So are lists of one length, since a server may leave fields of a row out. */
function overlay(sent: unknown, saved: unknown): unknown {
  const lengthOf = (value: unknown): unknown => Array.isArray(value) && value.length;
  if (!isContainer(sent) || !isContainer(saved) || lengthOf(sent) !== lengthOf(saved))
    return saved === undefined ? sent : saved;
  const merged = Array.isArray(sent) ? [...sent] : { ...sent };
  for (const key of Object.keys(saved))
    setOwn(merged, key, overlay(ownValue(sent, key), saved[key]));
  return merged;
}

/** Gives the fields that still have what was sent what was saved. Returns the new initial values. */
export function takeSaved(root: FieldNode, { values, rows }: SentValues, record: unknown): unknown {
  function take(field: FieldNode, sent: unknown, saved: unknown): unknown {
    if (field.isRemoved) return saved;
    field.isAdded = false;
    if (isEqual(field.snapshot(), sent)) {
      field.assign(saved);
      field.walk((inner) => (inner.isAdded = false));
      return field.snapshot();
    }
    if (Array.isArray(saved)) {
      const sentRows = rows.get(field);
      // Otherwise nothing says which row is which, and the list stays as it is on screen.
      if (sentRows?.length !== saved.length) return saved;
      return sentRows.map((row, index) => take(row, ownValue(sent, `${index}`), saved[index]));
    }
    if (!isContainer(saved) || !isContainer(field.value)) return saved;
    return Object.fromEntries(
      Object.entries(saved).map(([key, value]) => [
        key,
        take(field.field(key), ownValue(sent, key), value),
      ]),
    );
  }
  return take(root, values, isContainer(record) ? overlay(values, record) : values);
}
