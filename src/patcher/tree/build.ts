import { setAttribute } from './attributes.js';
import type { Description } from './description.js';
import { holderOf } from './dom.js';
import { inertDocument, parse } from './inert.js';
import { HTML_NAMESPACE } from './tree.js';

function createElement(name: string, namespace: string | null, is: string | undefined): Element {
  const page = inertDocument();
  const isHTML = namespace === HTML_NAMESPACE;
  if (name !== 'script' && /^[a-z][\w-]*$/i.test(name)) {
    return page.createElementNS(namespace, name, is ? { is } : undefined);
  }
  // Only the parser makes a script that will not run, or an element with a name such as `o:p`.
  const context = page.createElementNS(namespace, isHTML ? 'div' : 'g');
  return parse(`<${name}></${name}>`, context).firstChild as Element;
}

/** Makes the node that a plan from elsewhere describes. */
export function build(description: Description): Node {
  if (typeof description === 'string') return inertDocument().createTextNode(description);
  if (description.length === 1) return inertDocument().createComment(description[0]);

  const [name, namespace, attributes, children] = description;
  const is = attributes.find((attribute) => attribute[0] === 'is')?.[1];
  const element = createElement(name, namespace, is);
  for (const attribute of attributes) setAttribute(element, attribute);
  for (const child of children) Node.prototype.appendChild.call(holderOf(element), build(child));
  return element;
}
