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
  const nodes =
    part?.querySelector('slot')?.assignedNodes({ flatten: true }) ?? (part ? [part] : []);
  return nodes.map((node) => textOf(node)).join('');
}

/**
 * Names and describes the element that takes focus inside a host. References by id cannot cross a
 * shadow boundary, so text from the other side of one is copied, and kept current.
 */
export class NameController implements ReactiveController {
  readonly #host: XElement;
  readonly #getControl: () => HTMLElement | null;
  readonly #observer = new Observer(() => this.hostUpdated());
  /** The name last given to a slotted control, to tell it from one that the page gave. */
  #givenName: string | null = null;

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

    const labels = outside.labelText(host);
    const name =
      outside.referencedText(host, 'aria-labelledby') ||
      host.getAttribute('aria-label') ||
      (labels || isSlotted ? joinText([labels, shownText(part('label'))]) : '');
    const description = outside.referencedText(host, 'aria-describedby');
    const isCopied = isSlotted || description !== '';

    if (!isSlotted) {
      setAttribute(control, 'aria-label', name);
      setAttribute(control, 'aria-labelledby', !name && part('label') && 'label');
      setAttribute(control, 'aria-describedby', !isCopied && part('error') && 'hint error');
    } else if (control.getAttribute('aria-label') === this.#givenName) {
      this.#givenName = outside.labelText(control) ? null : name || null;
      setAttribute(control, 'aria-label', this.#givenName);
    }
    setAttribute(
      control,
      'aria-description',
      isCopied && joinText([description, shownText(part('hint')), shownText(part('error'))]),
    );
  }
}
