import { ANY, type Blueprint } from '../model/blueprint.js';
import { compareIndexes } from '../paths.js';
import { isEmpty } from '../rules/validator.js';
import { isFile, isNothing } from './read-entries.js';
import { Sent } from './read-input.js';

export const isRowKey = (key: string): boolean => /^\d+$/.test(key);

/** Whether a browser can send nothing for it, as for an unticked box or a list with no choice made. */
function canBeUnsent(blueprint: Blueprint | undefined): boolean {
  if (blueprint?.type === 'boolean' || blueprint?.type === 'list') return true;
  const names = blueprint?.fieldNames ?? [];
  return names.length > 0 && names.every((name) => canBeUnsent(blueprint!.below(name)));
}

/** The rows that have an index, in its order. `undefined` is a row of which nothing was sent. */
function indexedRows(
  sent: Sent,
  row: Blueprint | undefined,
  maxRows: number,
): (Sent | undefined)[] {
  const indexed = [...sent.below]
    .filter(([key]) => isRowKey(key))
    .sort(([a], [b]) => compareIndexes(a, b));
  const length = Number(indexed.at(-1)?.[0] ?? -1) + 1;
  // Otherwise a gap is a row that was removed, and a huge index is an id.
  const keepsGaps =
    length > indexed.length &&
    length <= maxRows &&
    sent.shape === 'names' &&
    canBeUnsent(row) &&
    indexed.every(([key, { isDeclared }]) => !isDeclared && key === `${+key}`);
  return keepsGaps
    ? Array.from({ length }, (_, index) => sent.below.get(`${index}`))
    : indexed.map(([, each]) => each);
}

/** The rows of a list: those with an index, and then one for each entry under the list's own name. */
export function readRows(
  sent: Sent,
  list: Blueprint,
  { maxEntries: maxRows, isForm }: { maxEntries: number; isForm: boolean },
): (Sent | undefined)[] {
  const row = list.below(ANY);
  const indexed = indexedRows(sent, row, maxRows);
  const hasFile = (each: Sent | undefined): boolean => each?.entries.some(isFile) ?? false;
  const holdsFiles = row?.type ? row.type === 'file' : hasFile(sent) || indexed.some(hasFile);
  const entries = sent.entries.filter((entry) => !isNothing(entry, holdsFiles));
  // One control that was left blank is an empty list in the browser too. In a form, a first entry
  // that alone is blank comes from the hidden input that servers put before a group of checkboxes.
  if (isEmpty(entries[0]) && (entries.length === 1 || (isForm && !entries.slice(1).some(isEmpty))))
    entries.shift();
  // A parser that turns a form into an object makes an array of the entries of one name.
  const isFileArray = holdsFiles && sent.shape === 'array';
  return [
    ...indexed.filter(
      (each) => !isFileArray || !each!.holdsOnly((entry) => isNothing(entry, true)),
    ),
    ...entries.map((entry) => new Sent([entry])),
  ];
}

/** Whether fields were sent where the list's rows should be. */
export function isObjectForList({ shape, below, entries }: Sent, list: Blueprint): boolean {
  const names = [...below.keys()].filter((key) => !isRowKey(key));
  if (shape === 'object') return names.length > 0 || !below.size;
  // A form may have other names beside the rows, such as their count, which are dropped as any are.
  const fields = new Set(list.below(ANY)?.fieldNames);
  if (fields.size) return names.some((name) => fields.has(name));
  return names.length > 0 && names.length === below.size && !entries.length;
}

/** Whether rows were sent where an object's fields should be. */
export function isListForObject({ shape, below }: Sent, object: Blueprint): boolean {
  const isStray = (key: string): boolean => isRowKey(key) && !object.below(key);
  return shape === 'array' || (below.size > 0 && [...below.keys()].every(isStray));
}
