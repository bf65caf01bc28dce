import type { Target } from '../app/file-routes.js';
import type { Middleware } from '../app/types.js';
import type { Exchange } from './exchange.js';
import { answerThrown } from './page.js';
import { withHeaders } from './responses.js';

/** The middleware of a route's folders, from the outside in. */
export async function middlewareOf({ middleware }: Target): Promise<Middleware[]> {
  const lists = middleware.map(async (file) => {
    const list = [(await file.import()).default].flat();
    if (list.every((each) => typeof each === 'function')) return list as Middleware[];
    throw new TypeError(
      `The default export of app/routes/${file.name} must be a function or a list of functions.`,
    );
  });
  return (await Promise.all(lists)).flat();
}

/** Runs `last` within the middleware. Each gets a response from the next, whatever that throws. */
export async function runChain(
  exchange: Exchange,
  [first, ...rest]: readonly Middleware[],
  last: () => Promise<Response>,
): Promise<Response> {
  let inner: Promise<Response> | undefined;
  // An action must not run twice because `next` was called twice.
  const next = (): Promise<Response> => (inner ??= runChain(exchange, rest, last));
  let response: Response;
  try {
    response = await (first ? first(exchange.context, next) : last());
    if (!(response instanceof Response)) {
      throw new TypeError('Middleware must return a Response. Did it forget "return next()"?');
    }
  } catch (error) {
    response = await answerThrown(exchange, error);
  }
  return withHeaders(response, exchange.context.headers);
}
