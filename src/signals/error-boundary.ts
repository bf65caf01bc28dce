import { computed } from './computed.js';
import { effect, type EffectCallback } from './effect.js';
import { untrack } from './graph.js';
import { batch } from './scheduler.js';
import { Scope, isolate, owner, withOwner } from './scope.js';
import { signal, type ReadonlySignal } from './signal.js';
import { watch, type WatchCallback, type WatchHandlers } from './watch.js';

export interface ErrorBoundaryOptions<Fallback> {
  /** By default, logs to the console. */
  onError?(error: unknown): void;
  /** Gives what stands in for the result of `run` after an error. */
  fallback?(error: unknown, retry: () => void): Fallback;
}

/** Catches what `run` throws, and what the effects made inside it throw, then and later. */
export class ErrorBoundary<Fallback = undefined> {
  readonly #options: ErrorBoundaryOptions<Fallback>;
  readonly #root = new Scope(owner);
  readonly #error = signal<unknown>();
  readonly #result = signal<unknown>();
  readonly #runs = new Set<Scope>();
  /** Each run that has failed, with how to start it afresh. */
  readonly #failed = new Map<Scope, () => unknown>();

  /** What the last run returned, or the fallback after an error. Place it in a template. */
  readonly result: ReadonlySignal = computed(() => this.#result.value);

  constructor(options: ErrorBoundaryOptions<Fallback> = {}) {
    this.#options = options;
    this.#root.collect(() => this.#runs.forEach((run) => run.dispose()));
  }

  /** The last error, until `retry`. Reactive. */
  get error(): unknown {
    return this.#error.value;
  }

  /** Returns what `fn` does, or the fallback if it fails. A run ends with the effect it is in. */
  run<T>(fn: () => T): T | Fallback {
    const run = new Scope(owner ?? this.#root);
    this.#runs.add(run);
    run.collect(() => {
      this.#runs.delete(run);
      this.#failed.delete(run);
    });

    const scope = new Scope(run);
    let fallback: [Fallback] | undefined;
    scope.onFailure = (error) => {
      if (!run.isDisposed) this.#failed.set(run, fn);
      const { onError = console.error, fallback: makeFallback } = this.#options;
      isolate(() => {
        this.#error.value = error;
        onError(error);
        fallback = [makeFallback?.(error, this.retry) as Fallback];
        if (makeFallback) this.#result.value = fallback[0];
      });
    };

    let result: T | undefined;
    try {
      result = withOwner(scope, fn);
      if (result instanceof Promise)
        result = result.catch((error) => (scope.fail(error), fallback![0])) as T;
    } catch (error) {
      // Half of what it meant to set up is worse than none.
      scope.cleanUp();
      scope.fail(error);
    }
    return (this.#result.value = fallback && this.#options.fallback ? fallback[0] : (result as T));
  }

  /** Disposes of what each failed run made, and runs it again. */
  readonly retry = (): void =>
    batch(() => {
      const failed = [...this.#failed];
      this.#failed.clear();
      this.#error.value = undefined;
      for (const [run, fn] of failed) {
        // Retrying an enclosing run has replaced this one.
        if (run.isDisposed) continue;
        run.dispose();
        withOwner(run.parent, () => untrack(() => this.run(fn)));
      }
    });

  /** Stops everything that was made inside. */
  readonly dispose = (): void => this.#root.dispose();
}

export type SafeOptions = Pick<ErrorBoundaryOptions<undefined>, 'onError'>;

function safely(start: () => unknown, { onError = console.error }: SafeOptions = {}): () => void {
  const scope = new Scope(owner);
  scope.onFailure = (error) => isolate(() => onError(error));
  return scope.open(() => withOwner(scope, start));
}

/** An effect whose errors go to `onError`, and which runs on after them. */
export function safeEffect(callback: EffectCallback, options?: SafeOptions): () => void {
  return safely(() => effect(callback), options);
}

/** A `watch` whose errors go to `onError`, and which watches on after them. */
export function safeWatch<T>(
  source: ReadonlySignal<T> | (() => T),
  callback: WatchCallback<T>,
  options?: SafeOptions,
): () => void;
export function safeWatch<State extends object>(
  source: State,
  callback: WatchCallback<State> | WatchHandlers<State>,
  options?: SafeOptions,
): () => void;
export function safeWatch(
  source: object,
  callback: WatchCallback<object> | WatchHandlers<object>,
  options?: SafeOptions,
): () => void {
  return safely(() => watch(source, callback), options);
}
