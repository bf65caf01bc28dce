import { untrack } from '../graph.js';
import { Observer } from '../observer.js';
import { batch } from '../scheduler.js';
import { owner } from '../scope.js';
import { SignalNode } from '../signal.js';
import { isReactive } from '../state/registry.js';
import { onStorageChange } from './area.js';
import { onPageHide } from './page-hide.js';
import { Replica } from './replica.js';
import {
  StoredItem,
  guard,
  type Guard,
  type StorageError,
  type Stored,
  type StoredItemOptions,
} from './stored-item.js';

export interface AutoSaveOptions extends StoredItemOptions {
  /** Milliseconds of quiet before a change is saved. By default, it is saved at once. */
  debounce?: number;
  /** By default, warns in the console. */
  onError?(error: StorageError): void;
}

export interface AutoSave {
  /** Saves now, and says whether that worked. */
  save(): boolean;
  /** Takes what is stored, and says whether there was any. */
  load(): boolean;
  /** Removes what is stored, even if it cannot be read. The next change is saved again. */
  clear(): void;
  exists(): boolean;
  /** Saves what is waiting, and then neither saves nor follows other tabs. */
  stop(): void;
  /** Catches up with other tabs, and saves what changed meanwhile. */
  start(): void;
  /** About what is stored, if anything readable is. */
  info(): Omit<Stored, 'data'> | undefined;
}

/** Decides when to read and when to write. What to keep of either side is up to the replica. */
class Saver {
  readonly #replica: Replica;
  readonly #item: StoredItem;
  readonly #options: AutoSaveOptions;
  readonly #attempt: Guard;
  readonly #observer = new Observer(() => this.#changed());
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** While it is running, what ends that. */
  #stoppers: (() => void)[] | undefined;

  constructor(replica: Replica, key: string, options: AutoSaveOptions) {
    this.#replica = replica;
    this.#item = new StoredItem(key, options, (data) => replica.accepts(data));
    this.#options = options;
    this.#attempt = guard(options.onError);
  }

  start(): void {
    if (this.#stoppers) return;
    this.#stoppers = [
      onPageHide(() => this.#flush()),
      onStorageChange(this.#options.storage ?? 'local', (key) => {
        if (key === this.#item.key) this.#catchUp();
      }),
    ];
    this.#follow();
    this.#flush();
  }

  stop(): void {
    if (!this.#stoppers) return;
    this.#flush();
    this.#observer.stop();
    for (const stop of this.#stoppers) stop();
    this.#stoppers = undefined;
  }

  load(): boolean {
    const stored = this.#attempt(() => this.#item.read());
    if (stored) this.#replica.load(stored.data);
    return stored !== undefined;
  }

  save(): boolean {
    if (this.#stoppers) this.#catchUp();
    return this.#write();
  }

  clear(): void {
    this.#replica.markSaved();
    this.#attempt(() => (this.#item.remove(), true));
  }

  exists(): boolean {
    // Reading drops what has expired, and leaves what cannot be read.
    return this.info() !== undefined || typeof this.#attempt(() => this.#item.text) === 'string';
  }

  info(): Omit<Stored, 'data'> | undefined {
    const stored = this.#attempt(() => this.#item.peek());
    if (!stored) return;
    const { version, savedAt, expiresAt, size } = stored;
    return { version, savedAt, expiresAt, size };
  }

  #follow(): void {
    this.#observer.track(() => this.#replica.follow());
  }

  #changed(): void {
    this.#follow();
    clearTimeout(this.#timer);
    const { debounce } = this.#options;
    if (debounce) this.#timer = setTimeout(() => this.#flush(), debounce);
    else untrack(() => this.#flush());
  }

  #flush(): void {
    clearTimeout(this.#timer);
    // News of another tab's save may be on its way, or lost on a page that was frozen.
    this.#catchUp();
    if (this.#replica.hasChanges) this.#write();
  }

  #catchUp(): void {
    const stored = this.#attempt(() => (this.#item.hasChanged ? this.#item.read() : undefined));
    if (stored) this.#replica.merge(stored.data);
  }

  #write(): boolean {
    // Taken first, since a listener that hears of the write may change the data again.
    const prints = this.#replica.fingerprints();
    return batch(() => {
      const isSaved = this.#attempt(() => (this.#item.write(this.#replica.data), true)) ?? false;
      if (isSaved) this.#replica.markSaved(prints);
      return isSaved;
    });
  }
}

/** Loads a state or a signal from storage, saves its changes, and keeps it in step between tabs. */
export function autoSave(source: object, key: string, options: AutoSaveOptions = {}): AutoSave {
  if (!(source instanceof SignalNode) && !isReactive(source))
    throw new TypeError(`autoSave() takes a state or a signal, and that of "${key}" is neither.`);
  const saver = untrack(() => new Saver(new Replica(source), key, options));

  /** Each call is one change, and gives an effect that makes it no dependencies. */
  const action =
    <T>(method: (this: Saver) => T) =>
    (): T =>
      batch(() => untrack(() => method.call(saver)));
  const made: AutoSave = {
    save: action(saver.save),
    load: action(saver.load),
    clear: action(saver.clear),
    exists: action(saver.exists),
    info: action(saver.info),
    start: action(saver.start),
    stop: action(saver.stop),
  };

  owner?.collect(made.stop);
  made.load();
  made.start();
  return made;
}
