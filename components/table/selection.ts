import { signal } from '../../src/index.js';

/** Where a Shift range starts and last ended, what it does to its rows, and what it is added to. */
interface Range {
  anchor: unknown;
  end: unknown;
  isSelecting: boolean;
  base: ReadonlySet<unknown>;
}

function withKeys(
  base: ReadonlySet<unknown>,
  keys: readonly unknown[],
  isSelected: boolean,
): Set<unknown> {
  const result = new Set(base);
  for (const key of keys) {
    if (isSelected) result.add(key);
    else result.delete(key);
  }
  return result;
}

/** The keys of the selected rows. It knows no rows, so it outlasts any sort, filter or page. */
export class Selection {
  readonly #keys = signal<ReadonlySet<unknown>>(new Set());
  #list: readonly unknown[] = [];
  #range: Range | undefined;

  /** The same array until the selection changes. Reactive, as are `has` and `coverage`. */
  get keys(): readonly unknown[] {
    void this.#keys.value;
    return this.#list;
  }

  has(key: unknown): boolean {
    return this.#keys.value.has(key);
  }

  /** How many of these keys are selected. */
  coverage(keys: readonly unknown[]): 'none' | 'some' | 'all' {
    const selected = this.#keys.value;
    const isSelected = (key: unknown): boolean => selected.has(key);
    if (!selected.size || !keys.some(isSelected)) return 'none';
    return keys.every(isSelected) ? 'all' : 'some';
  }

  replace(keys: readonly unknown[]): void {
    // An app that echoes the selection back must not end the user's range.
    if (this.#set(new Set(keys))) this.#range = undefined;
  }

  setAll(keys: readonly unknown[], isSelected: boolean): void {
    this.#set(withKeys(this.#keys.peek(), keys, isSelected));
    this.#range = undefined;
  }

  /** Also starts a range, which will do to its rows what this did. */
  toggle(key: unknown): void {
    const base = this.#keys.peek();
    const isSelecting = !base.has(key);
    this.#set(withKeys(base, [key], isSelecting));
    this.#range = { anchor: key, end: key, isSelecting, base };
  }

  /** Starts selecting a range at this key, unless one ends there. */
  continueFrom(key: unknown): void {
    if (!this.#range?.isSelecting || this.#range.end !== key) this.#startAt(key);
  }

  /** Moves the end of the range to `key`. Rows that it leaves are as they were before it. */
  extendTo(key: unknown, shown: readonly unknown[]): void {
    if (!this.#range || !shown.includes(this.#range.anchor)) this.#startAt(key);
    const range = this.#range!;
    const ends = [shown.indexOf(range.anchor), shown.indexOf(key)];
    const keys = shown.slice(Math.min(...ends), Math.max(...ends) + 1);
    range.end = key;
    this.#set(withKeys(range.base, keys, range.isSelecting));
  }

  #startAt(key: unknown): void {
    this.#range = { anchor: key, end: key, isSelecting: true, base: this.#keys.peek() };
  }

  /** Says if it is a change. */
  #set(keys: ReadonlySet<unknown>): boolean {
    const old = this.#keys.peek();
    const list = [...keys];
    if (keys.size === old.size && list.every((key) => old.has(key))) return false;
    this.#list = list;
    this.#keys.value = keys;
    return true;
  }
}
