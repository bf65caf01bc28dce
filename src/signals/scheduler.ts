import { untrack } from './graph.js';

export interface Job {
  /** Cleared to withdraw the job from its queue. */
  isQueued: boolean;
  /** Counts the job's runs within one flush; `round` says which flush that was. */
  runs: number;
  round: number;
  readonly isDerivation: boolean;
  execute(): void;
  /** Takes the job out of a cycle, leaving it ready for the next write. */
  skip(): void;
}

/** A job that has set off further jobs this many times in one flush is part of a cycle. */
const MAX_RUNS = 100;

class Queue {
  #jobs: (Job | undefined)[] = [];
  #head = 0;
  #tail = 0;

  add(job: Job): void {
    this.#jobs[this.#tail++] = job;
  }

  take(): Job | undefined {
    if (this.#head === this.#tail) return;
    const job = this.#jobs[this.#head];
    this.#jobs[this.#head++] = undefined;
    if (this.#head === this.#tail) this.#head = this.#tail = 0;
    return job;
  }
}

/** Jobs that keep derived state current. They go first, so that no effect sees it out of date. */
const derivations = /* @__PURE__ */ new Queue();
const effects = /* @__PURE__ */ new Queue();

let batchDepth = 0;
let effectRound = 0;
let derivationRound = 0;
let hasJobs = false;
let enqueued = 0;
/** Whether derivations are running, or are about to at the end of a transaction. */
let isDeriving = false;
let failures: unknown[] = [];

export function enqueue(job: Job): void {
  enqueued++;
  job.isQueued = true;
  (job.isDerivation ? derivations : effects).add(job);
  hasJobs = true;
}

/** Holds an error back until the outermost batch ends, so that it stops no other work. */
export function deferFailure(error: unknown): void {
  failures.push(error);
  hasJobs = true;
}

export function execute(job: Job): void {
  if (!job.isQueued) return;
  job.isQueued = false;
  const round = job.isDerivation ? derivationRound : effectRound;
  job.runs = job.round === round ? job.runs + 1 : 1;
  job.round = round;
  try {
    if (job.runs > MAX_RUNS) {
      job.skip();
      throw new Error('Cycle detected: an effect keeps changing a signal that makes it run again.');
    }
    const before = enqueued;
    job.execute();
    // One that only looks on, as a total does, may run once for each step of a long chain.
    if (enqueued === before) job.runs--;
  } catch (error) {
    deferFailure(error);
  }
}

function runDerivations(): void {
  isDeriving = true;
  for (let job; (job = derivations.take());) execute(job);
  isDeriving = false;
}

export function flush(): void {
  if (batchDepth || !hasJobs) return;
  batchDepth++;
  effectRound++;
  derivationRound++;
  runDerivations();
  for (let job; (job = effects.take()); runDerivations()) execute(job);
  batchDepth--;
  hasJobs = false;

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
      derivationRound++;
      untrack(runDerivations);
    }
  });
}
