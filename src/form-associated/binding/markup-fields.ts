// What a form that is built from markup does to fields, as controls come and go.
import type { FieldNode } from '../../form/model/field-node.js';
import { isContainer, setOwn } from '../../form/paths.js';
import type { Subject, Validation } from '../../form/rules/validation.js';
import type { Validator } from '../../form/rules/validator.js';
import { ABSENT } from '../../form/model/value-node.js';

/** What the rules of a group or a foreign control see: all but `validators` and `value` is their field's. */
export function subjectOf(
  field: () => FieldNode | undefined,
  validators: () => readonly Validator[],
  value = () => field()?.value,
): Subject {
  return {
    get validators() {
      return validators();
    },
    get value() {
      return value();
    },
    get values() {
      return field()?.values ?? {};
    },
    get path() {
      return field()?.path ?? '';
    },
    get type() {
      return field()?.type;
    },
    get locale() {
      return field()?.locale;
    },
  };
}

/** Counts the validations of controls or groups as the field's. */
export function attach({ attached }: FieldNode, validations: readonly Validation[]): void {
  attached.value = attached.peek().concat(validations);
}

export function detach({ attached }: FieldNode, validations: readonly Validation[]): void {
  const leaving = new Set(validations);
  attached.value = attached.peek().filter((validation) => !leaving.has(validation));
}

/** The element that a list shows each row in. */
export const rowElements = new WeakMap<FieldNode, Element>();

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

  const isInList = Array.isArray(siblings);
  if (isInList && value === undefined)
    siblings.length = siblings.findLastIndex((row) => row !== undefined) + 1;
  field.initialChanged();
  // Not `initialChanged`, which every field of every row would hear.
  if (isInList) parent.rowsChanged();
}

function isRow(field: FieldNode): boolean {
  return field.parent?.rows[+field.key] === field;
}

/**
 * Takes values out, and with them the nodes that nothing has a use for any more. It goes a level at
 * a time, so that a list is looked through once however many of its rows go.
 */
export function vacate(fields: Iterable<FieldNode>, keepDefined: boolean): void {
  const parents = new Set<FieldNode>();
  const lists = new Set<FieldNode>();
  for (const field of fields) {
    const { parent } = field;
    if (!parent || field.isRemoved || hasControls(field) || (keepDefined && field.isDefined))
      continue;
    field.assign(ABSENT);
    setInitial(field, undefined);
    if (isRow(field)) lists.add(parent);
    else if (!field.isDefined) parent.dropField(field);
    parents.add(parent);
  }
  for (const list of lists)
    list.arrange(list.rows.slice(0, list.rows.findLastIndex((row) => row.isPresent) + 1));
  if (parents.size) vacate(parents, keepDefined);
}

/** A row whose controls the page has removed is not sent, so it leaves the values too. */
export function dropUnshownRows(fields: FieldNode[]): void {
  const lastShown = new Map<FieldNode, number>();
  for (let field of fields) {
    for (; field.parent && !field.isRemoved; field = field.parent) {
      const list = field.parent;
      if (!isRow(field)) continue;
      if (!lastShown.has(list)) lastShown.set(list, list.rows.findLastIndex(hasControls));
      if (+field.key > lastShown.get(list)!) list.arrange(list.rows.slice(0, +field.key));
    }
  }
}
