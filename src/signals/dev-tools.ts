// Works by wrapping methods while it is enabled, so that the graph carries no hooks for it.
import { Effect } from './effect.js';
import { KeyTracker, MISSING } from './key-tracker.js';
import { Observer } from './observer.js';
import { SignalNode, isSignal } from './signal.js';
import { dataEntries, isData, isReactive, toRaw, trackers } from './state/registry.js';

export interface Change {
  /** As given to `trackState`. */
  readonly name: string;
  /** Within the state, such as `items.0.qty`. For a signal, `''`. */
  readonly path: string;
  readonly value: unknown;
  readonly old: unknown;
  readonly time: number;
  /** The effects that this write made run, by the name of their function. In a batch, the first write has them. */
  readonly effects: string[];
}

const HISTORY_LIMIT = 1000;

const tracked = new Map<object, string>();
const causes = new WeakMap<Observer, Change | undefined>();
let history: Change[] = [];
let restorers: (() => void)[] = [];
/** The tracked write that is spreading through the graph. */
let current: Change | undefined;

/** Where in `data` the object is whose keys `tracker` follows. */
function findPath(data: unknown, tracker: KeyTracker, seen: Set<unknown>): string[] | undefined {
  if (!isData(data) || seen.has(data)) return;
  seen.add(data);
  if (trackers.get(data) === tracker) return [];
  const entries =
    data instanceof Map ? data : data instanceof Set ? [...data].entries() : dataEntries(data);
  for (const [key, item] of entries) {
    const rest = findPath(toRaw(item), tracker, seen);
    if (rest) return [String(key), ...rest];
  }
}

function record(name: string, path: string, value: unknown, old: unknown, write: () => void): void {
  const [shownValue, shownOld] = [value, old].map((each) => (each === MISSING ? undefined : each));
  const outer = current;
  current = { name, path, value: shownValue, old: shownOld, time: Date.now(), effects: [] };
  if (history.push(current) > HISTORY_LIMIT) history.shift();
  try {
    write();
  } finally {
    current = outer;
  }
}

function replace<Target extends object>(
  target: Target,
  key: string,
  make: (original: PropertyDescriptor) => PropertyDescriptor & ThisType<Target>,
): void {
  const original = Object.getOwnPropertyDescriptor(target, key)!;
  Object.defineProperty(target, key, { ...original, ...make(original) });
  restorers.push(() => Object.defineProperty(target, key, original));
}

function recordWrites(): void {
  replace(KeyTracker.prototype, 'announce', ({ value: announce }) => ({
    value(key: unknown, value: unknown, old: unknown) {
      const write = (): void => announce.call(this, key, value, old);
      for (const [root, name] of tracked) {
        const path = findPath(root, this, new Set());
        if (path) return record(name, [...path, String(key)].join('.'), value, old, write);
      }
      write();
    },
  }));
  replace(SignalNode.prototype, 'value', ({ set }) => ({
    set(value: unknown) {
      const [name, old] = [tracked.get(this), this.peek()];
      if (name === undefined || Object.is(value, old)) set!.call(this, value);
      else record(name, '', value, old, () => set!.call(this, value));
    },
  }));
}

function recordEffects(): void {
  replace(Observer.prototype, 'notify', ({ value: notify }) => ({
    value() {
      causes.set(this, current);
      notify.call(this);
    },
  }));
  replace(Effect.prototype, 'run', ({ value: run }) => ({
    value() {
      causes.get(this.observer)?.effects.push(this.callback.name || '(anonymous)');
      causes.delete(this.observer);
      // What this effect writes is not the doing of the write that made it run.
      const outer = current;
      current = undefined;
      try {
        run.call(this);
      } finally {
        current = outer;
      }
    },
  }));
}

/** Has the changes of a state or a signal recorded under `name`. Returns a function that stops that. */
export function trackState(state: object, name: string): () => void {
  if (!isReactive(state) && !isSignal(state))
    throw new TypeError(`trackState() takes a state or a signal, and "${name}" is neither.`);
  tracked.set(toRaw(state), name);
  return () => void tracked.delete(toRaw(state));
}

export const DevTools = {
  /** For a console, where `DevTools` may be all that the app has exposed. */
  trackState,

  /** Starts recording the changes of what `trackState` was given. */
  enable(): void {
    if (restorers.length) return;
    recordWrites();
    recordEffects();
  },

  /** Stops recording, and forgets the history. */
  disable(): void {
    for (const restore of restorers) restore();
    restorers = [];
    history = [];
  },

  /** The last 1,000 changes, oldest first. */
  get history(): readonly Change[] {
    return [...history];
  },
};
