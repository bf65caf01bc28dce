import { updateWhenStripped } from '../../../src/form-associated/platform/added-attributes.js';
import type { ReactiveController, XElement } from '../../../src/index.js';
import { controlOf, isWithin } from '../dom.js';
import { waitsFor } from './readiness.js';

/** For each tag that only wraps an element, such as a tooltip, how to get that element. */
const wrapped = new WeakMap<Element, () => HTMLElement | undefined>();

function unwrap(element: Element | undefined): HTMLElement | undefined {
  if (element instanceof HTMLSlotElement)
    return unwrap(element.assignedElements({ flatten: true })[0]);
  if (element && wrapped.has(element)) return wrapped.get(element)!();
  return element && isBoxless(element) ? unwrap(element.children[0]) : (element as HTMLElement);
}

/** As a framework's wrapper is. A button is not asked, since that makes the browser work out styles. */
function isBoxless(element: Element): boolean {
  if ('formAction' in element || !element.firstElementChild) return false;
  return getComputedStyle(element).display === 'contents';
}

/** The first child of `host` that goes into a slot, by default the unnamed one. */
export function childIn(host: Element, slot = ''): Element | undefined {
  return [...host.children].find((child) => child.slot === slot);
}

export interface TriggerOptions {
  /** The element as the page wrote it, which may be a slot or a tooltip around the real one. */
  find(): Element | undefined;
  /** What it opens, if it is to say so, and whether that is open. */
  popup?: { role: 'menu' | 'dialog'; isOpen(): boolean };
}

/** Keeps track of the element that opens a popup, which may come, go or be upgraded at any time. */
export class Trigger implements ReactiveController {
  readonly #host: XElement;
  readonly #options: TriggerOptions;
  #observer: MutationObserver | undefined;
  #marked: HTMLElement | undefined;

  constructor(host: XElement, options: TriggerOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
    wrapped.set(host, () => this.element);
  }

  get element(): HTMLElement | undefined {
    return unwrap(this.#options.find());
  }

  /** Whether an event comes from the trigger, and not from something else in the same slot. */
  isSourceOf(event: Event): boolean {
    const { element } = this;
    return Boolean(element) && isWithin(event.composedPath()[0] as Node, element!);
  }

  hostConnected(): void {
    // The slots of a wrapper are in a shadow root that this one never hears from.
    this.#observer ??= new MutationObserver(this.#refresh);
    this.#observer.observe(this.#host, { childList: true, subtree: true });
    this.#host.renderRoot.addEventListener('slotchange', this.#refresh);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#mark(undefined);
  }

  hostUpdated(): void {
    const { element } = this;
    // Until a tag has rendered, it has no element to carry the state.
    const isReady = element && this.#host.isConnected && !waitsFor(this.#host, element);
    this.#mark(isReady ? controlOf(element) : undefined);
  }

  #mark(control: HTMLElement | undefined): void {
    const { popup } = this.#options;
    if (!popup) return;
    if (this.#marked && this.#marked !== control)
      this.#marked.ariaHasPopup = this.#marked.ariaExpanded = null;
    this.#marked = control;
    if (!control) return;
    updateWhenStripped(control, this.#host);
    control.ariaHasPopup = popup.role;
    control.ariaExpanded = String(popup.isOpen());
  }

  readonly #refresh = (): void => this.#host.requestUpdate();
}
