import { isElement, nameOf, ofElement, ofNode } from './dom.js';
import { markupChildren } from './markup.js';
import { parseTarget, patchRegion, type Target } from './patch-region.js';
import type { TrustedHTML } from './trust.js';
import { markupIn, type TrustedMarkup } from './trusted-html.js';

/** Undefined for what is no node. `instanceof` would say that of another frame's nodes too. */
function nodeTypeOf(value: unknown): number | undefined {
  try {
    return ofNode(value as Node, 'nodeType');
  } catch {
    return undefined;
  }
}

function describe(value: unknown): string {
  if (nodeTypeOf(value)) return ofNode(value as Node, 'nodeName');
  return value === null ? 'null' : typeof value;
}

function hasSameTag(root: Node, next: Node): next is Element {
  return (
    isElement(root) &&
    isElement(next) &&
    nameOf(root) === nameOf(next) &&
    ofElement(root, 'namespaceURI') === ofElement(next, 'namespaceURI')
  );
}

function targetOf(root: Node, next: unknown): Target {
  const markup = markupIn(next);
  if (markup !== undefined) return parseTarget(markup, root);
  if (typeof next === 'string') {
    throw new TypeError(
      'patch() does not take a plain string. If it is HTML that you trust, pass trustedHTML(text).',
    );
  }
  const type = nodeTypeOf(next);
  if (!type || type === Node.ATTRIBUTE_NODE || type === Node.DOCUMENT_TYPE_NODE) {
    throw new TypeError(`patch() needs a node or trustedHTML(text), but got ${describe(next)}.`);
  }
  const node = next as Node;
  if (type === Node.DOCUMENT_NODE) return targetOf(root, (node as Document).documentElement);
  if (type === Node.DOCUMENT_FRAGMENT_NODE) return { children: markupChildren(node) };
  if (hasSameTag(root, node)) return { children: markupChildren(node), model: node };
  return { children: [node] };
}

/**
 * Makes `root` show `next`, and keeps the nodes that are in both, with their state. Markup or a
 * fragment gives the new children. An element with the tag of `root` stands for `root` itself, and
 * any other node becomes the only child. `next` is left as it is.
 */
export function patch(
  root: Element | DocumentFragment,
  next: Node | TrustedMarkup | TrustedHTML,
): void {
  const type = nodeTypeOf(root);
  if (!type || (type !== Node.ELEMENT_NODE && type !== Node.DOCUMENT_FRAGMENT_NODE)) {
    throw new TypeError(
      `patch() needs an element or a shadow root to change, but got ${describe(root)}.`,
    );
  }
  patchRegion({ root }, targetOf(root, next));
}
