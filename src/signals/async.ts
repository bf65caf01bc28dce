import { computed } from './computed.js';
import { effect } from './effect.js';
import { untrack } from './graph.js';
import { batch } from './scheduler.js';
import { isolate, owner } from './scope.js';
import { bump, signal, type ReadonlySignal } from './signal.js';
import { meter, type TaskKind } from './task-meter.js';

export type Task<T> = (signal: AbortSignal) => T | PromiseLike<T>;

function isAbort(error: unknown, signal: AbortSignal): boolean {
  return signal.aborted || (error as Error | undefined)?.name === 'AbortError';
}

export interface AsyncEffectOptions {
  /** Without it, an error goes to the nearest `ErrorBoundary`, or is an unhandled rejection. */
  onError?(error: unknown): void;
}

/**
 * An effect for async work. It depends on what `task` reads before its first `await`. The signal
 * aborts before the next run and on disposal.
 */
export function asyncEffect(task: Task<unknown>, { onError }: AsyncEffectOptions = {}): () => void {
  return effect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const scope = owner!;
    new Promise((resolve) => resolve(task(signal))).then(
      (cleanup) => {
        if (typeof cleanup !== 'function') return;
        if (signal.aborted) cleanup();
        else scope.collect(cleanup as () => void);
      },
      (error) => isAbort(error, signal) || (onError ? onError(error) : scope.fail(error)),
    );
    return () => controller.abort();
  });
}

/** Without `success` and without `error`, the work was aborted or overtaken. */
export type Outcome<T> = { success: true; data: T } | { success: false; error?: unknown };

/** Every read is reactive. */
export interface AsyncState<T> {
  /** The newest answer. It stays through a reload and through an error. */
  readonly data: T;
  /** Whether there has been an answer, or initial data. */
  readonly hasData: boolean;
  readonly loading: boolean;
  readonly error: unknown;
  /** Aborts the work under way and starts `task`. Never rejects. */
  execute(task: Task<T>): Promise<Outcome<T>>;
  /** Runs the last task again. */
  refetch(): Promise<Outcome<T>>;
  abort(): void;
  /** Aborts, and returns to the initial data. */
  reset(): void;
}

/** Makes one change. An effect that fails on it must not keep the work from going on. */
function publish(write: () => void): void {
  try {
    batch(write);
  } catch (error) {
    console.error(error);
  }
}

/** `execute` leaves the reads of its task to whoever is tracking. */
function createAsyncState<T>(initial: T, kind: TaskKind): AsyncState<T> {
  const measured = meter;
  const data = signal(initial);
  const hasData = signal(initial !== undefined);
  const error = signal<unknown>(null);
  const loading = signal(false);
  let running: AbortController | undefined;
  let lastTask: Task<T> | undefined;

  const finish = (write?: () => void): void =>
    publish(() => {
      running = undefined;
      loading.value = false;
      write?.();
    });

  const made: AsyncState<T> = {
    get data() {
      return data.value;
    },
    get hasData() {
      return hasData.value;
    },
    get loading() {
      return loading.value;
    },
    get error() {
      return error.value;
    },
    async execute(task) {
      const previous = running;
      const { signal } = (running = new AbortController());
      lastTask = task;
      untrack(() => previous?.abort());
      publish(() => {
        loading.value = true;
        error.value = null;
      });

      let outcome: Outcome<T>;
      try {
        signal.throwIfAborted();
        const aborted = new Promise<never>((_, reject) => signal.addEventListener('abort', reject));
        const run = measured?.(task, kind) ?? task;
        outcome = {
          success: true,
          data: await Promise.race([new Promise<T>((resolve) => resolve(run(signal))), aborted]),
        };
      } catch (thrown) {
        outcome = isAbort(thrown, signal)
          ? { success: false }
          : { success: false, error: thrown ?? new Error('The task failed without saying why.') };
      }
      if (signal.aborted) return { success: false };
      finish(() => {
        if (outcome.success) [data.value, hasData.value] = [outcome.data, true];
        else error.value = outcome.error ?? null;
      });
      return outcome;
    },
    refetch: async () => (lastTask ? untrack(() => made.execute(lastTask!)) : { success: false }),
    abort() {
      const previous = running;
      finish();
      untrack(() => previous?.abort());
    },
    reset: () =>
      batch(() => {
        made.abort();
        data.value = initial;
        hasData.value = initial !== undefined;
        error.value = null;
      }),
  };
  return made;
}

/** The state of work that is started by hand. An old answer never wins, and an abort is no error. */
export function asyncState<T>(initial: T): AsyncState<T>;
export function asyncState<T>(initial?: T): AsyncState<T | undefined>;
export function asyncState(initial?: unknown): AsyncState<unknown> {
  const made = createAsyncState(initial, 'action');
  const { execute } = made;
  return Object.assign(made, { execute: (task: Task<unknown>) => isolate(() => execute(task)) });
}

export interface Resource<T> extends Pick<
  AsyncState<T | undefined>,
  'data' | 'hasData' | 'loading' | 'error' | 'refetch'
> {
  /** Aborts, and fetches no more. A scope or an effect that it was made in does this too. */
  dispose(): void;
}

/** Fetches now, and again when a signal changes that `fetcher` read before its first `await`. */
export function resource<T>(fetcher: Task<T>): Resource<T> {
  const made = createAsyncState<T | undefined>(undefined, 'resource');
  const requests = signal(0);
  let latest: Promise<Outcome<T | undefined>>;
  const dispose = effect(() => {
    void requests.value;
    latest = made.execute(fetcher);
    return made.abort;
  });
  return {
    get data() {
      return made.data;
    },
    get hasData() {
      return made.hasData;
    },
    get loading() {
      return made.loading;
    },
    get error() {
      return made.error;
    },
    async refetch() {
      // Through the effect, which then follows what the fetcher reads this time.
      bump(requests);
      // In a batch, that effect has yet to run.
      await undefined;
      return latest;
    },
    dispose,
  };
}

export interface SuspenseViews<T, View> {
  ready(data: T): View;
  /** Gets the data of the last answer, if there was one. Without it, that data stays on view. */
  pending?(previous: T | undefined): View;
  /** Without it, reading the result throws the error. */
  error?(error: unknown, retry: () => void): View;
}

/** A signal of the view that fits the state of `source`, to be placed in a template. */
export function suspense<T, View>(
  source: Omit<Resource<T>, 'dispose'>,
  views: SuspenseViews<T, View>,
): ReadonlySignal<View | undefined> {
  return computed(() => {
    const { data, hasData, loading, error } = source;
    if (loading && (views.pending || !hasData)) return views.pending?.(data);
    if (error === null) return hasData ? views.ready(data as T) : undefined;
    if (!views.error) throw error;
    return views.error(error, () => void source.refetch());
  });
}
