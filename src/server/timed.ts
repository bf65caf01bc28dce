import { HttpError, Redirect } from '../router/interruptions.js';
import type { TaskKind } from '../signals/task-meter.js';
import type { Observe } from './measures.js';

/** Measures a loader, an action or a task. One that redirects, refuses or is aborted has not failed. */
export async function timed<T>(
  observe: Observe,
  kind: TaskKind,
  run: () => T,
  signal?: AbortSignal,
): Promise<Awaited<T>> {
  const start = performance.now();
  try {
    return await run();
  } catch (error) {
    const isAnswer =
      error instanceof Redirect ||
      error instanceof Response ||
      (error instanceof HttpError && error.status < 500);
    if (!isAnswer && !signal?.aborted) observe(`${kind}Error`);
    throw error;
  } finally {
    observe(`${kind}Duration`, (performance.now() - start) / 1000);
  }
}
