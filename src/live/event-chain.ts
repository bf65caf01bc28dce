import type { EventContext, Middleware } from '../app/types.js';

/** Runs `last` within the `event` hooks of the middleware. No `next` rejects. */
export async function runEventChain(
  middleware: readonly Middleware[],
  context: EventContext,
  fail: (error: unknown) => void,
  last: () => Promise<void>,
): Promise<void> {
  const index = middleware.findIndex(({ event }) => event);
  if (index < 0) return last();
  let inner: Promise<void> | undefined;
  const next = (): Promise<void> =>
    (inner ??= runEventChain(middleware.slice(index + 1), context, fail, last));
  try {
    await middleware[index]!.event!(context, next);
  } catch (error) {
    fail(error);
  }
  // The next event must not start because a hook forgot to wait for this one.
  await inner;
}
