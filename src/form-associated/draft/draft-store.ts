// The stored form of a draft, which goes by rows' indexes, and its entries, which go by their keys.
import type { FieldNode } from '../../form/model/field-node.js';
import { isContainer, ownValue, setOwn } from '../../form/paths.js';
import { StoredItem, type StoredItemOptions } from '../../signals/storage/stored-item.js';
import { isNewRow, newRowKey } from '../storing/row-keys.js';

/** What a person has changed in a form. */
export interface Draft {
  /** For each list that was rearranged: the initial index of each row, or `null` for a new one. */
  lists: Record<string, (number | null)[]>;
  /** The value of each field, by path. */
  fields: Record<string, unknown>;
  /** For controls that could not find them again: the label of each value, by path. */
  labels?: Record<string, unknown>;
  /** What tells one tab's new rows from another's: an id for each, by the row's path. */
  newRows?: Record<string, string>;
}

/** A field, or the order of a list. */
export interface Entry {
  /** For a list, the keys of its rows. */
  readonly value: unknown;
  readonly isList?: boolean;
  readonly labels?: unknown;
  /** Whether it belongs in a draft. One that does not only says what the form shows. */
  readonly isChanged: boolean;
  /** Present if it was read from a form. */
  readonly field?: FieldNode;
}

/** By keyed path. */
export type Entries = Map<string, Entry>;

/** No form has this many rows, and making them would freeze the page. */
const MAX_ROWS = 10_000;

function isOrder(order: unknown): boolean {
  return (
    Array.isArray(order) &&
    order.length <= MAX_ROWS &&
    order.every((index) => index === null || Number.isInteger(index))
  );
}

function isDraft(data: unknown): boolean {
  return (
    isContainer(data) &&
    isContainer(data.fields) &&
    isContainer(data.lists) &&
    Object.values(data.lists).every(isOrder)
  );
}

export function draftItem(key: string, options?: StoredItemOptions): StoredItem {
  return new StoredItem(key, { version: 1, ...options }, isDraft);
}

export function toEntries({ lists, fields, labels, newRows }: Draft): Entries {
  const keyOf = (list: string, index: string | number): string => {
    const origin = ownValue(ownValue(lists, list), `${index}`);
    if (origin !== null) return `${origin ?? index}`;
    const id = ownValue(newRows, `${list}.${index}`);
    return newRowKey(typeof id === 'string' && /^\w+$/.test(id) ? id : index);
  };
  const keyed = (path: string): string =>
    path
      .split('.')
      .map((key, depth, keys) => keyOf(keys.slice(0, depth).join('.'), key))
      .join('.');

  const entries: Entries = new Map();
  for (const [path, order] of Object.entries(lists)) {
    const value = order.map((_, index) => keyOf(path, index));
    entries.set(keyed(path), { value, isList: true, isChanged: true });
  }
  for (const [path, value] of Object.entries(fields))
    entries.set(keyed(path), { value, labels: ownValue(labels, path), isChanged: true });
  return entries;
}

/** Leaves out the entries of rows that their list has lost. Gives no draft if that leaves none. */
export function toDraft(entries: Entries): Draft | undefined {
  const indexes = new Map<string, number>();
  for (const [path, { isList, value }] of entries)
    if (isList) (value as string[]).forEach((key, index) => indexes.set(`${path}.${key}`, index));
  const indexed = (path: string): string | undefined => {
    const keys = path.split('.').map((key, depth, keys) => {
      const list = keys.slice(0, depth).join('.');
      return entries.get(list)?.isList || isNewRow(key) ? indexes.get(`${list}.${key}`) : key;
    });
    return keys.includes(undefined) ? undefined : keys.join('.');
  };

  let draft: Draft | undefined;
  for (const [keyedPath, { value, isList, labels }] of entries) {
    const path = indexed(keyedPath);
    if (path === undefined) continue;
    draft ??= { lists: {}, fields: {} };
    if (labels) setOwn((draft.labels ??= {}), path, labels);
    if (!isList) {
      setOwn(draft.fields, path, value);
      continue;
    }
    const order = (value as string[]).map((key, index) => {
      if (!isNewRow(key)) return +key;
      (draft!.newRows ??= {})[`${path}.${index}`] = key.slice(1, -1);
      return null;
    });
    setOwn(draft.lists, path, order);
  }
  return draft;
}
