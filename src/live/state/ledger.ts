import type { Observe } from '../../server/measures.js';
import type { Config } from '../options.js';
import { insist } from '../stores/store.js';
import { keyOf, type SavedSession } from './saved-session.js';

/** A session's entry in the store. Whoever writes the next revision owns the session. */
export class Ledger {
  isClosed = false;
  revision: number;
  readonly #key: string;
  readonly #config: Config;
  readonly #observe: Observe;
  #writtenAt = 0;

  constructor(id: string, revision: number, config: Config, observe: Observe) {
    this.#key = keyOf(id);
    this.revision = revision;
    this.#config = config;
    this.#observe = observe;
  }

  /** Whether it has to be written again so as not to expire. */
  get isAging(): boolean {
    return Date.now() - this.#writtenAt > this.#config.storeFor / 4;
  }

  /**
   * Gives `false` if another has taken the session over. With `report`, it keeps trying while the
   * store is away. Without, it rejects.
   */
  async write(saved: SavedSession, report?: (error: unknown) => void): Promise<boolean> {
    const { store, storeFor } = this.#config;
    const entry = { revision: this.revision + 1, text: JSON.stringify(saved) };
    const attempt = (): Promise<boolean> => store.set(this.#key, entry, storeFor);
    const isWritten = await (report ? insist(attempt, report, () => !this.isClosed) : attempt());
    if (!isWritten) return false;
    this.revision++;
    this.#writtenAt = Date.now();
    this.#observe('persistedBytes', Buffer.byteLength(entry.text));
    return true;
  }
}
