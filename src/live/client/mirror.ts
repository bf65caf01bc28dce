// Tags add attributes and children of their own, and so do extensions. The server knows nothing of
// those, so its operations count in this mirror of what it has sent, and not in the DOM.
import { HANDLERS, OWN, type LiveAttribute, type LiveElement, type LiveNode } from '../protocol.js';

export const childrenOf = new WeakMap<Node, Node[]>();
const attributesOf = new WeakMap<Element, Map<string, string>>();

/** Properties wait until the nodes are in place: a select's value needs its options. */
export const properties: [element: Element, name: string, value: unknown, isFirst: boolean][] = [];

let listener: EventListener;

export function listen(element: Element, onEvent = listener): void {
  listener = onEvent;
  for (const [, type] of element.getAttribute(HANDLERS)?.matchAll(/(\S+):/g) ?? []) {
    element.addEventListener(type!, listener);
  }
}

/** In the first HTML, all attributes are the server's unless it has listed them. */
function knownAttributes(element: Element): Map<string, string> {
  if (!attributesOf.has(element)) {
    const listed = element.getAttribute(OWN)?.split(' ');
    const names = listed ?? element.getAttributeNames().filter((name) => name !== 'open');
    attributesOf.set(element, new Map(names.map((name) => [name, element.getAttribute(name)!])));
  }
  return attributesOf.get(element)!;
}

export function setAttribute(element: Element, [name, text, namespace]: LiveAttribute): void {
  const known = knownAttributes(element);
  const before = known.get(name);
  if (before === text) return;
  known.set(name, text);
  if (name[0] === '.')
    properties.push([element, name.slice(1), JSON.parse(text), before === undefined]);
  // A strict Content-Security-Policy ignores the attribute, but not the object.
  else if (name === 'style') (element as HTMLElement).style.cssText = text;
  else if (namespace) element.setAttributeNS(namespace, name, text);
  else element.setAttribute(name, text);
  if (name === HANDLERS) listen(element);
}

export function unsetAttribute(element: Element, [name]: LiveAttribute): void {
  knownAttributes(element).delete(name);
  if (name[0] === '.') properties.push([element, name.slice(1), null, false]);
  else element.removeAttribute(name);
}

const holderOf = (node: Node): Node => (node instanceof HTMLTemplateElement ? node.content : node);

export function place(parent: Node, node: Node, before?: Node): void {
  const holder = holderOf(parent) as ParentNode;
  const move = (node.isConnected && holder.isConnected && holder.moveBefore) || holder.insertBefore;
  move.call(holder, node, before?.parentNode === holder ? before : null);
}

export const remove = (node: Node): unknown => node.parentNode?.removeChild(node);

const NAMES = ['key', 'id', 'name', 'type'];

function fits(node: Node, wanted: LiveNode): boolean {
  if (typeof wanted === 'string') return node instanceof Text;
  const element = node as Element;
  return (
    element.localName === wanted[0] &&
    NAMES.every(
      (name) =>
        knownAttributes(element).get(name) === wanted[2].find(([each]) => each === name)?.[1],
    )
  );
}

/** Makes `node`, or a new one, what the server describes. */
export function shape(wanted: LiveNode, node?: Node): Node {
  if (typeof wanted === 'string') {
    if (node && node.nodeValue !== wanted) node.nodeValue = wanted;
    return node ?? new Text(wanted);
  }
  const [tag, namespace, attributes, children] = wanted as LiveElement;
  const element =
    (node as Element) ??
    (namespace ? document.createElementNS(namespace, tag) : document.createElement(tag));
  const names = attributes.map(([name]) => name);
  for (const entry of knownAttributes(element)) {
    // In the first HTML, an attribute may stand in for a property.
    if (!names.includes(entry[0]) && !names.includes(`.${entry[0]}`))
      unsetAttribute(element, entry);
  }
  for (const attribute of attributes) setAttribute(element, attribute);
  adopt(element, children);
  return element;
}

/** Gives `parent` these children, and keeps those that it has wherever they fit. */
export function adopt(parent: Element, wanted: LiveNode[]): void {
  const isOwn = (node: Node): boolean =>
    node instanceof Element
      ? node.hasAttribute(OWN) || !parent.hasAttribute(OWN)
      : node instanceof Text;
  const present = childrenOf.get(parent) ?? [...holderOf(parent).childNodes].filter(isOwn);
  const spare = new Set(present);
  const children = wanted.map((each) => {
    for (const node of spare) if (fits(node, each) && spare.delete(node)) return shape(each, node);
    return shape(each);
  });
  spare.forEach(remove);

  const staying = new Set(present.filter((node) => !spare.has(node)));
  for (const node of children) {
    const [next] = staying;
    if (node !== next) place(parent, node, next);
    staying.delete(node);
  }
  childrenOf.set(parent, children);
}
