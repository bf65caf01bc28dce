// Reads the rows that are in a list's markup. Their tags may not be defined yet.
import { isIndex, setAt, splitPath, valueAt } from '../../form/paths.js';
import { holdsValue } from '../control/control-values.js';
import { elementsFrom } from '../platform/dom.js';
import type { Listed } from '../platform/native-form.js';
import type { ListNames } from './list-names.js';

export type RowValues = Record<string, unknown>;

export interface WrittenRow {
  /** Children of the list. There are several if the row has no wrapper, or an id beside it. */
  readonly elements: Element[];
  readonly controls: Listed[];
  /** The index in its names, or `''` if they are relative. */
  readonly index: string;
}

export const writtenName = (control: Element): string => control.getAttribute('name') ?? '';

export const isHiddenInput = (element: Element): boolean =>
  element.localName === 'input' && (element as Listed).type === 'hidden';

export const isCustom = ({ localName }: Element): boolean => localName.includes('-');

export const isTick = (control: Listed): boolean =>
  /(checkbox|radio|switch)$/.test(isCustom(control) ? control.localName : (control.type ?? ''));

/** The controls and groups that have a name, from `root` down. */
export function namedFrom(root: Node): Listed[] {
  return (elementsFrom(root) as Listed[]).filter(
    (element) =>
      writtenName(element) &&
      (isCustom(element)
        ? !/(button|icon|details)$/.test(element.localName)
        : /^(input|select|textarea)$/.test(element.localName) && holdsValue(element)),
  );
}

/** Sorts children of a list into rows. What holds no field of a row is left out. */
export function findRows(children: Element[], names: ListNames): WrittenRow[] {
  const rows: WrittenRow[] = [];
  let between: Element[] = [];
  for (const child of children) {
    const controls = namedFrom(child);
    if (!controls.length) {
      if (child.localName !== 'template') between.push(child);
      continue;
    }
    // In a clone, only native controls have the index of the place that the row had reached.
    const byTrust = [...controls.filter((control) => !isCustom(control)), ...controls];
    const index = byTrust.map((each) => names.match(writtenName(each))?.index).find(Boolean) ?? '';
    const name = writtenName(controls[0]!);
    const last = rows.at(-1);
    let row: WrittenRow | undefined;
    if (child.slot.startsWith('row-')) row = undefined;
    else if (controls.every(isHiddenInput)) {
      const isOfRow = isIdName(name) || name === names.settings.removeName;
      row = index ? rows.findLast((row) => row.index === index) : isOfRow ? last : undefined;
      // Such as Django's management form.
      if (!row && !index) continue;
    } else if (index && last?.index === index) {
      const isRepeat = last.controls.some(
        (control) => writtenName(control) === name && !isHiddenInput(control) && !isTick(control),
      );
      if (!isRepeat) row = last;
    }
    const leading = between.filter(
      ({ localName }) => (row && row === last) || localName === 'label',
    );
    if (!row) rows.push((row = { elements: [], controls: [], index }));
    row.elements.push(...leading, child);
    row.controls.push(...controls);
    between = [];
  }
  return rows;
}

export const isIdName = (name: string): boolean => /^(id|pk|uuid)$/i.test(name);

function writtenValue(control: Listed): unknown {
  const text = control.getAttribute('value');
  if (isTick(control))
    return (control.checked ?? control.hasAttribute('checked')) ? (text ?? 'on') : undefined;
  return isCustom(control) ? (text ?? control.value) : control.value;
}

/** The texts of a row's own fields, without its lists, and the names of those that are hidden. */
export function readRow(row: WrittenRow, names: ListNames): [RowValues, hidden: string[]] {
  const values: RowValues = {};
  const hidden: string[] = [];
  const groups: Element[] = [];
  for (const control of row.controls) {
    const match = names.match(writtenName(control));
    const keys = splitPath(match?.rest ?? writtenName(control));
    if (!keys.length || (!match && groups.some((group) => group.contains(control)))) continue;
    if (isCustom(control)) groups.push(control);
    const value = writtenValue(control);
    if (typeof value !== 'string' || keys.some(isIndex)) continue;
    // A hidden input beside a checkbox only says what to send if that is not ticked.
    if (!isHiddenInput(control) || valueAt(values, keys) === undefined) setAt(values, keys, value);
    const hasNamesake = row.controls.some(
      (other) => other !== control && writtenName(other) === writtenName(control),
    );
    if (isHiddenInput(control) && !hasNamesake) hidden.push(keys.join('.'));
  }
  return [values, hidden];
}
