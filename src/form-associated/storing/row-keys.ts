// A row may hold more than its controls show, such as an id, so stored rows are told apart by key:
// the index that the row had in the initial values, or a random key for a new row.
import type { FieldNode } from '../../form/model/field-node.js';
import { ownValue } from '../../form/paths.js';

const keys = new WeakMap<FieldNode, string>();
const stamps = new WeakMap<FieldNode, string>();
/** What each list started with. Its own `initial` is another list's once an outer row has moved. */
const starts = new WeakMap<FieldNode, { count: number; values: unknown }>();

/** No field's key has a bracket, so a new row's key cannot be mistaken for one. */
export const newRowKey = (id: string | number = Math.random().toString(36).slice(2, 10)): string =>
  `[${id}]`;

export const isNewRow = (key: string): boolean => key.startsWith('[');

/** Takes `rows` to be the list's initial rows from now on. */
export function resetRowKeys(list: FieldNode, rows = list.rows): void {
  starts.set(list, { count: rows.length, values: list.initial });
  rows.forEach((row, index) => keys.set(row, `${index}`));
}

export function rowKeysOf(list: FieldNode): string[] {
  if (!starts.has(list))
    resetRowKeys(
      list,
      list.rows.filter(({ isAdded }) => !isAdded),
    );
  return list.rows.map((row) => {
    if (!keys.has(row)) keys.set(row, newRowKey());
    return keys.get(row)!;
  });
}

/** How many rows a list had before any were added or removed. Call after `rowKeysOf`. */
export function initialCountOf(list: FieldNode): number {
  return starts.get(list)!.count;
}

export function hashOf(text: string): number {
  return [...text].reduce((hash, char) => (Math.imul(hash, 31) + char.charCodeAt(0)) & 0xffffff, 0);
}

/**
 * Says which rows a list has started from. A server may write others the next time, or the same in
 * another order, and what was kept under a row's key must not go into the row that has it then.
 */
export function stampList(list: FieldNode, ids: unknown[]): void {
  stamps.set(list, `@${hashOf(`${ids.length}:${ids}`)}`);
}

/** A field's path with keys for its rows' indexes, which stays the same when they move. */
export function keyedPathOf(field: FieldNode): string {
  const key = (keys.get(field) ?? field.key) + (stamps.get(field) ?? '');
  return field.parent?.parent ? `${keyedPathOf(field.parent)}.${key}` : key;
}

/** Gives a list the rows of these keys, and makes those that it lacks. */
export function arrangeByKeys(list: FieldNode, order: readonly string[]): void {
  const unused = new Map(rowKeysOf(list).map((key, index) => [key, list.rows[index]!]));
  const made: FieldNode[] = [];
  const rows = order.map((key, index) => {
    let row = unused.get(key);
    if (!unused.delete(key)) made.push((row = list.addedRow(index)));
    keys.set(row!, key);
    return row!;
  });
  list.arrange(rows);
  for (const row of made) {
    const initial = ownValue(starts.get(list)!.values, keys.get(row)!);
    if (initial !== undefined) row.assign(initial);
  }
}
