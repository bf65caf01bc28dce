import { storageOf, type StorageType } from '../../signals/storage/area.js';

export const DRAFT_PREFIX = 'tagwright:draft:';
export const SENT_PREFIX = 'tagwright:sent:';
export const ROWS_PREFIX = 'tagwright:rows:';

/**
 * The event that tells this tab's forms of a clearing. It is also the key under which the time is
 * stored for other tabs, whose `sessionStorage` and open forms are out of this one's reach.
 */
export const CLEARED = 'tagwright:cleared';

/** Where storage is blocked or missing, nothing was kept either. */
export function withStorage<T>(type: StorageType, use: (storage: Storage) => T): T | undefined {
  try {
    return use(storageOf(type));
  } catch {
    return undefined;
  }
}

/** The keys of all that forms keep in a storage. */
export function keptKeys(type: StorageType): string[] {
  return (withStorage(type, Object.keys) ?? []).filter((key) =>
    [DRAFT_PREFIX, SENT_PREFIX, ROWS_PREFIX].some((prefix) => key.startsWith(prefix)),
  );
}

/**
 * Deletes what forms have stored, as at sign-out: drafts, copies of what was sent, and rows kept for
 * going Back. Open forms keep their values and do not store them again. With `persist`, it deletes
 * only the draft and the copy of that key.
 */
export function clearDrafts(persist?: string): void {
  // As an event listener, it is called with an event.
  const only = typeof persist === 'string' ? persist : undefined;
  for (const type of ['local', 'session'] as const) {
    const keys = only === undefined ? keptKeys(type) : [DRAFT_PREFIX + only, SENT_PREFIX + only];
    for (const key of keys) withStorage(type, (storage) => storage.removeItem(key));
  }
  if (only === undefined)
    withStorage('local', (storage) => storage.setItem(CLEARED, `${Date.now()}`));
  globalThis.dispatchEvent?.(new CustomEvent(CLEARED, { detail: only }));
}
