import { signal, type ReactiveController, type XElement } from '../../src/index.js';

/** Tells a template what the page has put inside its host. All reads are reactive. */
export class Slots implements ReactiveController {
  readonly #host: XElement;
  readonly #revision = signal(0);
  #observer: MutationObserver | undefined;

  constructor(host: XElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Whether a slot, by default the unnamed one, has an element or any text. */
  has(name = ''): boolean {
    return this.#nodes.some((node) =>
      node instanceof Element
        ? node.slot === name
        : name === '' && node instanceof Text && node.data.trim() !== '',
    );
  }

  /** The child elements that go into a slot. */
  elements(name = ''): HTMLElement[] {
    return this.#nodes.filter(
      (node): node is HTMLElement => node instanceof Element && node.slot === name,
    );
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(this.#changed);
    this.#observer.observe(this.#host, { childList: true });
    // A child whose `slot` attribute changes is no change to the list of children.
    this.#host.renderRoot.addEventListener('slotchange', this.#changed);
    this.#changed();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  get #nodes(): Node[] {
    void this.#revision.value;
    // A server's element has no children to look at.
    return [...(this.#host.childNodes ?? [])];
  }

  readonly #changed = (): void => void (this.#revision.value = this.#revision.peek() + 1);
}
