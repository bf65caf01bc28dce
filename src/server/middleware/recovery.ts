import type { EventContext, Middleware, MiddlewareContext } from '../../app/types.js';

export interface RecoveryOptions {
  /**
   * Takes each unexpected error of a request, a live event or a session, in place of the console.
   * For a request, it can give the response to send instead of the error page.
   */
  onError(
    error: unknown,
    context: MiddlewareContext | EventContext,
  ): Response | void | Promise<Response | void>;
}

/** Decides what becomes of errors. With or without it, one error fails only its request or event. */
export function recovery({ onError }: RecoveryOptions): Middleware {
  if (typeof onError !== 'function') throw new TypeError('recovery() needs an onError function.');
  return async (context, next) => {
    let answer: Promise<Response | void> | undefined;
    context.onError = (error, where) => {
      const given = (async () => onError(error, where))().catch((second) =>
        console.error(error, second),
      );
      answer ??= given;
    };
    const response = await next();
    const replacement = await answer;
    return replacement instanceof Response ? replacement : response;
  };
}
