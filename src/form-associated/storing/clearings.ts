import { StoredItem } from '../../signals/storage/stored-item.js';
import { CLEARED, DRAFT_PREFIX, keptKeys, withStorage } from './clear-drafts.js';

/** The time of the last `clearDrafts()`, or 0. */
export function lastClearing(): number {
  return Number(withStorage('local', (storage) => storage.getItem(CLEARED))) || 0;
}

/** Drops what has expired, also of forms that never open again, and what another tab has cleared. */
export function sweep(): void {
  for (const storage of ['local', 'session'] as const) {
    for (const key of keptKeys(storage)) {
      // Reading drops what has expired. What cannot be read is left for its form to report.
      withStorage(storage, (area) => {
        const stored = new StoredItem(key, { storage }).peek();
        if (stored && !key.startsWith(DRAFT_PREFIX) && stored.savedAt < lastClearing())
          area.removeItem(key);
      });
    }
  }
}

/** Hears of `clearDrafts()`, in this tab and in others. */
export class Clearings {
  readonly #onClear: () => void;
  readonly #persist: string | undefined;
  #known = lastClearing();

  /** `persist` is the listener's key, if it has one that can be cleared by itself. */
  constructor(onClear: () => void, persist?: string) {
    this.#onClear = onClear;
    this.#persist = persist;
  }

  /** Returns the disposer. */
  listen(): () => void {
    const listener = (event: Event): void => {
      if (event.type !== CLEARED) this.check();
      else if (((event as CustomEvent).detail ?? this.#persist) === this.#persist) this.#cleared();
    };
    const types = [CLEARED, 'storage', 'pageshow'];
    for (const type of types) globalThis.addEventListener?.(type, listener);
    return () => types.forEach((type) => globalThis.removeEventListener?.(type, listener));
  }

  /** Call before writing, since the news may be on its way, or lost on a page that was frozen. */
  check(): void {
    if (lastClearing() > this.#known) this.#cleared();
  }

  #cleared(): void {
    this.#known = lastClearing();
    sweep();
    this.#onClear();
  }
}
