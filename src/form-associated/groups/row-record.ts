// The rows of a list as plain data, read from and written to their controls.
import { change } from '../../form/model/change.js';
import type { FieldNode } from '../../form/model/field-node.js';
import { isContainer, isEqual, splitPath } from '../../form/paths.js';
import { isSecretName } from '../../form/secret-names.js';
import type { FieldBinding } from '../binding/field-binding.js';
import { isBlank } from '../binding/initial-value.js';
import {
  groupByPath,
  innermost,
  isField,
  pathOf,
  readValue,
  withoutFallbacks,
  writeValue,
  type Controls,
} from '../control/control-values.js';
import { isListed, type Listed } from '../platform/native-form.js';
import { rolesOf } from '../roles.js';
import { isSecretControl, isStorable } from '../storing/privacy.js';
import { arrangeByKeys, hashOf, initialCountOf, isNewRow, rowKeysOf } from '../storing/row-keys.js';

/** A list with the elements of its rows. */
export interface ShownRows {
  readonly list: FieldNode | undefined;
  elementOf(row: FieldNode): Element | undefined;
}

export type Leaf = [keys: string[], value: unknown];

export type FieldRecord = [path: string, value: unknown, labels?: unknown];

interface RowRecord {
  key: string;
  /** A hash of what the row holds out of sight, such as an id. */
  stamp: number;
  /** Those of these values that have no control and are no secret. */
  unshown: Leaf[];
  fields: FieldRecord[];
  lists: (ListRecord | undefined)[];
}

export interface ListRecord {
  initialCount: number;
  rows: RowRecord[];
}

type Control = Listed & { draftLabels?: unknown };

/** The fields and the lists of a row, without what is in the rows of those lists. */
function contentsOf(row: Element | undefined): [Map<string, Controls>, ShownRows[]] {
  const controls: Listed[] = [];
  const lists: ShownRows[] = [];
  const visit = (element: Element): void => {
    const rows = rolesOf(element).group?.rows;
    if (rows) return void lists.push(rows);
    if (isListed(element) && isField(element as Listed)) controls.push(element as Listed);
    for (const child of element.children) visit(child);
  };
  if (row) visit(row);
  const fields = groupByPath(controls, (control) => splitPath(pathOf(control)).join('.'));
  fields.delete('');
  return [fields, lists];
}

/** Whether it is neither a secret, nor the page's to set, nor marked as not to be restored. */
function isKept(controls: Controls): boolean {
  return withoutFallbacks(controls)
    .flatMap((control) => [control, innermost(control)])
    .every((control) => !isSecretControl(control) && !control.matches('[autocomplete=off]'));
}

/** The values below `field` that no control shows, outside its lists. */
function hiddenLeaves(field: FieldNode, keys: string[] = []): [FieldNode, string[]][] {
  const binding = field.view.value as FieldBinding | undefined;
  if (binding)
    return binding.controls.every(({ type }) => type === 'hidden') ? [[field, keys]] : [];
  if (Array.isArray(field.value)) return [];
  if (isContainer(field.value))
    return field.children.flatMap((child) => hiddenLeaves(child, [...keys, child.key]));
  return isBlank(field.value) ? [] : [[field, keys]];
}

/** Leaves out tokens, which differ from one load to the next. */
function stampOf(row: FieldNode): number {
  const text = hiddenLeaves(row)
    .filter(([, keys]) => !/token|csrf|nonce/i.test(keys.join()))
    .map(([{ value }, keys]) => `${keys}=${value}`)
    .sort()
    .join();
  return hashOf(text);
}

/** The values in a row that have no control and are no secret. */
export function recordUnshown(row: FieldNode): Leaf[] {
  const isPlain = ([field]: [FieldNode, string[]]): boolean =>
    !field.view.value && !field.isSecret && !isSecretName(field.key) && isStorable(field.value);
  return hiddenLeaves(row)
    .filter(isPlain)
    .map(([{ value }, keys]) => [keys, value]);
}

/** What may be kept of the values of a row's controls. */
export function recordFields(row: Element | undefined): FieldRecord[] {
  return [...contentsOf(row)[0]].flatMap(([path, controls]) => {
    const isSecret = rolesOf(controls[0]).control?.binding?.field.isSecret;
    if (isSecret || !isKept(controls)) return [];
    const value = readValue(controls);
    return isStorable(value) ? [[path, value, (controls[0] as Control).draftLabels]] : [];
  });
}

/** `mayFill` says whether a read-only field, which shows `present`, is written too. */
export function restoreFields(
  row: Element | undefined,
  records: FieldRecord[],
  mayFill: (present: unknown) => boolean,
): void {
  const [fields] = contentsOf(row);
  for (const [path, value, labels] of records) {
    const controls = fields.get(splitPath(path).join('.'));
    const first: Control | undefined = controls?.[0];
    if (!controls || !first?.matches(':defined') || !isKept(controls)) continue;
    const present = readValue(controls);
    const isPages = innermost(first).hasAttribute('readonly') || first.hasAttribute('readonly');
    if (isEqual(present, value) || (isPages && !mayFill(present))) continue;
    if (labels) first.draftLabels = labels;
    writeValue(controls, value);
  }
}

export function recordRows(shown: ShownRows): ListRecord | undefined {
  const { list } = shown;
  if (!list) return;
  const rows = rowKeysOf(list).map((key, index): RowRecord => {
    const row = list.rows[index]!;
    const element = shown.elementOf(row);
    return {
      key,
      stamp: stampOf(row),
      unshown: isNewRow(key) ? recordUnshown(row) : [],
      fields: recordFields(element),
      lists: contentsOf(element)[1].map(recordRows),
    };
  });
  return { initialCount: initialCountOf(list), rows };
}

/** Whether the list starts from the same rows as then. After a save it may not, and ids would be mixed up. */
function fits(list: FieldNode, record: ListRecord): boolean {
  const rows = new Map(rowKeysOf(list).map((key, index) => [key, list.rows[index]!]));
  return (
    initialCountOf(list) === record.initialCount &&
    record.rows.every(
      ({ key, stamp }) => isNewRow(key) || (rows.has(key) && stampOf(rows.get(key)!) === stamp),
    )
  );
}

/** Restores what has controls by now, and can be repeated. `sync` brings the model up to date. */
export function restoreRows(
  shown: ShownRows,
  record: ListRecord | undefined,
  sync: () => void,
): void {
  const { list } = shown;
  if (!list || !record || !fits(list, record)) return;
  change(() => {
    arrangeByKeys(
      list,
      record.rows.map(({ key }) => key),
    );
    record.rows.forEach(({ unshown }, index) => {
      for (const [keys, value] of unshown) list.rows[index]!.reach(keys).assign(value);
    });
  });
  sync();
  record.rows.forEach(({ key, fields, lists }, index) => {
    const element = shown.elementOf(list.rows[index]!);
    restoreFields(element, fields, (present) => isNewRow(key) && isBlank(present));
    contentsOf(element)[1].forEach((inner, at) => restoreRows(inner, lists[at], sync));
  });
}
