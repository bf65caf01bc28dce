import type { Guard, StoredItem } from '../../signals/storage/stored-item.js';
import { DRAFT_PREFIX } from '../storing/clear-drafts.js';
import { draftItem, toDraft, toEntries, type Draft, type Entries } from './draft-store.js';

/** One draft in `localStorage`. It is read again for each write, since other tabs write to it too. */
export class SharedDraft {
  readonly #key: string;
  readonly #lifetime: () => number | undefined;
  readonly #attempt: Guard;
  /** Of the draft that was last read or written. */
  #savedAt = Infinity;

  constructor(key: string, lifetime: () => number | undefined, attempt: Guard) {
    this.#key = DRAFT_PREFIX + key;
    this.#lifetime = lifetime;
    this.#attempt = attempt;
  }

  read(): Entries {
    return this.#attempt(() => this.#read()) ?? new Map();
  }

  /** Lets `edit` change the stored entries. Says whether they were saved. */
  update(edit: (stored: Entries, hasExpired: boolean) => void): true | undefined {
    return this.#attempt(() => {
      const stored = this.#read();
      const hadEntries = stored.size > 0;
      edit(stored, this.#hasExpired);
      const draft = toDraft(stored);
      if (draft) this.#item.write(draft);
      else if (hadEntries) this.#item.remove();
      this.#savedAt = Date.now();
      return true;
    });
  }

  get #expires(): number {
    return this.#lifetime() || Infinity;
  }

  get #hasExpired(): boolean {
    return this.#savedAt + this.#expires <= Date.now();
  }

  get #item(): StoredItem {
    return draftItem(this.#key, { expires: this.#expires });
  }

  #read(): Entries {
    const stored = this.#item.read();
    if (!stored) return new Map();
    // It may have been saved before the form had this lifetime.
    this.#savedAt = stored.savedAt;
    if (!this.#hasExpired) return toEntries(stored.data as Draft);
    this.#item.remove();
    return new Map();
  }
}
