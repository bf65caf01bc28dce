/** Enough to keep a browser's connections or a database's pool busy, and too few to flood either. */
const MAX_RUNNING = 10;

/** Lets a few of a form's async checks run at once, and the others in the order in which they came. */
export class CheckQueue {
  readonly #running = new Set<object>();
  readonly #waiting = new Map<object, () => void>();
  /** Kept between turns, since a new iterator would step over all the entries that have left. */
  readonly #line = this.#waiting.entries();

  get isFull(): boolean {
    return this.#running.size >= MAX_RUNNING;
  }

  /** Returns nothing if the check may start now, and otherwise a promise of its turn. */
  enter(check: object): Promise<void> | undefined {
    if (this.isFull) return new Promise((start) => this.#waiting.set(check, start));
    this.#running.add(check);
  }

  /** For a check that has ended or is no longer wanted, whether it has started or not. */
  leave(check: object): void {
    this.#waiting.delete(check);
    if (!this.#running.delete(check) || !this.#waiting.size) return;
    const [next, start] = this.#line.next().value!;
    this.#waiting.delete(next);
    this.#running.add(next);
    start();
  }
}

const queues = /* @__PURE__ */ new WeakMap<object, CheckQueue>();

/** The queue of the form with these values. One for all forms would let a request hold up the others. */
export function queueOf(values: object): CheckQueue {
  if (!queues.has(values)) queues.set(values, new CheckQueue());
  return queues.get(values)!;
}
