import { signal, type ReactiveController, type XElement } from '../../src/index.js';

export interface VirtualScrollOptions {
  scroller(): HTMLElement | null;
  count(): number;
  /** Any rendered row. All are as high as this one. */
  sampleRow(): Element | null;
  /** How much of the scroller's top is covered, as by a sticky header. */
  inset?(): number;
}

/** Rows drawn past each edge, so that a quick scroll shows no gap. */
const OVERSCAN = 8;

/** Says which rows of a long list are on view. A template draws those, and space for the rest. */
export class VirtualScroll implements ReactiveController {
  readonly #options: VirtualScrollOptions;
  readonly #first = signal(0);
  readonly #rowsOnView = signal(20);
  readonly #rowHeight = signal(36);
  #scroller: HTMLElement | null = null;
  #resizes: ResizeObserver | undefined;

  constructor(host: XElement, options: VirtualScrollOptions) {
    this.#options = options;
    host.addController(this);
  }

  /** The rows to draw, with `end` left out, and the pixels above and below them. Reactive. */
  get window(): { start: number; end: number; before: number; after: number } {
    const count = this.#options.count();
    const first = Math.min(this.#first.value, count - this.#rowsOnView.value);
    const start = Math.max(0, first - OVERSCAN);
    const end = Math.min(count, Math.max(0, first) + this.#rowsOnView.value + 1 + OVERSCAN);
    return { start, end, before: start * this.rowHeight, after: (count - end) * this.rowHeight };
  }

  /** Reactive. */
  get rowHeight(): number {
    return this.#rowHeight.value;
  }

  /** How many whole rows fit. Reactive. */
  get pageSize(): number {
    return this.#rowsOnView.value;
  }

  /** Scrolls as little as it takes to show the row. It is drawn in the next update. */
  reveal(index: number): void {
    const scroller = this.#scroller;
    if (!scroller) return;
    this.#measure();
    const top = index * this.rowHeight;
    const least = top + this.rowHeight - this.#heightOnView(scroller);
    scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, Math.ceil(least)));
    this.#measure();
  }

  hostUpdated(): void {
    const scroller = this.#options.scroller();
    if (scroller === this.#scroller) return;
    this.hostDisconnected();
    this.#scroller = scroller;
    if (!scroller) return;
    scroller.addEventListener('scroll', this.#measure, { passive: true });
    (this.#resizes ??= new ResizeObserver(this.#measure)).observe(scroller);
  }

  hostDisconnected(): void {
    this.#scroller?.removeEventListener('scroll', this.#measure);
    this.#resizes?.disconnect();
    this.#scroller = null;
  }

  #heightOnView(scroller: HTMLElement): number {
    return scroller.clientHeight - (this.#options.inset?.() ?? 0);
  }

  readonly #measure = (): void => {
    const scroller = this.#scroller;
    if (!scroller?.clientHeight) return;
    const row = this.#options.sampleRow();
    // Not its bounding box, which a transform would change, and which is coarse far down a list.
    const height = (row && parseFloat(getComputedStyle(row).blockSize)) || this.#rowHeight.peek();
    this.#rowHeight.value = height;
    this.#rowsOnView.value = Math.max(1, Math.floor(this.#heightOnView(scroller) / height));
    this.#first.value = Math.floor(scroller.scrollTop / height);
  };
}
