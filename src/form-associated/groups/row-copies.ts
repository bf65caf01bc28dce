// Makes the elements of new rows.
import { elementsFrom } from '../platform/dom.js';
import type { Listed } from '../platform/native-form.js';
import { NOTES } from './row-notes.js';
import { isCustom, isHiddenInput, isTick, namedFrom, writtenName } from './written-rows.js';

/** Marks the children that a list has made itself. */
export const MADE = 'x-made';

const idAttributes = ['id', 'for', 'list', 'aria-labelledby', 'aria-describedby', 'aria-controls'];

const stateAttributes = [
  'checked',
  'selected',
  'error',
  'aria-invalid',
  'existing',
  'x-edited',
  NOTES,
];

/** Each row has the template's ids, which must be unique for its labels to work. */
function makeIdsUnique(row: Element, suffix: string, root: Document): void {
  const ids = new Set([...row.querySelectorAll('[id]')].map((element) => element.id));
  // Rows from a history cache may have been numbered before the page was last loaded.
  while ([...ids].some((id) => root.getElementById?.(`${id}-${suffix}`))) suffix += '-1';
  for (const name of ids.size ? idAttributes : []) {
    for (const element of row.querySelectorAll(`[${name}]`)) {
      element.setAttribute(
        name,
        element.getAttribute(name)!.replace(/\S+/g, (id) => (ids.has(id) ? `${id}-${suffix}` : id)),
      );
    }
  }
}

export function copyRow(source: Node, id: number, host: Element): HTMLElement {
  const element = document.createElement('div');
  element.setAttribute(MADE, '');
  element.append(document.importNode(source, true));
  makeIdsUnique(element, `${id}`, host.getRootNode() as Document);
  return element;
}

/** Gives a control the value that its markup says, as the reset of a form would. */
export function resetControl(control: Listed & { formResetCallback?(): void }): void {
  const input = control as HTMLInputElement;
  if (isCustom(control)) control.formResetCallback?.();
  else if (control instanceof HTMLSelectElement)
    for (const option of control.options) option.selected = option.hasAttribute('selected');
  else if (isTick(control)) input.checked = input.hasAttribute('checked');
  else if (!isHiddenInput(control)) input.value = input.defaultValue;
}

/** A row without its values and errors, for a list that has no template. */
export function blankCopyOf(row: Element): Element {
  const copy = document.importNode(row, true);
  const controls = namedFrom(copy);
  for (const name of ['slot', MADE]) copy.removeAttribute(name);
  for (const element of elementsFrom(copy))
    for (const name of stateAttributes) element.removeAttribute(name);
  for (const control of controls) {
    const isFallback =
      isHiddenInput(control) &&
      controls.some((other) => isTick(other) && writtenName(other) === writtenName(control));
    if (!isTick(control) && !isFallback) control.removeAttribute('value');
    if (control.localName.endsWith('textarea') && !control.firstElementChild)
      control.textContent = '';
    resetControl(control);
  }
  return copy;
}
