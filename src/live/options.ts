import { memoryStore } from './stores/memory.js';
import type { LiveStore } from './stores/store.js';

export interface LiveLimits {
  /** Milliseconds between heartbeats. */
  heartbeat: number;
  /** Milliseconds that a session stays in memory without a socket. */
  resumeWindow: number;
  /** Milliseconds that its persistent signals stay in the store after that last save. */
  storeFor: number;
  maxSessions: number;
  maxDetached: number;
  maxMessageBytes: number;
  /** For each session. Events past it wait. */
  eventsPerSecond: number;
  /** What may wait for a slow client, and what is kept for replay. */
  maxQueuedBytes: number;
  /** For one persistent signal. */
  maxValueBytes: number;
  /** For all the persistent signals of a session. */
  maxSessionBytes: number;
}

export interface LiveOptions extends Partial<LiveLimits> {
  store?: LiveStore | undefined;
  /** Lets a page start afresh when its stored state does not fit the code. Otherwise it waits. */
  acceptStateLoss?: boolean;
}

export interface Config extends LiveLimits {
  store: LiveStore;
  acceptStateLoss: boolean;
}

export const defaultLimits: LiveLimits = {
  heartbeat: 15_000,
  resumeWindow: 5 * 60_000,
  storeFor: 60 * 60_000,
  maxSessions: 10_000,
  maxDetached: 1000,
  maxMessageBytes: 2 ** 16,
  eventsPerSecond: 60,
  maxQueuedBytes: 2 ** 20,
  maxValueBytes: 2 ** 14,
  maxSessionBytes: 2 ** 16,
};

export function configOf({ store, acceptStateLoss = false, ...given }: LiveOptions = {}): Config {
  const limits = { ...defaultLimits };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name)) throw new TypeError(`"${name}" is no option of live pages.`);
    if (value === undefined) continue;
    // A timer overflows past this.
    if (!Number.isInteger(value) || value < 1 || value >= 2 ** 31) {
      throw new RangeError(
        `${name} is a whole number from 1 to 2³¹ − 1, not ${JSON.stringify(value)}.`,
      );
    }
    limits[name as keyof LiveLimits] = value;
  }
  if (store && !store.watch)
    throw new TypeError('Make the store with memoryStore() or redisStore().');
  return { ...limits, acceptStateLoss, store: store ?? memoryStore() };
}
