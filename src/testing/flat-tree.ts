// The tree as it is rendered, through shadow roots and slots.

export const isElement = (node: unknown): node is Element => (node as Node | null)?.nodeType === 1;

/** The host, if `node` is a shadow root. A link has a `host` too. */
export const hostOf = (node: Node): Element | undefined =>
  node.nodeType === 11 ? (node as ShadowRoot).host : undefined;

export function flatParent(node: Node): Node | null {
  return (node as Element).assignedSlot ?? node.parentNode ?? hostOf(node) ?? null;
}

/** A node and all that it is rendered inside, from the inside out. */
export function flatAncestry(node: Node | null): Node[] {
  return node ? [node, ...flatAncestry(flatParent(node))] : [];
}

export function flatChildren(node: Node): Node[] {
  const { localName, shadowRoot } = node as Element;
  const assigned = localName === 'slot' ? (node as HTMLSlotElement).assignedNodes() : [];
  return assigned.length ? assigned : [...(shadowRoot ?? node).childNodes];
}

/** The elements that are rendered inside a node. Each of ours first renders what it has pending. */
export function flatDescendants(node: Node): HTMLElement[] {
  if (node.isConnected) (node as { performUpdate?(): void }).performUpdate?.();
  return flatChildren(node)
    .filter(isElement)
    .flatMap((child) => [child as HTMLElement, ...flatDescendants(child)]);
}

/** The element that has focus, however deep in shadow roots. */
export function focusedIn(document: Document): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}
