import { reader } from './graph.js';
import { bump, signal, type Signal } from './signal.js';

/** What a key holds when it is not there at all, which differs from holding `undefined`. */
export const MISSING = Symbol();

/** Signals for the keys of some data that is kept elsewhere. Each is made when first followed. */
export class KeyTracker {
  /** Each holds the key's value, so that a write that is undone within a batch changes nothing. */
  readonly #byKey = new Map<unknown, Signal>();
  /** Weak, or asking a Set whether it has an object would keep that object for ever. */
  #byObject: WeakMap<object, Signal> | undefined;
  /** Stands for all of those, which cannot be listed. */
  #anyObject: Signal<number> | undefined;
  readonly #keys = signal(0);

  follow(key: unknown, value: unknown): void {
    if (!reader) return;
    const cells = this.#cellsFor(key);
    if (!cells.has(key)) cells.set(key, signal(value));
    void cells.get(key)!.value;
    if (cells !== this.#byKey) void (this.#anyObject ??= signal(0)).value;
  }

  followKeys(): void {
    void this.#keys.value;
  }

  /** Call inside a batch. */
  announce(key: unknown, value: unknown, old: unknown): void {
    const cell = this.#cellsFor(key).get(key);
    if (cell) cell.value = value;
    if (value === MISSING || old === MISSING) bump(this.#keys);
  }

  /** Announces a value if it is another, and lets go of a key that is gone. Call inside a batch. */
  replace(key: unknown, value: unknown, old: unknown): void {
    if (Object.is(value, old)) return;
    this.announce(key, value, old);
    if (value === MISSING) this.invalidate(key);
  }

  /** Wakes the readers of a key, and drops its signal, which they then make anew. */
  invalidate(key: unknown): void {
    const cells = this.#cellsFor(key);
    const cell = cells.get(key);
    cells.delete(key);
    if (cell) cell.value = {};
    bump(this.#keys);
  }

  invalidateAll(): void {
    for (const key of [...this.#byKey.keys()]) this.invalidate(key);
    this.#byObject = undefined;
    bump(this.#anyObject);
    bump(this.#keys);
  }

  #cellsFor(key: unknown): Pick<Map<unknown, Signal>, 'has' | 'get' | 'delete'> & {
    set(key: unknown, cell: Signal): unknown;
  } {
    return Object(key) === key ? (this.#byObject ??= new WeakMap()) : this.#byKey;
  }
}
