import { filesOf, isLive } from '../app/file-routes.js';
import type { Exchange } from './exchange.js';
import type { Admit } from './live-pages.js';
import { runLoaders } from './loaders.js';
import { middlewareOf, runChain } from './middleware-chain.js';
import { isCrossOrigin } from './origin.js';

/** A socket gets in by the same way as its page: through the middleware, and past the loaders. */
export async function admit(
  exchange: Exchange,
  trustedOrigins: readonly string[],
): ReturnType<Admit> {
  const { found, context, shell, middleware, observe, report } = exchange;
  const { target } = found;
  if (!target.file || !isLive(target)) return 'refused';
  middleware.push(...(await middlewareOf(target)));
  if (isCrossOrigin(context.request.headers, context.url.host, trustedOrigins)) {
    observe('socketError', 1, 'origin');
    return 'cross-origin';
  }

  const data = {};
  let isThrough = false;
  const { status } = await runChain(exchange, middleware, async () => {
    await runLoaders(exchange, filesOf(target), data);
    isThrough = true;
    return new Response(null, { status: 204 });
  });
  if (isThrough && status === 204) {
    return { found, context, middleware, observe, report, payload: { data }, locale: shell.locale };
  }
  if (status >= 500 || status === 429) return 'later';
  observe('resumeFailure', 1, 'unauthorized');
  return 'refused';
}
