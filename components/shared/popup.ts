import { signal, type ReactiveController, type XElement } from '../../src/index.js';
import { place, type Placement } from './anchoring.js';
import { Dismissal } from './dismissal.js';
import { emit, focusedElement } from './dom.js';

export interface PopupOptions {
  /** What it floats beside. A press on this does not dismiss it, so that a click can toggle it. */
  anchor(): HTMLElement | null | undefined;
  placement?(): Placement;
  /** Runs once it has opened or closed, ahead of the event. */
  toggled?(isOpen: boolean): void;
}

/**
 * Opens the `.popup` in its host's template beside an anchor, dismisses it, gives focus back, and
 * fires `x-open` and `x-close`. The host needs `popupStyles`.
 */
export class Popup implements ReactiveController {
  readonly #host: XElement;
  readonly #options: PopupOptions;
  readonly #dismissal: Dismissal;
  readonly #isOpen = signal(false);
  #opener: HTMLElement | null = null;

  constructor(host: XElement, options: PopupOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
    this.#dismissal = new Dismissal(host, {
      parts: () => [this.panel, options.anchor()],
      dismiss: () => this.hide(),
    });
  }

  /** Reactive. */
  get isOpen(): boolean {
    return this.#isOpen.value;
  }

  get panel(): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector('.popup') ?? null;
  }

  show(): void {
    if (this.#isOpen.peek() || !this.#host.isConnected) return;
    this.#opener = focusedElement();
    this.#isOpen.value = true;
    this.#host.performUpdate();
    this.#place();
    // The source is the implicit anchor, which unlike a named one reaches across shadow roots.
    this.panel!.showPopover({ source: this.#options.anchor() ?? undefined });
    this.#dismissal.start();
    this.#tell(true);
  }

  hide(): void {
    if (!this.#isOpen.peek()) return;
    this.#isOpen.value = false;
    this.#dismissal.stop();
    const panel = this.panel!;
    if (panel.matches(':focus-within')) this.#opener?.focus({ preventScroll: true });
    this.#opener = null;
    if (panel.matches(':popover-open')) panel.hidePopover();
    this.#tell(false);
  }

  toggle(): void {
    if (this.#isOpen.peek()) this.hide();
    else this.show();
  }

  hostUpdated(): void {
    if (this.#isOpen.peek()) this.#place();
  }

  /** A popover that leaves the document closes without an event. */
  hostDisconnected(): void {
    this.hide();
  }

  #place(): void {
    place(this.panel!, this.#options.placement?.() ?? 'bottom-start');
  }

  #tell(isOpen: boolean): void {
    this.#options.toggled?.(isOpen);
    emit(this.#host, isOpen ? 'x-open' : 'x-close');
  }
}
