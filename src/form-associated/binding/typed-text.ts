import { dayOf } from '../../form/text/dates.js';
import type { FieldNode } from '../../form/model/field-node.js';
import { readText } from '../../form/text/field-types.js';
import { decimalSeparator } from '../../form/text/numbers.js';
import { innermost, type Controls } from '../control/control-values.js';

/** Whether a person types the text, as against choosing a value that the page wrote. */
export function isTypedIn(controls: Controls): boolean {
  return controls.every((control) =>
    /^(text|search|tel|textarea)$/.test(innermost(control).type ?? ''),
  );
}

/** What was typed is read the local way, by the field itself. What was chosen is canonical. */
export function fromControls(value: unknown, controls: Controls, field: FieldNode): unknown {
  if (isTypedIn(controls)) return value;
  const read = (entry: unknown, type = field.type): unknown =>
    typeof entry === 'string' ? readText(entry, type, undefined, 'canonical') : entry;
  return Array.isArray(value) ? value.map((entry) => read(entry, field.rowType)) : read(value);
}

export function toControls(value: unknown, controls: Controls, field: FieldNode): unknown {
  if (Array.isArray(value)) return value.map((entry) => toControls(entry, controls, field));
  if (value instanceof Date) return dayOf(value);
  // A date input would be blank for a record's timestamp, and saving would wipe it.
  if (typeof value === 'string' && innermost(controls[0]!).type === 'date')
    return value.replace(/[T ]\d\d:\d\d.*/, '');
  return typeof value === 'number' && isTypedIn(controls)
    ? String(value).replace('.', decimalSeparator(field.locale))
    : value;
}
