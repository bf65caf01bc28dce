import { untrack } from '../graph.js';
import { Observer } from '../observer.js';
import { batch } from '../scheduler.js';
import { owner } from '../scope.js';
import { SignalNode } from '../signal.js';
import { dataEntries, isData, isReactive } from '../state/registry.js';
import { onStorageChange } from './area.js';
import { encode } from './codec.js';
import { onPageHide } from './page-hide.js';
import {
  StoredItem,
  guard,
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
  start(): void;
  /** About what is stored, if anything readable is. */
  info(): Omit<Stored, 'data'> | undefined;
}

/** Text that is equal for equal data, or `undefined` for what cannot be stored. */
function fingerprint(data: unknown): string | undefined {
  try {
    return JSON.stringify(encode(data));
  } catch {
    return undefined;
  }
}

const kindOf = (data: unknown): string =>
  isData(data) ? (Object.getPrototypeOf(data)?.constructor.name ?? 'Object') : '';

/** Puts `data` into a state. A key for which `keeps` holds stays as it is. */
function fill(target: object, data: object, keeps: (key: string) => boolean): void {
  if (target instanceof Map || target instanceof Set) {
    target.clear();
    for (const [key, item] of (data as Map<unknown, unknown>).entries())
      void (target instanceof Map ? target.set(key, item) : target.add(item));
    return;
  }
  const own = new Map(dataEntries(target));
  for (const [key, item] of own)
    if (!Object.hasOwn(data, key) && typeof item !== 'function' && !keeps(key))
      Reflect.deleteProperty(target, key);
  for (const [key, item] of Object.entries(data)) {
    const isData = own.has(key) || !Object.hasOwn(target, key);
    // What is equal is left alone, so that nothing which shows it renders again.
    if (isData && !keeps(key) && (!own.has(key) || fingerprint(own.get(key)) !== fingerprint(item)))
      Reflect.set(target, key, item);
  }
  if (Array.isArray(target)) target.length = (data as unknown[]).length;
}

/** Loads a state or a signal from storage, saves its changes, and keeps it in step between tabs. */
export function autoSave(source: object, key: string, options: AutoSaveOptions = {}): AutoSave {
  const isSignal = source instanceof SignalNode;
  if (!isSignal && !isReactive(source))
    throw new TypeError(`autoSave() takes a state or a signal, and that of "${key}" is neither.`);
  const read = (): unknown => (isSignal ? source.value : source);
  const hasKeys = !isSignal && kindOf(source) === 'Object';
  const item = new StoredItem(key, options, (data) => isSignal || kindOf(data) === kindOf(source));
  const attempt = guard(options.onError);

  /** The data as last saved or loaded, whole and by key. Only a difference from it is ever saved. */
  let known: string | undefined;
  let knownByKey = new Map<string, string | undefined>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stoppers: (() => void)[] = [];

  const remember = (data: unknown): void => {
    known = fingerprint(data);
    if (hasKeys)
      knownByKey = new Map(
        dataEntries(data as object).map(([name, value]) => [name, fingerprint(value)]),
      );
  };

  const take = (keeps: (name: string, data: object) => boolean): boolean =>
    untrack(() => {
      const stored = attempt(() => item.read());
      if (!stored) return false;
      const data = stored.data as object;
      const kept = new Set(
        hasKeys
          ? [...Object.keys(source), ...knownByKey.keys()].filter((name) => keeps(name, data))
          : [],
      );
      const hasOwnChanges = [...kept].some((name) => name in data || isChangedHere(name));
      batch(() => {
        if (!isSignal) fill(source, data, (name) => kept.has(name));
        else if (fingerprint(source.value) !== fingerprint(data)) source.value = data;
        remember(hasOwnChanges ? data : read());
      });
      return true;
    });

  const isChangedHere = (name: string): boolean => {
    const descriptor = Object.getOwnPropertyDescriptor(source, name);
    return descriptor
      ? 'value' in descriptor && fingerprint(descriptor.value) !== knownByKey.get(name)
      : knownByKey.has(name);
  };

  let isWriting = false;
  const save = (): boolean =>
    untrack(() => {
      clearTimeout(timer);
      isWriting = true;
      const isSaved = attempt(() => (item.write(read()), true)) ?? false;
      isWriting = false;
      if (isSaved) remember(read());
      return isSaved;
    });

  const saveChanges = (): unknown =>
    (known !== undefined && untrack(() => fingerprint(read())) === known) || save();

  const follow = (): string | undefined => observer.track(() => fingerprint(read()));
  const observer: Observer = new Observer(() => {
    follow();
    clearTimeout(timer);
    if (options.debounce) timer = setTimeout(saveChanges, options.debounce);
    else saveChanges();
  });

  const made: AutoSave = {
    save,
    // A key that the stored data lacks is new in the program, and keeps its default.
    load: () => take((name, data) => !Object.hasOwn(data, name)),
    clear() {
      clearTimeout(timer);
      untrack(() => remember(read()));
      attempt(() => (item.remove(), true));
    },
    exists: () =>
      attempt(() => item.read() !== undefined || undefined) ??
      attempt(() => item.text !== null || undefined) ??
      false,
    info() {
      const stored = attempt(() => item.read());
      return (
        stored && {
          version: stored.version,
          savedAt: stored.savedAt,
          expiresAt: stored.expiresAt,
          size: stored.size,
        }
      );
    },
    start() {
      if (stoppers.length) return;
      follow();
      stoppers = [
        () => observer.stop(),
        onPageHide(saveChanges),
        // A change made here and not yet saved outlives the other tab's, key by key.
        onStorageChange(
          options.storage ?? 'local',
          (changed) => changed === key && !isWriting && take(isChangedHere),
        ),
      ];
      saveChanges();
    },
    stop() {
      if (stoppers.length) saveChanges();
      clearTimeout(timer);
      for (const stop of stoppers.splice(0)) stop();
    },
  };

  untrack(() => remember(read()));
  made.load();
  made.start();
  owner?.collect(made.stop);
  return made;
}
