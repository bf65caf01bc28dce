// Markup that is serialised for a history cache has no values but those in its attributes. A row would
// come back with its hidden id and blank fields, so each row keeps its values in an attribute.
import type { FieldNode } from '../../form/model/field-node.js';
import { setAt } from '../../form/paths.js';
import { elementsFrom } from '../platform/dom.js';
import {
  recordFields,
  recordUnshown,
  restoreFields,
  type FieldRecord,
  type Leaf,
} from './row-record.js';

export const NOTES = 'x-values';

/** The paths are relative to the row. */
type Notes = [fields: FieldRecord[], unshown: Leaf[]];

const movePaths = (fields: FieldRecord[], move: (path: string) => string): FieldRecord[] =>
  fields.map(([path, value, labels]) => [move(path), value, labels]);

/** `path` is the row's. It leaves out what a draft does. */
export function writeNotes(element: Element, row: FieldNode, path: string): void {
  if (element.closest('[data-no-persist], [autocomplete=off]')) return;
  const fields = movePaths(recordFields(element), (each) => each.slice(path.length));
  const text = JSON.stringify([fields, recordUnshown(row)] satisfies Notes);
  if (element.getAttribute(NOTES) !== text) element.setAttribute(NOTES, text);
}

function readNotes(element: Element): Notes | undefined {
  try {
    const notes: unknown = JSON.parse(element.getAttribute(NOTES)!);
    if (Array.isArray(notes) && notes.length === 2 && notes.flat().every(Array.isArray))
      return notes as Notes;
  } catch {
    // The attribute is not ours.
  }
}

/** The values of a copied row that no control shows, such as an id from a definition. */
export function unshownValuesOf(element: Element): object | undefined {
  const leaves = readNotes(element)?.[1].filter(([keys]) => keys.length);
  if (!leaves?.length) return;
  const values = {};
  for (const [keys, value] of leaves) setAt(values, keys, value);
  return values;
}

/** Gives the controls of a copied row their values, each once its tag is defined. */
export function restoreNotes(element: Element, pathOfRow: () => string): void {
  const [fields] = readNotes(element) ?? [];
  if (!fields) return;
  const restore = (): void => {
    customElements.upgrade(element);
    const path = pathOfRow();
    restoreFields(
      element,
      movePaths(fields, (each) => path + each),
      () => true,
    );
  };
  restore();
  let isEdited = false;
  element.addEventListener('input', () => (isEdited = true), { capture: true, once: true });
  for (const each of elementsFrom(element))
    if (!each.matches(':defined'))
      void customElements.whenDefined(each.localName).then(() => isEdited || restore());
}
