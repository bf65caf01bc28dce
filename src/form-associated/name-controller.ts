import type { ReactiveController, XElement } from '../element/x-element.js';
import { Observer } from '../signals/observer.js';
import { joinText, outsideText, textOf } from './outside-text.js';

export function setAttribute(
  element: Element,
  name: string,
  value: string | false | null | undefined,
): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** The text that a part shows, whether from the template or through a slot. */
function shownText(part: Element | null): string {
  const slots = [...(part?.querySelectorAll('slot') ?? [])];
  const nodes = slots.length
    ? slots.flatMap((slot) => slot.assignedNodes({ flatten: true }))
    : [part];
  return nodes
    .map((node) => node && textOf(node))
    .join('')
    .trim();
}

/**
 * Names and describes the element that takes focus inside a host. References by id cannot cross a
 * shadow boundary, so text from the other side of one is copied, and kept current.
 */
export class NameController implements ReactiveController {
  readonly #host: XElement;
  readonly #getControl: () => HTMLElement | null;
  readonly #observer = new Observer(() => this.hostUpdated());
  /** What a slotted control was last given, to tell it from what the page gave. */
  readonly #given: Record<string, string> = {};

  constructor(host: XElement, getControl: () => HTMLElement | null) {
    this.#host = host;
    this.#getControl = getControl;
    host.addController(this);
  }

  hostConnected(): void {
    outsideText(this.#host).refreshSoon();
  }

  hostDisconnected(): void {
    this.#observer.stop();
  }

  hostUpdated(): void {
    const control = this.#getControl();
    if (control && this.#host.isConnected) this.#observer.track(() => this.#apply(control));
  }

  #apply(control: HTMLElement): void {
    const host = this.#host;
    const outside = outsideText(host);
    const part = (id: string): Element | null => host.renderRoot.querySelector(`#${id}`);
    const isSlotted = !host.renderRoot.contains(control);

    // A tooltip leaves its text on the control, out of sight of a framework that owns the host.
    const given = (name: string): string | null =>
      host.getAttribute(name) || control.getAttribute(`data-${name}`);

    const labels = outside.labelText(host);
    const ownLabel = part('label') ? shownText(part('label')) : host.textContent;
    const title = host.getAttribute('title');
    const name =
      outside.referencedText(host, 'aria-labelledby') ||
      given('aria-label') ||
      (labels || isSlotted ? joinText([labels, shownText(part('label'))]) : '') ||
      (ownLabel ? '' : title);
    const description =
      outside.referencedText(host, 'aria-describedby') ||
      given('aria-description') ||
      (name === title ? '' : title);
    const copied =
      isSlotted || description
        ? joinText([description, shownText(part('hint')), shownText(part('error'))])
        : '';

    if (isSlotted) {
      this.#offer(control, 'aria-label', outside.labelText(control) ? '' : (name ?? ''));
      this.#offer(control, 'aria-description', copied);
    } else {
      setAttribute(control, 'aria-label', name);
      setAttribute(control, 'aria-labelledby', !name && part('label') && 'label');
      setAttribute(control, 'aria-description', copied);
      setAttribute(control, 'aria-describedby', !copied && part('error') && 'hint error');
    }
  }

  #offer(control: Element, attribute: string, text: string): void {
    const present = control.getAttribute(attribute);
    if (present && present !== this.#given[attribute]) return;
    setAttribute(control, attribute, (this.#given[attribute] = text));
  }
}
