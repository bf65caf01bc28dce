import { batch } from '../scheduler.js';
import { SignalNode } from '../signal.js';
import { toRaw, trackers } from './registry.js';

/**
 * Announces a change that went unnoticed: to what a signal holds, or to the raw data of a state.
 * For a state, `key` limits it to the readers of that key.
 */
export function notify(source: object, ...key: [unknown?]): void {
  if (source instanceof SignalNode) return source.notify();
  const raw = toRaw(source);
  const tracker = trackers.get(raw);
  if (!tracker) throw new TypeError('notify() takes a signal or a state.');
  const isIndex = typeof key[0] === 'number' && !(raw instanceof Map || raw instanceof Set);
  batch(() =>
    key.length
      ? tracker.invalidate(isIndex ? String(key[0]) : toRaw(key[0]))
      : tracker.invalidateAll(),
  );
}
