import { signal, type XElement } from '../../src/index.js';
import { focusedElement, isWithin } from '../shared/dom.js';
import { dialogAround } from '../shared/overlay/top-layer.js';
import { Countdown } from './countdown.js';

interface Host extends XElement {
  variant: string;
  hide(): void;
}

/**
 * What the user sees of a toast. A modal dialog makes inert all that is outside it, the top layer
 * too, so the card goes to stay inside the dialog. The host stays where the page put it.
 */
export class Card {
  /** Whether the card has been drawn long enough to be given its text. */
  readonly hasArrived = signal(false);
  /** Whether the card is out of its host's shadow root, where its slot shows nothing. */
  readonly isAway = signal(false);
  readonly countdown: Countdown;
  isHovered = false;

  readonly #host: Host;
  #panel: HTMLElement | undefined;
  /** Gives the card its styles while it is away. */
  #lodging: HTMLElement | undefined;
  #frame = 0;

  constructor(host: Host) {
    this.#host = host;
    this.countdown = new Countdown(() => host.hide());
  }

  get panel(): HTMLElement {
    return (this.#panel ??= this.#host.renderRoot.querySelector<HTMLElement>('[popover]')!);
  }

  get hasFocus(): boolean {
    return isWithin(focusedElement(), this.panel);
  }

  /** Shows the card where it can be used, given the modal dialog that is on top. */
  show(modal: HTMLDialogElement | undefined): void {
    // Of toasts that are removed together, the first makes room before the others have heard.
    if (!this.#host.isConnected) return;
    this.#moveTo(dialogAround(this.#host) === modal ? null : (modal ?? document.body));
    this.#lodging?.setAttribute('variant', this.#host.variant);
    if (this.panel.matches(':popover-open')) return;
    this.isHovered = false;
    this.panel.showPopover();
    // A live region is read only for what changes after it has appeared.
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      this.#frame = requestAnimationFrame(() => (this.hasArrived.value = true));
    });
  }

  hide(): void {
    cancelAnimationFrame(this.#frame);
    this.countdown.pause();
    this.hasArrived.value = this.isHovered = false;
    if (this.panel.matches(':popover-open')) this.panel.hidePopover();
    this.#moveTo(null);
  }

  #moveTo(parent: HTMLElement | null): void {
    if (parent ? parent === this.#lodging?.parentNode : !this.#lodging) return;
    const { panel } = this;
    const home = this.#host.shadowRoot!;
    this.#lodging?.remove();
    this.#lodging = parent?.appendChild(document.createElement('div'));
    const root = this.#lodging?.attachShadow({ mode: 'open' }) ?? home;
    root.adoptedStyleSheets = [...home.adoptedStyleSheets];
    root.append(panel);
    this.isAway.value = root !== home;
  }
}
