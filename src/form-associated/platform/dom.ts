import { parentOf } from './native-form.js';

/** Removes the attribute for an empty value, and does not write what is there already. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | false | null | undefined,
): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** A node and the elements inside it, in document order. None for text or a comment. */
export function elementsFrom(node: Node): Element[] {
  if (!(node instanceof Element)) return [];
  return [node, ...(Element.prototype.querySelectorAll.call(node, '*') as NodeListOf<Element>)];
}

/**
 * Sorts by one walk of the smallest subtree that holds all the elements. `compareDocumentPosition`
 * would count siblings for each pair.
 */
export function inDocumentOrder<Item>(items: Item[], elementOf: (item: Item) => Element): Item[] {
  if (items.length < 2) return items;
  const elements = items.map(elementOf);
  let holder = elements[0]!;
  for (const element of elements)
    while (!Node.prototype.contains.call(holder, element) && parentOf(holder))
      holder = parentOf(holder)!;
  const tree = parentOf(holder)
    ? elementsFrom(holder)
    : [holder, ...(elements[0]!.getRootNode() as ParentNode).querySelectorAll('*')];
  const places = new Map(tree.map((element, at) => [element, at]));
  return items.sort((a, b) => places.get(elementOf(a))! - places.get(elementOf(b))!);
}

/** For code that loads on demand, whose styles its host's class does not have. */
export function adoptLateStyles(root: Node, sheet: CSSStyleSheet): void {
  if (root instanceof ShadowRoot && !root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
