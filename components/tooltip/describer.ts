import { updateWhenStripped } from '../../src/form-associated/platform/added-attributes.js';
import { XElement, type ReactiveController } from '../../src/index.js';
import { controlOf } from '../shared/dom.js';
import { waitsFor } from '../shared/overlay/readiness.js';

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
 * A control of ours takes the text as a `data-` attribute in its shadow root, so that its own markup
 * stays as a framework wrote it.
 */
function placeOf(target: HTMLElement, attribute: string): [Element, string] {
  const control = target instanceof XElement && 'form' in target ? controlOf(target) : target;
  return control === target ? [target, attribute] : [control, `data-${attribute}`];
}

function read(target: HTMLElement, attribute: string): string | null {
  const [element, name] = placeOf(target, attribute);
  return element.getAttribute(name);
}

function write(target: HTMLElement, attribute: string, text: string | null): void {
  const [element, name] = placeOf(target, attribute);
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
  if (target instanceof XElement) target.requestUpdate();
}

/**
 * Makes a text the description of an element, or its name if it has none. The text is copied into
 * an attribute, since no reference reaches into a shadow root.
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
    if (!target || !text || !isConnected || waitsFor(this.#host, target)) return this.#takeBack();

    const given = this.#isIntact && this.#given?.target === target ? this.#given : undefined;
    const attribute = hasName(target, given?.attribute) ? 'aria-description' : 'aria-label';
    if (given?.attribute === attribute && given.text === text) return;
    this.#takeBack();
    // The page's own description stands, and a name is not worth hearing twice.
    if (target.getAttribute(attribute) || target.ariaLabel === text) return;
    write(target, attribute, text);
    updateWhenStripped(target, this.#host);
    this.#given = { target, attribute, text };
  }

  /** False once the page has written over it. */
  get #isIntact(): boolean {
    const given = this.#given;
    return given !== undefined && read(given.target, given.attribute) === given.text;
  }

  #takeBack(): void {
    if (this.#isIntact) write(this.#given!.target, this.#given!.attribute, null);
    this.#given = undefined;
  }
}
