export interface Entry {
  /** Counts the writes, so that of two writers who start from the same entry only one succeeds. */
  revision: number;
  text: string;
}

/** Where sessions and shared signals are kept. `memoryStore` and `redisStore` make one. */
export interface LiveStore {
  /** Ends its connections, so that the process can exit. */
  close(): Promise<void>;
  /** @internal */
  get(key: string): Promise<Entry | undefined>;
  /**
   * Writes unless there is an entry of this revision or a later one, and says whether the store now
   * has this entry. With a `lifetime` in milliseconds it expires. Without, watchers are told of it.
   * @internal
   */
  set(key: string, entry: Entry, lifetime?: number): Promise<boolean>;
  /**
   * Tells of each new entry, and with none when some may have been missed.
   * @internal
   */
  watch(key: string, listener: (entry?: Entry) => void): () => void;
}

/** Tries until the store answers, or `isWanted` says no. Only the first failure is reported. */
export async function insist<T>(
  attempt: () => Promise<T>,
  report: (error: unknown) => void,
  isWanted: () => boolean,
): Promise<T | undefined> {
  for (let failures = 0; isWanted(); failures++) {
    try {
      return await attempt();
    } catch (error) {
      if (!failures) report(error);
      const pause = Math.min(25 * 2 ** failures, 1000) * (1 + Math.random());
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
}
