import type { DefaultTreeAdapterTypes as Parsed } from 'parse5';
import type { Attribute, Tree } from './tree.js';

/** A browser makes a shadow root of it, and so has no such child. */
function isShadowRoot(node: Parsed.Node): boolean {
  return 'content' in node && node.attrs.some(({ name }) => name === 'shadowrootmode');
}

/** Reads what parse5 has parsed, for planning where there is no DOM. */
export const parsedTree: Tree<Parsed.Node> = {
  children(node: Parsed.ParentNode) {
    const { childNodes } = 'content' in node ? node.content : node;
    return childNodes.filter((child) => !isShadowRoot(child));
  },
  name: (node) => node.nodeName,
  namespace: (element: Parsed.Element) => element.namespaceURI,
  attributes: (element: Parsed.Element) =>
    element.attrs.map(({ name, value, prefix, namespace }): Attribute =>
      namespace ? [prefix ? `${prefix}:${name}` : name, value, namespace] : [name, value],
    ),
  attribute: (element: Parsed.Element, name) =>
    element.attrs.find((attribute) => attribute.name === name)?.value ?? null,
  text: (node: Parsed.TextNode | Parsed.CommentNode) => ('value' in node ? node.value : node.data),
};
