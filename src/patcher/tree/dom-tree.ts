import { written } from '../written.js';
import { attributeOf, contains, findAll, holderOf, markUpwards, nameOf, ofElement } from './dom.js';
import { hasDeparted, markupChildren } from './markup.js';
import { HTML_NAMESPACE, type Attribute, type Tree } from './tree.js';

function liveAttributes(element: Element): Attribute[] {
  // `Attr` nodes are slow to make, and needed only where a name may have a namespace or capitals.
  const names = Element.prototype.getAttributeNames.call(element);
  if (!names.length) return [];
  if (element.namespaceURI === HTML_NAMESPACE && !names.some((name) => /[:A-Z]/.test(name))) {
    return names.map((name) => [name, attributeOf(element, name)!]);
  }
  return [...ofElement(element, 'attributes')].map(({ name, value, namespaceURI }) =>
    namespaceURI ? [name, value, namespaceURI] : [name, value],
  );
}

/** Reads what is in `root` as its markup had it, and any other node as it is. */
export function domTree(root: Node): Tree<Node> {
  // `isEqualNode` does not look into a template.
  const withTemplates = new Set<Node>();
  for (const template of findAll(holderOf(root), 'template')) markUpwards(template, withTemplates);
  const { isEqualNode } = Node.prototype;

  const writtenOn = (element: Element): Map<string, string | null> | undefined => {
    const values = written.get(element);
    return values?.size && contains(root, element) ? values : undefined;
  };

  return {
    children: markupChildren,
    name: nameOf,
    namespace: (element: Element) =>
      nameOf(element) === 'form' ? ofElement(element, 'namespaceURI') : element.namespaceURI,
    attributes(element: Element) {
      const values = writtenOn(element);
      const live = liveAttributes(element);
      if (!values) return live;
      const attributes = live.filter(([name, , namespace]) => namespace || !values.has(name));
      for (const [name, value] of values) if (value !== null) attributes.push([name, value]);
      return attributes;
    },
    attribute(element: Element, name) {
      const value = writtenOn(element)?.get(name);
      return value === undefined ? attributeOf(element, name) : value;
    },
    text: (node) => node.nodeValue ?? '',
    isEqual: (old, next) =>
      isEqualNode.call(old, next) && !withTemplates.has(old) && !hasDeparted(old),
  };
}
