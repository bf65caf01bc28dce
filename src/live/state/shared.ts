import { randomUUID } from 'node:crypto';
import { SignalNode, type Signal } from '../../signals/signal.js';
import { decode } from '../../signals/storage/codec.js';
import { defaultLimits } from '../options.js';
import { insist, type Entry, type LiveStore } from '../stores/store.js';
import { checkId, host, toText, type Host } from './host.js';

export interface SharedSignal<T> extends Signal<T> {
  /**
   * Changes the value without losing a change that is made elsewhere at the same time. `change` may
   * run several times. Resolves to whether the result has been stored.
   */
  update(change: (value: T) => T): Promise<boolean>;
}

export interface SharedOptions {
  /** Needed only outside a live component. */
  store?: LiveStore;
  maxBytes?: number;
}

/** While the store is away, no more writes than this wait for it. */
const MAX_WAITING = 10_000;
const FORMAT = 1;

const registries = new WeakMap<LiveStore, Map<string, Shared<never>>>();
/** The signals that have a write on its way. */
const writing = new Set<{ writes: Promise<unknown> }>();

class Shared<T> extends SignalNode<T> implements SharedSignal<T> {
  readonly loaded: Promise<unknown>;
  /** Settles after the last write that has been asked for. */
  writes: Promise<unknown> = Promise.resolve();
  holders = 0;
  readonly #store: LiveStore;
  readonly #id: string;
  readonly #maxBytes: number;
  readonly #unwatch: () => void;
  /** The latest that is known to be stored. The signal's own value may be ahead of it. */
  #stored: { revision: number; value: T; unreadable?: unknown };
  #waiting = 0;

  constructor(store: LiveStore, id: string, initial: T, maxBytes: number) {
    super(initial);
    this.#store = store;
    this.#id = id;
    this.#maxBytes = maxBytes;
    this.#stored = { revision: 0, value: initial };
    this.#unwatch = store.watch(this.#key, (entry) => (entry ? this.#take(entry) : this.#reload()));
    this.loaded = store.get(this.#key).then(
      (entry) => this.#take(entry),
      () => this.#reload(),
    );
  }

  override get value(): T {
    return super.value;
  }

  override set value(value: T) {
    void this.update(() => value);
  }

  update(change: (value: T) => T): Promise<boolean> {
    const writer = host;
    const expected = change(this.peek());
    if (this.#textOf(expected, writer) === undefined) return Promise.resolve(false);
    if (this.#waiting === MAX_WAITING) {
      this.#refuse(
        new Error(`Too many writes to "${this.#id}" wait for the store.`),
        'backlog',
        writer,
      );
      return Promise.resolve(false);
    }
    this.#waiting++;
    writing.add(this);
    const written = this.writes
      .then(() => this.#write(change, writer))
      .catch((error: Error) => (this.#refuse(error, 'error', writer), false))
      .finally(() => {
        if (--this.#waiting) return;
        writing.delete(this);
        this.#show(this.#stored.value);
      });
    this.writes = written;
    this.#show(expected);
    return written;
  }

  release(): void {
    if (--this.holders) return;
    this.#unwatch();
    registries.get(this.#store)!.delete(this.#id);
  }

  get #key(): string {
    return `shared:${this.#id}`;
  }

  #show(value: T): void {
    try {
      super.value = value;
    } catch (error) {
      // An effect that belongs to no session has failed, which is no fault of the writer.
      console.error(error);
    }
  }

  #take(entry: Entry | undefined): void {
    if (!entry || entry.revision <= this.#stored.revision) return;
    try {
      const [format, , value] = JSON.parse(entry.text);
      if (format !== FORMAT) throw new Error(`"${this.#id}" was stored by a later Tagwright.`);
      this.#stored = { revision: entry.revision, value: decode(value) as T };
    } catch (unreadable) {
      console.error(unreadable);
      this.#stored = { ...this.#stored, revision: entry.revision, unreadable };
    }
    if (!this.#waiting) this.#show(this.#stored.value);
  }

  #reload(): void {
    const read = async (): Promise<void> => this.#take(await this.#store.get(this.#key));
    void insist(read, console.error, () => this.holders > 0);
  }

  async #write(change: (value: T) => T, writer: Host | undefined): Promise<boolean> {
    const patiently = <Result>(attempt: () => Promise<Result>): Promise<Result | undefined> =>
      insist(attempt, console.error, () => true);
    for (await this.loaded; ; this.#take(await patiently(() => this.#store.get(this.#key)))) {
      if (this.#stored.unreadable) throw this.#stored.unreadable;
      const value = change(this.#stored.value);
      const text = this.#textOf(value, writer);
      if (text === undefined) return false;
      // The id tells a write that is repeated from another's write of the same value.
      const entry = {
        revision: this.#stored.revision + 1,
        text: `[${FORMAT},"${randomUUID()}",${text}]`,
      };
      if (!(await patiently(() => this.#store.set(this.#key, entry)))) continue;
      if (entry.revision >= this.#stored.revision)
        this.#stored = { revision: entry.revision, value };
      return true;
    }
  }

  #textOf(value: T, writer: Host | undefined): string | undefined {
    try {
      const text = toText(value);
      const size = Buffer.byteLength(text);
      if (size <= this.#maxBytes) return text;
      const message = `"${this.#id}" would take ${size} bytes, and may take ${this.#maxBytes}.`;
      this.#refuse(new RangeError(message), 'budget', writer);
    } catch (error) {
      this.#refuse(error as Error, 'unstorable', writer);
    }
  }

  #refuse(error: Error, reason: string, writer: Host | undefined): void {
    if (writer) writer.refuse(error, 'refusedSignalWrite', reason);
    else console.error(error);
  }
}

/** Resolves when the writes that have been asked for so far are stored. */
export function sharedWrites(): Promise<unknown> | undefined {
  return writing.size ? Promise.all(Array.from(writing, ({ writes }) => writes)) : undefined;
}

/** One signal for every session that asks for this id, on every machine that has the same store. */
export function shared<T>(id: string, initial: T, options: SharedOptions = {}): SharedSignal<T> {
  checkId(id, 'shared');
  const { store = host?.store, maxBytes = defaultLimits.maxSessionBytes } = options;
  if (!store) throw new Error(`Outside a live component, shared("${id}") needs the { store }.`);

  const registry = registries.get(store) ?? new Map();
  const made: Shared<T> = registry.get(id) ?? new Shared(store, id, initial, maxBytes);
  registries.set(store, registry.set(id, made));
  made.holders++;
  host?.hold(made, made.loaded, () => made.release());
  return made;
}
