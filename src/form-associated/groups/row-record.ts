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
  writeValue,
  type Controls,
} from '../control/control-values.js';
import { isListed, type Listed } from '../platform/native-form.js';
import { rolesOf } from '../roles.js';
import { isSecretControl, isStorable } from '../storing/privacy.js';
import { arrangeByKeys, initialCountOf, isNewRow, rowKeysOf } from '../storing/row-keys.js';

/** A list with the elements of its rows. */
export interface ShownRows {
  readonly list: FieldNode | undefined;
  elementOf(row: FieldNode): Element | undefined;
}

type Leaf = [keys: string[], value: unknown];

interface RowRecord {
  key: string;
  /** A hash of what the row holds out of sight, such as an id. */
  stamp: number;
  /** Those of these values that have no control and are no secret. */
  unshown: Leaf[];
  fields: [name: string, value: unknown, labels?: unknown][];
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
  return (
    controls
      .flatMap((control) => [control, innermost(control)])
      // The hidden input that some servers put before a checkbox has no value of its own.
      .filter((control) => control.type !== 'hidden' || controls.at(-1)!.type !== 'checkbox')
      .every((control) => !isSecretControl(control) && !control.matches('[autocomplete=off]'))
  );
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
  return [...text].reduce((hash, char) => (Math.imul(hash, 31) + char.charCodeAt(0)) & 0xffffff, 0);
}

export function recordRows(shown: ShownRows): ListRecord | undefined {
  const { list } = shown;
  if (!list) return;
  const rows = rowKeysOf(list).map((key, index): RowRecord => {
    const row = list.rows[index]!;
    const [fields, lists] = contentsOf(shown.elementOf(row));
    const isPlain = ([field]: [FieldNode, string[]]): boolean =>
      !field.view.value && !field.isSecret && !isSecretName(field.key) && isStorable(field.value);
    return {
      key,
      stamp: stampOf(row),
      unshown: isNewRow(key)
        ? hiddenLeaves(row)
            .filter(isPlain)
            .map(([{ value }, keys]) => [keys, value])
        : [],
      fields: [...fields].flatMap(([name, controls]) => {
        const value = readValue(controls);
        const isSecret = rolesOf(controls[0]).control?.binding?.field.isSecret;
        if (isSecret || !isKept(controls) || !isStorable(value)) return [];
        return [[name, value, (controls[0] as Control).draftLabels]];
      }),
      lists: lists.map(recordRows),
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
  record.rows.forEach(({ key, fields: values, lists: records }, index) => {
    const [fields, lists] = contentsOf(shown.elementOf(list.rows[index]!));
    for (const [name, value, labels] of values) {
      const controls = fields.get(splitPath(name).join('.'));
      const first: Control | undefined = controls?.[0];
      if (!controls || !first?.matches(':defined') || !isKept(controls)) continue;
      const present = readValue(controls);
      const isPages = innermost(first).hasAttribute('readonly') || first.hasAttribute('readonly');
      if (isEqual(present, value) || (isPages && !(isNewRow(key) && isBlank(present)))) continue;
      if (labels) first.draftLabels = labels;
      writeValue(controls, value);
    }
    lists.forEach((inner, at) => restoreRows(inner, records[at], sync));
  });
}
