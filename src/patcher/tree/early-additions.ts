// Before a root's first patch nothing was watching it, so all in it is taken for markup. The
// exceptions are here: what Tagwright's tags, and the browser, can be seen to have added.
import { FORM_SETTINGS, SUPPLIED_ID } from '../supplied-form.js';
import { written } from '../written.js';
import { attributeOf, findAll, ofElement, ofNode } from './dom.js';
import { isCustom, isWatched, noteAddition } from './markup.js';

const CLUES = '[x-made], form, [form], [open], [aria-haspopup], [aria-invalid], [aria-description]';

/** The nearest custom element around, if it has come to life. */
function hostOf(element: Element): Element | undefined {
  let parent = ofNode(element, 'parentElement');
  while (parent && !isCustom(parent)) parent = ofNode(parent, 'parentElement');
  return parent?.matches(':defined') ? parent : undefined;
}

function addedAttributes(element: Element): string[] {
  const added: string[] = [];
  if (attributeOf(element, 'form')?.startsWith(SUPPLIED_ID)) added.push('form');
  const isModal = Element.prototype.matches.call(element, 'dialog:modal');
  if (isModal || written.get(element)?.has('open')) added.push('open');

  const host = hostOf(element);
  if (!host) return added;
  added.push('aria-invalid', 'aria-description');
  if (attributeOf(element, 'aria-haspopup')) added.push('aria-haspopup', 'aria-expanded');
  if (ofElement(element, 'localName') === 'form' && 'form' in host) {
    added.push('novalidate', ...FORM_SETTINGS.filter((name) => host.hasAttribute(name)));
  }
  return added.filter((name) => attributeOf(element, name) !== null);
}

export function noteEarlyAdditions(root: Node): void {
  for (let node: Node | null = root; node; node = ofNode(node, 'parentNode')) {
    if (isWatched(node)) return;
  }
  for (const element of findAll(root, CLUES)) {
    const isRow = attributeOf(element, 'x-made') !== null;
    if (isRow || attributeOf(element, 'id')?.startsWith(SUPPLIED_ID)) noteAddition(element);
    else for (const name of addedAttributes(element)) noteAddition(element, name);
  }
}
