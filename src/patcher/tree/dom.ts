// A form's controls hide its own members: with `<input name="firstChild">` in it, that is what
// `form.firstChild` gives. So members of a node that may be a form are taken from the prototypes.

const TEXT_NODE = 3;

export function ofNode<Name extends keyof Node>(node: Node, name: Name): Node[Name] {
  return Reflect.get(Node.prototype, name, node);
}

export function ofElement<Name extends keyof Element>(element: Element, name: Name): Element[Name] {
  return Reflect.get(Element.prototype, name, element);
}

export function isElement(node: Node): node is Element {
  return ofNode(node, 'nodeType') === Node.ELEMENT_NODE;
}

/** The local name of an element, and `#text` or the like for any other node. */
export function nameOf(node: Node): string {
  if (node.nodeType === TEXT_NODE) return '#text';
  // Only a form can have a member that is no string here.
  const name: unknown = (node as Element).localName;
  if (typeof name === 'string') return name;
  return name ? 'form' : `#${node.nodeName.replace('#', '')}`;
}

let nextSiblingGetter: ((this: Node) => Node | null) | undefined;

/** As `ofNode` would give it, in a third of the time. */
export function nextSiblingOf(node: Node): Node | null {
  nextSiblingGetter ??= Object.getOwnPropertyDescriptor(Node.prototype, 'nextSibling')!.get!;
  return nextSiblingGetter.call(node);
}

export function attributeOf(element: Element, name: string): string | null {
  return Element.prototype.getAttribute.call(element, name);
}

/** Where a node keeps its children. */
export function holderOf(node: Node): Node {
  return (nameOf(node) === 'template' && (node as HTMLTemplateElement).content) || node;
}

export function contains(outer: Node, inner: Node | null): boolean {
  return Node.prototype.contains.call(outer, inner);
}

/** The descendants that match, and the node itself if it does. */
export function findAll<Found extends Element>(node: Node, selector: string): Found[] {
  if (!isElement(node)) {
    return [...((node as Partial<ParentNode>).querySelectorAll?.<Found>(selector) ?? [])];
  }
  const { matches, querySelectorAll } = Element.prototype;
  const found = [...querySelectorAll.call(node, selector)];
  return (matches.call(node, selector) ? [node, ...found] : found) as Found[];
}

/** Adds `node` and its ancestors to `marked`, as far as the first that is already there. */
export function markUpwards(node: Node | null, marked: WeakSet<Node>): void {
  for (; node && !marked.has(node); node = ofNode(node, 'parentNode')) marked.add(node);
}

/** The element with the focus, as the tree that `node` is in sees it. */
export function focusedNear(node: Node): Element | null {
  const root = Node.prototype.getRootNode.call(node);
  return (root as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}
