import { findAll, holderOf, markUpwards, nameOf, ofElement } from './dom.js';
import { hasDeparted, markupAttribute, markupAttributes, markupChildren } from './markup.js';
import type { Tree } from './tree.js';

/** Reads the DOM as markup, for a patch of `root`. */
export function domTree(root: Node): Tree<Node> {
  // `isEqualNode` does not look into a template.
  const withTemplates = new Set<Node>();
  for (const template of findAll(holderOf(root), 'template')) markUpwards(template, withTemplates);
  const { isEqualNode } = Node.prototype;

  return {
    children: markupChildren,
    name: nameOf,
    namespace: (node) => ofElement(node as Element, 'namespaceURI'),
    attributes: markupAttributes,
    attribute: markupAttribute,
    text: (node) => node.nodeValue ?? '',
    isEqual: (old, next) =>
      !withTemplates.has(old) && !hasDeparted(old) && isEqualNode.call(old, next),
  };
}
