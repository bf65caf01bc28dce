/** Spaces out what comes faster than a rate, after a burst of one second's worth. */
export class Pace {
  readonly #interval: number;
  /** When all that has been let through would have been, at the steady rate. */
  #due = 0;

  constructor(perSecond: number) {
    this.#interval = 1000 / perSecond;
  }

  /** Gives a promise only if there is a wait. */
  turn(): Promise<unknown> | undefined {
    const now = performance.now();
    this.#due = Math.max(this.#due, now) + this.#interval;
    const wait = this.#due - now - 1000;
    return wait > 0 ? new Promise((resolve) => setTimeout(resolve, wait)) : undefined;
  }
}
