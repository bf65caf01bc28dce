import { signal, type ReactiveController, type XElement } from '../../src/index.js';

/** A slot that is passed on counts only while it shows something. */
function isContent(node: Node): boolean {
  if (node instanceof HTMLSlotElement) return node.assignedNodes({ flatten: true }).some(isContent);
  return node instanceof Element || (node instanceof Text && node.data.trim() !== '');
}

/** Tells a template what the page has put inside its host. All reads are reactive. */
export class Slots implements ReactiveController {
  readonly #host: XElement;
  readonly #watched: MutationObserverInit;
  readonly #revision = signal(0);
  #observer: MutationObserver | undefined;

  /** `watched` is what counts as a change besides children coming and going. */
  constructor(host: XElement, watched: MutationObserverInit = {}) {
    this.#host = host;
    this.#watched = watched;
    host.addController(this);
  }

  /** Whether a slot, by default the unnamed one, has an element or any text. */
  has(name = ''): boolean {
    return this.nodes(name).length > 0;
  }

  /** The child elements that go into a slot, and any text that is not blank. */
  nodes(name = ''): (Element | Text)[] {
    void this.#revision.value;
    return [...this.#host.childNodes].filter(
      (node): node is Element | Text =>
        (node instanceof Element ? node.slot : '') === name && isContent(node),
    );
  }

  /** The child elements that go into a slot. */
  elements(name = ''): HTMLElement[] {
    return this.nodes(name).filter((node): node is HTMLElement => node instanceof Element);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(this.#changed);
    this.#observer.observe(this.#host, { ...this.#watched, childList: true });
    // A child whose `slot` attribute changes is no change to the list of children.
    this.#host.renderRoot.addEventListener('slotchange', this.#changed);
    this.#changed();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  readonly #changed = (): void => void (this.#revision.value = this.#revision.peek() + 1);
}
