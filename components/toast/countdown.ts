/** A timer that can be paused, and goes on from where it was. */
export class Countdown {
  readonly #onEnd: () => void;
  #remaining = Infinity;
  #startedAt: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onEnd: () => void) {
    this.#onEnd = onEnd;
  }

  /** A timer with more than 31 bits of delay would fire at once. */
  get isEndless(): boolean {
    return this.#remaining >= 2 ** 31;
  }

  /** Sets the time that is left, and pauses. Anything but a positive number is for ever. */
  reset(milliseconds: number): void {
    this.pause();
    this.#remaining = milliseconds > 0 ? milliseconds : Infinity;
  }

  run(): void {
    if (this.#startedAt !== undefined || this.isEndless) return;
    this.#startedAt = performance.now();
    this.#timer = setTimeout(this.#onEnd, this.#remaining);
  }

  pause(): void {
    if (this.#startedAt === undefined) return;
    clearTimeout(this.#timer);
    this.#remaining -= performance.now() - this.#startedAt;
    this.#startedAt = undefined;
  }
}
