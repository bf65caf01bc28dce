import { batch, signal, type ReactiveController, type XElement } from '../../src/index.js';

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

/** Firefox lays out nothing taller than 17.8 million pixels, nor Chromium 33.5 million of the device's. */
const maxHeight = (): number => Math.min(8e6, 32e6 / (globalThis.devicePixelRatio ?? 1));

const clamp = (least: number, value: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/**
 * Says which rows of a long list are on view. A template draws those, and space for the rest.
 *
 * A list too tall for the browser has space for only some of its rows. The others are skipped a
 * few at a time on the way down, so that scrolling is faster and still ends at the last row.
 */
export class VirtualScroll implements ReactiveController {
  readonly #host: XElement;
  readonly #options: VirtualScrollOptions;
  readonly #first = signal(0);
  readonly #rowsOnView = signal(20);
  readonly #rowHeight = signal(36);
  /** How many of the rows above the view take up no space. */
  readonly #skipped = signal(0);
  #skippedAtScrollTop = 0;
  #measuredCount = 0;
  /** A row to reveal again once the space for it has been drawn. */
  #wanted: number | undefined;
  #scroller: HTMLElement | null = null;
  #resizes: ResizeObserver | undefined;

  constructor(host: XElement, options: VirtualScrollOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** The rows to draw, with `end` left out, and the pixels above and below them. Reactive. */
  get window(): { start: number; end: number; before: number; after: number } {
    const count = this.#options.count();
    const first = clamp(0, this.#first.value, count - this.#rowsOnView.value);
    const start = Math.max(0, first - OVERSCAN);
    const end = Math.min(count, first + this.#rowsOnView.value + 1 + OVERSCAN);
    const after = (count - this.#excess) * this.rowHeight - this.offsetOf(end);
    return { start, end, before: this.offsetOf(start), after };
  }

  /** Reactive. */
  get rowHeight(): number {
    return this.#rowHeight.value;
  }

  /** How many whole rows fit. Reactive. */
  get pageSize(): number {
    return this.#rowsOnView.value;
  }

  /** The pixels above a row, for drawing one that is outside the window. Reactive. */
  offsetOf(index: number): number {
    const excess = this.#excess;
    const place = index - Math.min(this.#skipped.value, excess);
    return clamp(0, place, this.#options.count() - excess) * this.rowHeight;
  }

  /** Scrolls as little as it takes to show the row, which is drawn in the next update. A hidden list waits until it is shown. */
  reveal(index: number): void {
    const { rowHeight } = this;
    const isStale = this.#host.isUpdatePending;
    const isShown = this.#scrollTo(index);
    this.#wanted = isStale || !isShown || rowHeight !== this.rowHeight ? index : undefined;
  }

  hostUpdated(): void {
    const scroller = this.#host.isConnected ? this.#options.scroller() : null;
    const isNew = scroller !== this.#scroller;
    if (isNew) this.#follow(scroller);
    if (isNew || this.#wanted !== undefined || this.#options.count() !== this.#measuredCount)
      this.#catchUp();
  }

  hostDisconnected(): void {
    this.#follow(null);
  }

  /** How many rows there is no space for. */
  get #excess(): number {
    return Math.max(0, this.#options.count() - Math.floor(maxHeight() / this.rowHeight));
  }

  #follow(scroller: HTMLElement | null): void {
    this.#scroller?.removeEventListener('scroll', this.#measure);
    this.#resizes?.disconnect();
    this.#scroller = scroller;
    if (!scroller) return;
    // The browser would take the changing space above the rows for content, and scroll after it.
    scroller.style.overflowAnchor = 'none';
    scroller.addEventListener('scroll', this.#measure, { passive: true });
    // Drawing may resize the scroller, which is an error while resizes are being reported.
    this.#resizes ??= new ResizeObserver(() => requestAnimationFrame(() => this.#catchUp()));
    this.#resizes.observe(scroller);
  }

  #catchUp(): void {
    if (this.#wanted === undefined) this.#measure();
    else this.reveal(this.#wanted);
  }

  #heightOnView(scroller: HTMLElement): number {
    return scroller.clientHeight - (this.#options.inset?.() ?? 0);
  }

  /** The rows to skip at `top` pixels down a list of `rows`. None go near the ends, which overscan needs. */
  #skipAt(top: number, rows: number): number {
    const margin = OVERSCAN + 2;
    const progress = (top / this.rowHeight - margin) / (rows - this.pageSize - 2 * margin);
    return this.#excess && Math.round(this.#excess * clamp(0, progress, 1));
  }

  /** Returns `false` if the list is hidden. */
  #scrollTo(index: number): boolean {
    const scroller = this.#scroller;
    if (!scroller?.clientHeight) return false;
    this.#measure();
    const { rowHeight } = this;
    const present = scroller.scrollTop + this.#skipped.value * rowHeight;
    const least = Math.ceil((index + 1) * rowHeight - this.#heightOnView(scroller));
    const top = Math.min(Math.floor(index * rowHeight), Math.max(present, least));
    if (top === present) return true;

    const skipped = this.#skipAt(top, this.#options.count());
    scroller.scrollTop = top - skipped * rowHeight;
    this.#skippedAtScrollTop = scroller.scrollTop;
    this.#skipped.value = skipped;
    this.#measure();
    return true;
  }

  readonly #measure = (): void => {
    const scroller = this.#scroller;
    if (!scroller?.clientHeight) return;
    const { scrollTop } = scroller;
    const count = this.#options.count();
    const row = this.#options.sampleRow();
    // Not its bounding box, which a transform would change, and which is coarse far down a list.
    const height = (row && parseFloat(getComputedStyle(row).blockSize)) || this.rowHeight;
    const isSameList = count === this.#measuredCount && height === this.rowHeight;
    this.#measuredCount = count;

    batch(() => {
      this.#rowHeight.value = height;
      this.#rowsOnView.value = Math.max(1, Math.floor(this.#heightOnView(scroller) / height));
      // A pixel of rounding must not skip past the row that was just revealed.
      if (!isSameList || Math.abs(scrollTop - this.#skippedAtScrollTop) > 1) {
        this.#skipped.value = this.#skipAt(scrollTop, count - this.#excess);
        this.#skippedAtScrollTop = scrollTop;
      }
      this.#first.value = Math.floor(scrollTop / height) + this.#skipped.value;
    });
  };
}
