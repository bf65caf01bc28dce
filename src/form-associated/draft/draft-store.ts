import { isContainer } from '../../form/paths.js';
import { StoredItem } from '../../signals/storage/stored-item.js';

/** What a person has changed in a form. */
export interface Draft {
  /** For each list that was rearranged: the initial index of each row, or `null` for a new one. */
  lists: Record<string, (number | null)[]>;
  /** The value of each field, by path. */
  fields: Record<string, unknown>;
  /** For controls that could not find them again: the label of each value, by path. */
  labels?: Record<string, unknown>;
}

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

export function draftItem(key: string): StoredItem {
  return new StoredItem(`tagwright:draft:${key}`, { version: 1 }, isDraft);
}
