import { isIndex, ROW_PREFIX, splitPath } from '../../form/paths.js';
import {
  groupByPath,
  isDisabled,
  nameOf,
  readValue,
  type Controls,
} from '../control/control-values.js';
import { nearest } from '../roles.js';

/**
 * Tells `parse` of each row that may send nothing, as one of unticked boxes does. Such a row is
 * declared when it is ticked too, since `parse` otherwise takes a gap before it for a blank row.
 */
export function declareRows(controls: Controls, formData: FormData): void {
  const sent = new Set(formData.keys());
  const enabled = controls.filter(
    (control) => !isDisabled(control) && !nearest('group', control)?.names.isForeign,
  );
  const alwaysSends = new Map<string, boolean>();
  for (const [name, named] of groupByPath(enabled, nameOf)) {
    // Reading an element without a `value` would build the form's data again, which throws here.
    const value = named.every((control) => 'value' in control) && readValue(named);
    const sends = sent.has(name) && typeof value !== 'boolean' && !Array.isArray(value);
    splitPath(name).forEach((key, depth, keys) => {
      const row = keys.slice(0, depth + 1).join('.');
      if (depth && isIndex(key)) alwaysSends.set(row, sends || !!alwaysSends.get(row));
    });
  }
  for (const [row, sends] of alwaysSends)
    if (!sends && !sent.has(ROW_PREFIX + row)) formData.append(ROW_PREFIX + row, '');
}
