// What a form that is built from markup does to fields, as controls come and go.
import type { FieldNode } from '../form/field-node.js';
import { isContainer, setOwn } from '../form/paths.js';
import { ABSENT } from '../form/value-node.js';

/** Whether a control shows this field or one below it. */
function hasControls(field: FieldNode): boolean {
  return field.attached.peek().length > 0 || field.children.some(hasControls);
}

function isInAddedRow(field: FieldNode | undefined): boolean {
  return field !== undefined && (field.isAdded || isInAddedRow(field.parent));
}

/** Changes what a field is reset to. `undefined` takes it out of the initial values. */
export function setInitial(field: FieldNode, value: unknown): void {
  const { parent, key } = field;
  if (!parent || isInAddedRow(field)) return;
  if (value !== undefined && !isContainer(parent.initial))
    setInitial(parent, Array.isArray(parent.value) ? [] : {});
  const siblings = parent.initial;
  if (!isContainer(siblings)) return;
  if (value === undefined) delete siblings[key];
  else setOwn(siblings, key, value);

  const isRow = Array.isArray(siblings);
  if (isRow && value === undefined)
    siblings.length = siblings.findLastIndex((row) => row !== undefined) + 1;
  (isRow ? parent : field).initialChanged();
}

/** Takes a value out, and with it the nodes that nothing has a use for any more. */
export function vacate(field: FieldNode, keepDefined: boolean): void {
  const { parent } = field;
  if (!parent || field.isRemoved || hasControls(field) || (keepDefined && field.isDefined)) return;
  field.assign(ABSENT);
  setInitial(field, undefined);
  const { rows } = parent;
  if (rows.includes(field))
    parent.arrange(rows.slice(0, rows.findLastIndex((row) => row.isPresent) + 1));
  else if (!field.isDefined) parent.dropField(field);
  vacate(parent, keepDefined);
}

/** A row whose controls the page has removed is not sent, so it leaves the values too. */
export function dropUnshownRows(field: FieldNode): void {
  const list = field.parent;
  if (!list || field.isRemoved) return;
  const { rows } = list;
  if (rows.includes(field) && !rows.slice(+field.key).some(hasControls))
    list.arrange(rows.slice(0, +field.key));
  dropUnshownRows(list);
}
