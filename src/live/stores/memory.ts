import type { Entry, LiveStore } from './store.js';

/** A store within the process. Past `maxBytes`, it forgets the sessions that were saved longest ago. */
export function memoryStore({ maxBytes = 2 ** 26 }: { maxBytes?: number } = {}): LiveStore {
  const lasting = new Map<string, Entry>();
  /** In the order of their last write. */
  const expiring = new Map<string, { entry: Entry; until: number }>();
  const watchers = new Map<string, Set<(entry: Entry) => void>>();
  let size = 0;

  function forget(key: string): void {
    size -= expiring.get(key)?.entry.text.length ?? 0;
    expiring.delete(key);
  }

  function read(key: string): Entry | undefined {
    if ((expiring.get(key)?.until ?? Infinity) <= Date.now()) forget(key);
    return expiring.get(key)?.entry ?? lasting.get(key);
  }

  function keep(key: string, entry: Entry, lifetime: number): void {
    const now = Date.now();
    forget(key);
    expiring.set(key, { entry, until: now + lifetime });
    size += entry.text.length;
    for (const [oldest, { until }] of expiring) {
      if (size <= maxBytes && until > now) break;
      forget(oldest);
    }
  }

  return {
    close: async () => {},
    get: async (key) => read(key),
    async set(key, entry, lifetime) {
      const stored = read(key);
      if (stored && stored.revision >= entry.revision) return false;
      if (lifetime) keep(key, entry, lifetime);
      else lasting.set(key, entry);
      for (const listener of watchers.get(key) ?? []) listener(entry);
      return true;
    },
    watch(key, listener) {
      const listeners = watchers.get(key) ?? new Set();
      watchers.set(key, listeners.add(listener));
      return () => void (listeners.delete(listener) && !listeners.size && watchers.delete(key));
    },
  };
}
