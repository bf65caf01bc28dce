// Where the server's nodes did not fit and were rendered afresh, a control has a successor.
import { announce, choose, chosenIn, isTick, type Control } from './controls.js';
import { hydrateAround } from './deferral.js';

type Root = Document | ShadowRoot;

function keyOf(element: Element): string {
  const { localName, id } = element;
  // A choice among several of one name is known by its value.
  const value = isTick(element) ? element.getAttribute('value') : null;
  return JSON.stringify([localName, id, element.getAttribute('name'), value]);
}

function namesakesIn(root: Root, localName: string, key: string): Element[] {
  return [...root.querySelectorAll(CSS.escape(localName))].filter((other) => keyOf(other) === key);
}

/**
 * Notes where an element is. The function that this returns finds it, or else the one element with
 * its name and id. It does not guess, since text in the wrong field is worse than none.
 */
export function track(element: Element): () => Element | undefined {
  const root = element.getRootNode() as Root;
  const findHost = root instanceof ShadowRoot ? track(root.host) : undefined;
  const [{ localName }, key] = [element, keyOf(element)];
  const isNamed = element.matches('[id], [name]') || findHost !== undefined;
  const isKnown = isNamed && namesakesIn(root, localName, key).length === 1;
  return () => {
    if (root.contains(element) && (!findHost || findHost() === (root as ShadowRoot).host))
      return element;
    const host = isKnown ? findHost?.() : undefined;
    if (host) hydrateAround(host);
    const present = findHost ? host?.shadowRoot : root;
    const found = isKnown && present ? namesakesIn(present, localName, key) : [];
    return found.length === 1 ? found[0] : undefined;
  };
}

/** Enters in `successor` what `control` holds, with the events that a user causes. */
export function passOn(control: Control, successor: Control): void {
  const [from, to] = [control, successor] as [HTMLInputElement, HTMLInputElement];
  if (from.type !== to.type) return;
  if (isTick(to)) return void (to.checked !== from.checked && to.click());
  if (control instanceof HTMLSelectElement)
    choose(successor as HTMLSelectElement, chosenIn(control));
  else if (to.type === 'file') to.files = from.files;
  else to.value = from.value;
  announce(to);
}

/** Gives `successor` the focus that `element` lost by being removed, with the caret where it was. */
export function passFocus(element: Element, successor: Element): void {
  if (document.activeElement !== document.body) return;
  const [from, to] = [element, successor] as [HTMLInputElement, HTMLInputElement];
  to.focus({ preventScroll: true });
  if (from.selectionStart != null && to.selectionStart != null && from.value === to.value)
    to.setSelectionRange(from.selectionStart, from.selectionEnd);
}
