// New nodes are made in a document with no window. There no image loads, no script runs and no
// custom element is constructed, until the node is put into the page.
import { findAll, holderOf, isElement, nameOf } from './dom.js';
import { trustMarkup, type TrustedHTML } from './trust.js';

let inert: Document | undefined;

export function inertDocument(): Document {
  return (inert ??= document.implementation.createHTMLDocument(''));
}

/** Parses `markup` as the inside of `context`. Returns the parent of the result. */
export function parse(markup: string | TrustedHTML, context?: Node): Node {
  const parent =
    context && isElement(context)
      ? inertDocument().importNode(context)
      : inertDocument().createElement('div');
  Reflect.set(Element.prototype, 'innerHTML', trustMarkup(markup), parent);

  const holder = holderOf(parent);
  // Searching the text is quicker than searching the nodes.
  if (!/<(noscript|template)/i.test(`${markup}`)) return holder;
  for (const element of findAll(holder, 'noscript, template[shadowrootmode]')) {
    if (element === holder) continue;
    // A shadow root is its element's own business, and is no child of it.
    if (nameOf(element) === 'template') element.remove();
    // In a page with scripts the inside of a <noscript> is text, which only Firefox makes it here.
    else if (element.firstElementChild) element.textContent = element.innerHTML;
  }
  return holder;
}

/** A script that has once been in a document counts as run, also if it could not run there. */
function disarmScripts(node: Node): void {
  if (findAll(node, 'script').length) inertDocument().body.appendChild(node);
  inertDocument().body.replaceChildren();
}

/** A copy of `node` whose scripts will not run. */
export function copyOf(node: Node, isWhole: boolean): Node {
  const copy = inertDocument().importNode(node, isWhole);
  disarmScripts(copy);
  return copy;
}
