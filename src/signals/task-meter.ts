import type { Task } from './async.js';

export type TaskKind = 'resource' | 'action';

/** Gives a task that does the same, and is measured. */
export type Meter = <T>(task: Task<T>, kind: TaskKind) => Task<T>;

/** Set by a server while a component runs. A resource or async state keeps the one it was made with. */
export let meter: Meter | undefined;

export function withMeter<T>(next: Meter, run: () => T): T {
  const previous = meter;
  meter = next;
  try {
    return run();
  } finally {
    meter = previous;
  }
}
