import type { ServerElement } from './element.js';
import { matches } from './selectors.js';

export const ELEMENT_NODE = 1;
const FRAGMENT_NODE = 11;

const isElement = (node: ServerNode): node is ServerElement => node.nodeType === ELEMENT_NODE;

/** As much of a DOM node as tags use while they first render. No event ever happens to it. */
export class ServerNode {
  parentNode: ServerNode | null = null;
  readonly childNodes: ServerNode[] = [];

  get nodeType(): number {
    return FRAGMENT_NODE;
  }

  get isConnected(): boolean {
    return this.parentNode !== null && this.getRootNode().isConnected;
  }

  get parentElement(): ServerElement | null {
    return this.parentNode && isElement(this.parentNode) ? this.parentNode : null;
  }

  get ownerDocument(): ServerNode {
    return globalThis.document as unknown as ServerNode;
  }

  get children(): ServerElement[] {
    return this.childNodes.filter(isElement);
  }

  get firstChild(): ServerNode | null {
    return this.childNodes[0] ?? null;
  }

  get firstElementChild(): ServerElement | null {
    return this.childNodes.find(isElement) ?? null;
  }

  get nextElementSibling(): ServerElement | null {
    return this.#elementBeside(1);
  }

  get previousElementSibling(): ServerElement | null {
    return this.#elementBeside(-1);
  }

  get textContent(): string {
    return this.childNodes
      .map((child) => (child instanceof ServerComment ? '' : child.textContent))
      .join('');
  }

  set textContent(text: string) {
    this.replaceChildren(...(text ? [text] : []));
  }

  getRootNode(): ServerNode {
    return this.parentNode?.getRootNode() ?? this;
  }

  contains(other: ServerNode | null | undefined): boolean {
    return Boolean(other) && (other === this || this.contains(other!.parentNode));
  }

  /** Tells only which comes first: 2 if `other` does, and 4 if this does. */
  compareDocumentPosition(other: ServerNode): number {
    const [mine, theirs] = [this.#path, other.#path];
    const fork = mine.findIndex((index, depth) => index !== theirs[depth]);
    return fork < 0 || mine[fork]! < (theirs[fork] ?? -1) ? 4 : 2;
  }

  insertBefore<Child extends ServerNode>(child: Child, next: ServerNode | null): Child {
    child.remove();
    child.parentNode = this;
    if (next) this.childNodes.splice(this.childNodes.indexOf(next), 0, child);
    else this.childNodes.push(child);
    return child;
  }

  append(...children: (ServerNode | string)[]): void {
    for (const child of children) {
      if (typeof child === 'string') this.insertBefore(new ServerText(child), null);
      else if (child.nodeType === FRAGMENT_NODE) this.append(...child.childNodes);
      else this.insertBefore(child, null);
    }
  }

  replaceChildren(...children: (ServerNode | string)[]): void {
    for (const child of this.childNodes.splice(0)) child.parentNode = null;
    this.append(...children);
  }

  replaceWith(other: ServerNode): void {
    if (other === this) return;
    this.parentNode?.insertBefore(other, this);
    this.remove();
  }

  remove(): void {
    const siblings = this.parentNode?.childNodes;
    siblings?.splice(siblings.indexOf(this), 1);
    this.parentNode = null;
  }

  querySelectorAll(selector: string): ServerElement[] {
    return descendantsOf(this).filter((element) => matches(element, selector, this));
  }

  querySelector(selector: string): ServerElement | null {
    return descendantsOf(this).find((element) => matches(element, selector, this)) ?? null;
  }

  getElementById(id: string): ServerElement | null {
    return descendantsOf(this).find((element) => element.getAttribute('id') === id) ?? null;
  }

  addEventListener(): void {}

  removeEventListener(): void {}

  dispatchEvent(): boolean {
    return true;
  }

  get #path(): number[] {
    const parent = this.parentNode;
    return parent ? [...parent.#path, parent.childNodes.indexOf(this)] : [];
  }

  #elementBeside(step: 1 | -1): ServerElement | null {
    const siblings = this.parentNode?.childNodes ?? [];
    let at = siblings.indexOf(this) + step;
    while (siblings[at] && !isElement(siblings[at]!)) at += step;
    return (siblings[at] as ServerElement | undefined) ?? null;
  }
}

export function descendantsOf(node: ServerNode, found: ServerElement[] = []): ServerElement[] {
  for (const child of node.childNodes) {
    if (!isElement(child)) continue;
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}

export class ServerText extends ServerNode {
  constructor(public data: string) {
    super();
  }

  override get nodeType(): number {
    return 3;
  }

  override get textContent(): string {
    return this.data;
  }
}

export class ServerComment extends ServerNode {
  constructor(public data: string) {
    super();
  }

  override get nodeType(): number {
    return 8;
  }
}

export class ServerDoctype extends ServerNode {
  override get nodeType(): number {
    return 10;
  }
}

export class ServerShadowRoot extends ServerNode {
  constructor(
    readonly host: ServerElement,
    readonly options: ShadowRootInit,
  ) {
    super();
  }

  override get isConnected(): boolean {
    return this.host.getRootNode().isConnected;
  }
}
