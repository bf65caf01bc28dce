// Without scripts a tag cannot join a form, so the server puts a native control into it. This takes
// those out again, and hands what was entered in them to the tags.
import type { XElement } from '../element/x-element.js';
import { hasFocus, isControl, isEdited, isTick, type Control } from './controls.js';
import { passFocus, passOn } from './successors.js';

/** The slot that shows a native control in place of a tag's own. */
export const NATIVE_SLOT = 'x-native';

/** JSON of what an element's attributes were before the server changed them. */
export const RESTORE = 'x-restore';

/** The copies of its template that a list of fields makes anew in a browser. */
const ROW = '[slot^=row-]';

export type Owner = XElement & { checked?: boolean; commit(value: unknown): void };

const carried = new WeakSet<Element>();

function restore(element: Element): void {
  const before: Record<string, string | null> = JSON.parse(element.getAttribute(RESTORE)!);
  for (const [name, text] of Object.entries({ ...before, [RESTORE]: null })) {
    if (text === null) element.removeAttribute(name);
    else element.setAttribute(name, text);
  }
}

async function whenRendered(element: Element): Promise<void> {
  await customElements.whenDefined(element.localName);
  await (element as XElement).updateComplete;
}

/** Resolves, once it has rendered, to the element or to its twin in a row that was made anew. */
async function successorOf<Found extends Element>(element: Found): Promise<Found | undefined> {
  let list: Element | undefined;
  for (let row = element.closest(ROW); row; row = list.closest(ROW)) list = row.parentElement!;
  const namesakes = (): Element[] =>
    [...list!.querySelectorAll(element.localName)].filter(({ slot }) => slot !== NATIVE_SLOT);
  const index = list && namesakes().indexOf(element);
  if (list) await whenRendered(list);
  const successor = list ? namesakes()[index!] : element;
  if (successor?.localName.includes('-')) await whenRendered(successor);
  return successor as Found | undefined;
}

function valueOf(control: Control): unknown {
  if (control instanceof HTMLSelectElement && control.multiple)
    return Array.from(control.selectedOptions, ({ value }) => value);
  return (control as HTMLInputElement).files ?? control.value;
}

/** Gives a tag what was entered in its native controls, as an edit. */
export function enter(owner: Owner, controls: Control[]): void {
  const first = controls[0] as HTMLInputElement;
  if (!isTick(first)) owner.commit(controls.length > 1 ? controls.map(valueOf) : valueOf(first));
  else if (owner.checked !== first.checked) owner.click();
}

/** Moves a tick, or text and caret, into the tag's own input, if that is of the same kind. */
export function mirror(native: Control, inner: Element | null): inner is HTMLInputElement {
  const own = inner as HTMLInputElement | null;
  const { type, value, checked, selectionStart, selectionEnd } = native as HTMLInputElement;
  if (own?.type !== type || type === 'radio' || type === 'file') return false;
  if (type === 'checkbox') {
    own.checked = checked;
    return true;
  }
  if (own.role) return false;
  if (own.value !== value) own.value = value;
  if (selectionStart !== null) own.setSelectionRange(selectionStart, selectionEnd);
  return true;
}

function retire(owner: Element): void {
  const natives = [...owner.children].filter(({ slot }) => slot === NATIVE_SLOT);
  const controls = natives.filter(isControl);
  const [wasEdited, hadFocus] = [controls.some(isEdited), natives.some(hasFocus)];
  const root = owner.shadowRoot;
  const inner = root?.querySelector<HTMLElement>('[part~=control]') ?? null;
  const isMirrored = controls.length === 1 && mirror(controls[0]!, inner);

  root?.querySelector(`slot[name=${NATIVE_SLOT}]`)?.remove();
  root?.querySelector(`style[${NATIVE_SLOT}]`)?.remove();
  root?.querySelectorAll(`[${RESTORE}]`).forEach(restore);
  if (hadFocus) inner?.focus();
  for (const native of natives) native.remove();
  if (!wasEdited && !hadFocus) return;

  void successorOf(owner as Owner).then((tag) => {
    // Hydration keeps the tag's input, and tells the tag of the text in it.
    if (!tag || (isMirrored && inner.isConnected)) return;
    if (wasEdited) enter(tag, isMirrored ? [inner] : controls);
    if (hadFocus && document.activeElement === document.body) tag.focus();
  });
}

/** A page's own control in a row has an edit to pass on too. */
async function carryOver(control: Control): Promise<void> {
  const [wasEdited, hadFocus] = [isEdited(control), hasFocus(control)];
  if (!wasEdited && !hadFocus) return;
  const twin = await successorOf(control);
  if (!twin || twin === control) return;
  if (wasEdited) passOn(control, twin);
  if (hadFocus) passFocus(control, twin);
}

/**
 * Call before the tags in `root` set themselves up. A tag that `isReady` refuses keeps its native
 * control, and so goes on working until its code comes.
 */
export function takeOverNatives(root: ParentNode, isReady: (tag: Element) => boolean): void {
  root.querySelectorAll(`[${RESTORE}]`).forEach(restore);
  for (const element of root.querySelectorAll(`${ROW} :not([slot=${NATIVE_SLOT}])`)) {
    if (carried.has(element) || !isControl(element)) continue;
    carried.add(element);
    void carryOver(element);
  }
  for (const native of root.querySelectorAll(`[slot=${NATIVE_SLOT}]`)) {
    const owner = native.parentElement;
    if (owner && (isReady(owner) || owner.closest(ROW))) retire(owner);
  }
}

/** For the drop-in, which is about to define `tags`. */
export function prepare(tags: string[]): void {
  takeOverNatives(document, ({ localName }) => tags.includes(localName));
}
