import { signal, type ReactiveController, type XElement } from '../../../src/index.js';
import { limitHeight, noteDirection, place, type Placement } from './anchoring.js';
import { Dismissal } from './dismissal.js';
import { emit, focusedElement, isWithin } from '../dom.js';

export interface PopupOptions {
  /** What it floats beside. A press on this does not dismiss it, so that a click can toggle it. */
  anchor(): HTMLElement | null | undefined;
  placement?(): Placement;
  /** Runs once it has opened or closed, ahead of the event. */
  toggled?(isOpen: boolean): void;
  /** A hint, such as a tooltip, does not use up the press that dismisses it. */
  isHint?: boolean;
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
  /** The anchor that the browser knows of, while the panel is shown. */
  #shownBeside: HTMLElement | null | undefined;
  #sight: IntersectionObserver | undefined;

  constructor(host: XElement, options: PopupOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
    this.#dismissal = new Dismissal(host, {
      parts: () => [this.panel, options.anchor()],
      dismiss: () => this.hide(),
      isHint: options.isHint,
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
    this.#isOpen.value = true;
    this.#host.performUpdate();
    // The update may have thought better of it.
    if (!this.#isOpen.peek()) return;
    this.#dismissal.start();
    this.#present();
    this.#tell(true);
  }

  hide(): void {
    if (!this.#isOpen.peek()) return;
    this.#isOpen.value = false;
    if (this.#shownBeside === undefined) return;
    this.#shownBeside = undefined;
    this.#sight?.disconnect();
    this.#dismissal.stop();
    const { panel } = this;
    if (panel && isWithin(focusedElement(), panel)) this.#dismissal.returnFocus();
    if (panel?.matches(':popover-open')) panel.hidePopover();
    this.#tell(false);
  }

  toggle(): void {
    if (this.#isOpen.peek()) this.hide();
    else this.show();
  }

  hostUpdated(): void {
    if (this.#shownBeside !== undefined) this.#present();
  }

  /** A popover that leaves the document closes without an event. */
  hostDisconnected(): void {
    this.hide();
  }

  #present(): void {
    const panel = this.panel!;
    const anchor = this.#options.anchor() ?? null;
    place(panel, this.#options.placement?.() ?? 'bottom-start');
    if (anchor === this.#shownBeside) return;
    if (!anchor && this.#shownBeside) return this.hide();
    this.#shownBeside = anchor;
    limitHeight(panel, anchor);
    noteDirection(panel);
    // A popover takes a new anchor only as it opens.
    if (panel.matches(':popover-open')) panel.hidePopover();
    // The source is the implicit anchor, which unlike a named one reaches across shadow roots.
    panel.showPopover({ source: anchor ?? undefined });
    if (anchor) this.#closeOnLosingSight(anchor);
  }

  /** Or else it would float beside nothing, or keep focus and Escape while it cannot be seen. */
  #closeOnLosingSight(anchor: Element): void {
    let wasSeen = false;
    this.#sight?.disconnect();
    this.#sight = new IntersectionObserver((entries) => {
      wasSeen ||= entries.some(({ isIntersecting }) => isIntersecting);
      if (wasSeen && !entries.at(-1)!.isIntersecting) this.hide();
    });
    this.#sight.observe(anchor);
  }

  #tell(isOpen: boolean): void {
    this.#options.toggled?.(isOpen);
    emit(this.#host, isOpen ? 'x-open' : 'x-close');
  }
}
