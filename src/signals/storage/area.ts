import { isolate } from '../scope.js';

/** A browser's storage by name, or any object with the same methods. */
export type StorageType = 'local' | 'session' | 'localStorage' | 'sessionStorage' | Storage;

/** Throws where storage is blocked, and where there is none, as on a server. */
export function storageOf(type: StorageType): Storage {
  const storage =
    typeof type === 'string'
      ? globalThis[type.startsWith('session') ? 'sessionStorage' : 'localStorage']
      : type;
  if (!storage) throw new TypeError('There is no such storage here.');
  return storage;
}

/** Whether the storage can be used. A full one can: it can be read, and made room in. */
export function isStorageAvailable(type: StorageType = 'local'): boolean {
  const probe = 'tagwright:probe';
  try {
    const storage = storageOf(type);
    try {
      storage.setItem(probe, '');
      storage.removeItem(probe);
      return true;
    } catch (error) {
      return (error as Error).name === 'QuotaExceededError' && storage.length > 0;
    }
  } catch {
    return false;
  }
}

/** As with the browser's own event, a listener that throws troubles neither the writer nor others. */
const thisTab = /* @__PURE__ */ new EventTarget();

/** The browser tells only the other tabs of a write. */
export function announceWrite(storageArea: Storage, key: string): void {
  isolate(() => thisTab.dispatchEvent(Object.assign(new Event('storage'), { storageArea, key })));
}

/**
 * Hears of writes in other tabs, and of this library's in this one. `key` is `null` when the whole
 * storage was cleared. Returns the disposer.
 */
export function onStorageChange(
  type: StorageType,
  callback: (key: string | null) => void,
): () => void {
  const listener = (event: Event): void => {
    const { storageArea, key } = event as StorageEvent;
    try {
      if (storageArea !== storageOf(type)) return;
    } catch {
      return;
    }
    callback(key);
  };
  thisTab.addEventListener('storage', listener);
  globalThis.addEventListener?.('storage', listener);
  return () => {
    thisTab.removeEventListener('storage', listener);
    globalThis.removeEventListener?.('storage', listener);
  };
}
