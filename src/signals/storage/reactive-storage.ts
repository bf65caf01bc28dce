import { untrack } from '../graph.js';
import { KeyTracker } from '../key-tracker.js';
import { batch } from '../scheduler.js';
import { Scope, owner } from '../scope.js';
import { onStorageChange, storageOf, type StorageType } from './area.js';
import { decode } from './codec.js';
import { StorageError, StoredItem, guard } from './stored-item.js';

/** Reads are reactive, also to what other tabs write. */
export interface ReactiveStorage {
  get<T = unknown>(key: string): T | undefined;
  has(key: string): boolean;
  /** Without a namespace, only those that this storage can read. */
  keys(): string[];
  /** Says whether it was stored. `expires` is in milliseconds. */
  set(key: string, value: unknown, options?: { expires?: number }): boolean;
  remove(key: string): void;
  /** Removes what `keys` lists. */
  clear(): void;
}

/** One for each storage, for as long as the page lives. */
const trackers = new Map<StorageType, KeyTracker>();

function trackerOf(type: StorageType): KeyTracker {
  if (!trackers.has(type)) {
    const tracker = new KeyTracker();
    onStorageChange(type, (key) =>
      batch(() => (key === null ? tracker.invalidateAll() : tracker.invalidate(key))),
    );
    trackers.set(type, tracker);
  }
  return trackers.get(type)!;
}

/** A storage whose keys are kept as `namespace:key`. */
export function reactiveStorage(
  type: StorageType = 'local',
  namespace = '',
  { onError }: { onError?(error: StorageError): void } = {},
): ReactiveStorage {
  const prefix = namespace && `${namespace}:`;
  const tracker = trackerOf(type);
  const attempt = guard(onError);
  const itemOf = (key: string, expires?: number): StoredItem =>
    new StoredItem(prefix + key, { storage: type, expires });

  const read = (key: string): { data: unknown } | undefined => {
    tracker.follow(prefix + key, undefined);
    return untrack(() => attempt(() => itemOf(key).read()));
  };

  const allKeys = (): string[] => {
    try {
      const storage = storageOf(type);
      return Array.from({ length: storage.length }, (_, at) => storage.key(at)!);
    } catch (cause) {
      throw new StorageError('unavailable', prefix, cause);
    }
  };

  const isListed = (key: string): boolean => {
    try {
      return itemOf(key).read() !== undefined;
    } catch {
      // Without a namespace, what cannot be read may well be another script's.
      return prefix !== '';
    }
  };

  const made: ReactiveStorage = {
    get: <T>(key: string) => read(key)?.data as T | undefined,
    has: (key) => read(key) !== undefined,
    keys() {
      tracker.followKeys();
      return (attempt(allKeys) ?? [])
        .filter((key) => key.startsWith(prefix))
        .map((key) => key.slice(prefix.length))
        .filter(isListed);
    },
    set: (key, value, { expires } = {}) =>
      untrack(() => attempt(() => (itemOf(key, expires).write(value), true))) ?? false,
    remove: (key) => void attempt(() => (itemOf(key).remove(), true)),
    clear: () => batch(() => untrack(made.keys).forEach(made.remove)),
  };
  return made;
}

/** What this library stored comes back as its data; anything else as JSON, or as the text itself. */
function interpret(text: string | null): unknown {
  try {
    const json = JSON.parse(text!);
    return text === null ? undefined : json?.tagwright ? decode(json.data) : json;
  } catch {
    return text;
  }
}

/**
 * Calls back with the new and the old value when `key` changes in another tab, or through this
 * library in this one. Returns the disposer.
 */
export function watchStorage<T = unknown>(
  key: string,
  callback: (value: T | undefined, old: T | undefined) => void,
  {
    storage = 'local',
    onError,
  }: { storage?: StorageType; onError?(error: StorageError): void } = {},
): () => void {
  const attempt = guard(onError);
  const readText = (): string | null =>
    attempt(() => new StoredItem(key, { storage }).text) ?? null;
  let last = readText();
  const scope = new Scope(owner);
  scope.collect(
    onStorageChange(storage, (changed) => {
      if (changed !== null && changed !== key) return;
      const [old, text] = [last, readText()];
      last = text;
      if (text !== old) untrack(() => callback(interpret(text) as T, interpret(old) as T));
    }),
  );
  return () => scope.dispose();
}
