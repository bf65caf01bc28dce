import type { Measure } from '../../server/measures.js';
import { encode } from '../../signals/storage/codec.js';
import type { LiveStore } from '../stores/store.js';
import type { PersistentState } from './persistent.js';

/** What `persistent` and `shared` need of the component that calls them. */
export interface Host {
  readonly state: PersistentState;
  readonly store: LiveStore;
  /** Runs `release` when the component ends. A key is held only once. */
  hold(key: object, loaded: Promise<unknown>, release: () => void): void;
  refuse(error: Error, measure: Measure, reason: string): void;
}

/** Set while a component or its handler runs, up to its first `await`. */
export let host: Host | undefined;

export function withHost<T>(next: Host, run: () => T): T {
  const previous = host;
  host = next;
  try {
    return run();
  } finally {
    host = previous;
  }
}

export function checkId(id: string, maker: string): void {
  if (typeof id !== 'string' || !id)
    throw new TypeError(`${maker}() needs an id as its first argument.`);
}

export const toText = (value: unknown): string => JSON.stringify(encode(value));
