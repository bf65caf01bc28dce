/** A node and all that it is drawn inside, from the inside out. */
export function ancestry(node: Node | null | undefined): Node[] {
  const nodes: Node[] = [];
  for (; node; node = (node as Element).assignedSlot ?? node.parentNode ?? hostOf(node))
    nodes.push(node);
  return nodes;
}

const hostOf = (node: Node): Node | null => (node instanceof ShadowRoot ? node.host : null);

/** Whether `inner` is `outer` or is drawn inside it, through any shadow roots and slots. */
export function isWithin(inner: Node | null, outer: Node): boolean {
  return ancestry(inner).includes(outer);
}

/** The child elements, or those that a slot shows. */
export function childrenOf(element: Element): Element[] {
  if (element.localName !== 'slot') return [...element.children];
  return (element as HTMLSlotElement).assignedElements({ flatten: true });
}

/** By its definition, since it may not have been upgraded yet. */
export function isOfClass(element: Element, base: CustomElementConstructor): boolean {
  const elementClass = customElements.get(element.localName);
  return elementClass === base || elementClass?.prototype instanceof base;
}

/** The element that has focus, however deep in shadow roots. */
export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** The element that carries the role: a tag's `control` part, or a native element itself. */
export function controlOf(element: HTMLElement): HTMLElement {
  return element.shadowRoot?.querySelector('[part~=control]') ?? element;
}

let idCount = 0;

/** Unique across shadow roots: Chromium's work for accessibility is quadratic in equal ids. */
export function uniqueId(): string {
  return `own-${++idCount}`;
}

/** Turns custom states, which CSS matches with `:state()`, on and off. */
export function setStates(internals: ElementInternals, states: Record<string, boolean>): void {
  for (const [name, isOn] of Object.entries(states))
    internals.states[isOn ? 'add' : 'delete'](name);
}

/** Fires an event that does not bubble unless `init` says so. Returns `false` if it was cancelled. */
export function emit<Detail>(
  target: EventTarget,
  type: `x-${string}`,
  init?: CustomEventInit<Detail>,
): boolean {
  return target.dispatchEvent(new CustomEvent(type, init));
}

/** Safari also sends `pointermove` when a list opens or scrolls under a pointer that is still. */
export function hasMoved({ movementX, movementY }: PointerEvent): boolean {
  return Boolean(movementX || movementY);
}

/** A `mousedown` listener for what is pressed while focus should stay where it is. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}
