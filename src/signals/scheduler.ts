import { untrack } from './graph.js';

export interface Job {
  /** Cleared to withdraw the job from its queue. */
  isQueued: boolean;
  /** Counts the job's runs within one flush; `round` says which flush that was. */
  runs: number;
  round: number;
  readonly queue: Queue;
  execute(): void;
  /** Takes the job out of a cycle, leaving it ready for the next write. */
  skip(): void;
}

/** A job that has set off further jobs this many times in one flush is part of a cycle. */
const MAX_RUNS = 100;

export class Queue {
  /** Never shortened, which would only make it grow again. */
  readonly #jobs: (Job | undefined)[] = [];
  /** Includes the jobs that have run, until all have. */
  size = 0;
  /** Runs are counted within one round. */
  round = 0;

  add(job: Job): void {
    job.isQueued = true;
    this.#jobs[this.size++] = job;
  }

  take(index: number): Job {
    const job = this.#jobs[index]!;
    this.#jobs[index] = undefined;
    return job;
  }
}

/** Jobs that keep derived state current. They go first, so that no effect sees it out of date. */
export const derivations = /* @__PURE__ */ new Queue();
export const effects = /* @__PURE__ */ new Queue();

let batchDepth = 0;
/** Whether derivations are running, or are about to at the end of a transaction. */
let isDeriving = false;
let failures: unknown[] = [];

/** Holds an error back until the outermost batch ends, so that it stops no other work. */
export function deferFailure(error: unknown): void {
  failures.push(error);
}

function queued(): number {
  return derivations.size + effects.size;
}

export function execute(job: Job): void {
  if (!job.isQueued) return;
  job.isQueued = false;
  const before = queued();
  try {
    if (job.runs >= MAX_RUNS && job.round === job.queue.round) {
      job.skip();
      throw new Error('Cycle detected: an effect keeps changing a signal that makes it run again.');
    }
    job.execute();
  } catch (error) {
    deferFailure(error);
  }
  // One that only looks on, as a total does, may run once for each step of a long chain.
  if (queued() !== before) {
    job.runs = job.round === job.queue.round ? job.runs + 1 : 1;
    job.round = job.queue.round;
  }
}

function runDerivations(): void {
  isDeriving = true;
  for (let index = 0; index < derivations.size; index++) execute(derivations.take(index));
  derivations.size = 0;
  isDeriving = false;
}

/** Small enough to be inlined into every write and batch, most of which leave nothing to do. */
export function flush(): void {
  if (batchDepth === 0 && queued() + failures.length > 0) runJobs();
}

function runJobs(): void {
  batchDepth++;
  effects.round++;
  derivations.round++;
  runDerivations();
  for (let index = 0; index < effects.size; index++) {
    execute(effects.take(index));
    if (derivations.size > 0) runDerivations();
  }
  effects.size = 0;
  batchDepth--;

  if (!failures.length) return;
  const errors = failures;
  failures = [];
  throw errors.length > 1 ? new AggregateError(errors, errors.map(String).join('\n')) : errors[0];
}

export function startBatch(): void {
  batchDepth++;
}

export function endBatch(): void {
  batchDepth--;
  flush();
}

/** Runs `fn`, and holds effects back until the outermost batch ends. */
export function batch<T>(fn: () => T): T {
  startBatch();
  try {
    return fn();
  } finally {
    endBatch();
  }
}

/** A batch after which derived state is current, even while an outer batch holds effects back. */
export function transaction<T>(fn: () => T): T {
  if (isDeriving) return fn();
  return batch(() => {
    isDeriving = true;
    try {
      return fn();
    } finally {
      // Each transaction starts a new count, lest a long batch of them pass for a cycle.
      derivations.round++;
      untrack(runDerivations);
    }
  });
}
