import { HttpError, Redirect } from '../router/interruptions.js';
import type { Observe } from './measures.js';

/** Measures a loader or an action. One that redirects or refuses has not failed. */
export async function timed<T>(
  observe: Observe,
  kind: 'resource' | 'action',
  run: () => T,
): Promise<Awaited<T>> {
  const start = performance.now();
  try {
    return await run();
  } catch (error) {
    const isAnswer =
      error instanceof Redirect ||
      error instanceof Response ||
      (error instanceof HttpError && error.status < 500);
    if (!isAnswer) observe(`${kind}Error`);
    throw error;
  } finally {
    observe(`${kind}Duration`, (performance.now() - start) / 1000);
  }
}
