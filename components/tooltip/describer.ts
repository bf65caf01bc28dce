import type { ReactiveController, XElement } from '../../src/index.js';

const namingAttributes = ['aria-label', 'aria-labelledby', 'alt', 'label', 'title'];

/** Whether a node adds anything to the name of the element that it is in. */
function speaks(node: Node): boolean {
  if (node instanceof Text) return node.data.trim() !== '';
  if (!(node instanceof Element) || node.matches('[aria-hidden=true], [hidden]')) return false;
  if (namingAttributes.some((name) => node.getAttribute(name))) return true;
  return contentOf(node).some(speaks);
}

function contentOf(element: Element): Node[] {
  if (element instanceof HTMLSlotElement) return element.assignedNodes({ flatten: true });
  return [...element.childNodes];
}

/** `given` is the attribute that holds the tooltip's own text, and so does not count. */
function hasName(element: HTMLElement, given: string | undefined): boolean {
  if (namingAttributes.some((name) => name !== given && element.getAttribute(name))) return true;
  if ((element as HTMLInputElement).labels?.length) return true;
  if (element.matches('input:is([type=submit], [type=reset], [type=button][value])')) return true;
  // What is in a field is its value.
  const { type = '' } = element as HTMLInputElement;
  const isField = /^(select|textarea)/.test(type);
  return contentOf(element).some(
    (node) => (!isField || (node as Element).slot === 'label') && speaks(node),
  );
}

/**
 * Makes a text the description of an element, or its name if it has none. The text is copied into
 * an attribute, since no reference reaches into a shadow root. Tagwright's controls pass it inwards.
 */
export class Describer implements ReactiveController {
  readonly #host: XElement & { text: string };
  readonly #getTarget: () => HTMLElement | undefined;
  #observer: MutationObserver | undefined;
  #given: { target: HTMLElement; attribute: string; text: string } | undefined;

  constructor(host: XElement & { text: string }, getTarget: () => HTMLElement | undefined) {
    this.#host = host;
    this.#getTarget = getTarget;
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.hostUpdated());
    this.#observer.observe(this.#host, {
      subtree: true,
      characterData: true,
      attributeFilter: namingAttributes,
    });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#takeBack();
  }

  hostUpdated(): void {
    const { text, isConnected } = this.#host;
    const target = this.#getTarget();
    if (!target || !text || !isConnected) return this.#takeBack();

    const given = this.#isIntact && this.#given?.target === target ? this.#given : undefined;
    const attribute = hasName(target, given?.attribute) ? 'aria-description' : 'aria-label';
    if (given?.attribute === attribute && given.text === text) return;
    this.#takeBack();
    // The page's own description stands, and a name is not worth hearing twice.
    if (target.getAttribute(attribute) || target.ariaLabel === text) return;
    target.setAttribute(attribute, text);
    this.#given = { target, attribute, text };
  }

  /** False once the page has written over it. */
  get #isIntact(): boolean {
    const given = this.#given;
    return given !== undefined && given.target.getAttribute(given.attribute) === given.text;
  }

  #takeBack(): void {
    if (this.#isIntact) this.#given!.target.removeAttribute(this.#given!.attribute);
    this.#given = undefined;
  }
}
