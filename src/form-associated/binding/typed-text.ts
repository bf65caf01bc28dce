import { dayOf } from '../../form/text/dates.js';
import type { FieldNode } from '../../form/model/field-node.js';
import { ownValue } from '../../form/paths.js';
import { isEmpty } from '../../form/rules/validator.js';
import { readText } from '../../form/text/field-types.js';
import { decimalSeparator } from '../../form/text/numbers.js';
import { innermost, type Controls } from '../control/control-values.js';

/** Whether a person types the text, as against choosing a value that the page wrote. */
export function isTypedIn(controls: Controls): boolean {
  return controls.every((control) =>
    /^(text|search|tel|textarea)$/.test(innermost(control).type ?? ''),
  );
}

/** Looking through a whole list for each of its fields would make a long one slow to load. */
const SAMPLED_ROWS = 10;

/** What the loaded record has for this field, or in a new row for the same field of another. */
function examplesOf({ parent, key, initial }: FieldNode): unknown[] {
  if (!parent) return [initial];
  return examplesOf(parent).flatMap((outer) =>
    Array.isArray(outer) ? outer.slice(0, SAMPLED_ROWS) : [ownValue(outer, key)],
  );
}

/** Without a definition, a choice has the type that the record gave it: an id stays a number. */
function likeRecord(text: string, field: FieldNode): unknown {
  const example = examplesOf(field)
    .flat()
    .find((each) => !isEmpty(each));
  if (typeof example !== 'number' && typeof example !== 'boolean') return text;
  if (!text) return null;
  if (typeof example === 'boolean') return /^(true|false)$/.test(text) ? text === 'true' : text;
  // "007" and an id too long for a number would come back as another id.
  return String(+text) === text && Number.isFinite(+text) ? +text : text;
}

/** What was typed is read the local way, by the field itself. What was chosen is canonical. */
export function fromControls(value: unknown, controls: Controls, field: FieldNode): unknown {
  const { initial } = field;
  // Putting the text back is no change, also where the record has a number or `null`.
  const isAsLoaded = !field.type && (initial === null || typeof initial === 'number');
  if (isAsLoaded && value === String(toControls(initial, controls, field) ?? '')) return initial;
  if (isTypedIn(controls)) return value;
  const read = (entry: unknown, type = field.type): unknown => {
    if (typeof entry !== 'string') return entry;
    return type && type !== 'list'
      ? readText(entry, type, undefined, 'canonical')
      : likeRecord(entry, field);
  };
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
