import { FileRoutes, type RouteFile } from '../app/file-routes.js';
import { pageOfPayload } from '../app/payload.js';
import type { Rendering, RouteModule } from '../app/types.js';
import { pathInBase, setBase } from '../router/base.js';
import { HttpError } from '../router/interruptions.js';
import { admit } from './admission.js';
import { answerEndpoint } from './endpoint.js';
import type { Exchange } from './exchange.js';
import type { Admit, LivePages } from './live-pages.js';
import { middlewareOf, runChain } from './middleware-chain.js';
import { isCrossOrigin, readOrigins } from './origin.js';
import { answerPage, answerThrown } from './page.js';
import { LimitedRequest, tooLarge } from './request-body.js';
import { redirectAsPayload } from './responses.js';
import { Shell } from './shell.js';

export interface Guards {
  /** The largest request body, in bytes. By default 1 MiB. */
  maxBodySize?: number | undefined;
  /** Other origins whose pages may post here, such as `https://pay.example.com`. */
  trustedOrigins?: readonly string[] | undefined;
}

export interface Settings extends Guards {
  /** The HTML around every page, with an `<x-outlet>` where the page goes. */
  document: string;
  /** The path that the routes are under. */
  base?: string;
  /** Takes each error that visitors are not told of. By default it goes to the console. */
  onError?(error: unknown, request: Request): void;
}

export interface HandlerOptions extends Settings {
  /** Modules by the names that they would have in `app/routes`, such as `blog/[slug].ts`. */
  routes: Record<string, object>;
}

export type Handler = (request: Request) => Promise<Response>;

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

function wishOf({ method, headers }: Request, isPayload: boolean): Exchange['wants'] {
  if (isPayload) return 'payload';
  const isFetchedForm = method === 'POST' && headers.get('accept')?.startsWith('application/json');
  return isFetchedForm ? 'json' : 'page';
}

/**
 * The handler for files that are imported only when a request needs them.
 * @internal
 */
export function handlerFor(
  files: readonly RouteFile[],
  settings: Settings & { live?: LivePages | undefined; liveScript?: string },
): { handle: Handler; admit: Admit } {
  const { base, maxBodySize = 2 ** 20, onError = (error) => console.error(error) } = settings;
  if (typeof maxBodySize !== 'number' || !(maxBodySize >= 0)) {
    throw new TypeError(`maxBodySize is a number of bytes, not ${JSON.stringify(maxBodySize)}.`);
  }
  const trusted = readOrigins(settings.trustedOrigins);
  const routes = new FileRoutes(files);
  const shell = new Shell(settings.document);
  setBase(base);

  function open(given: Request): Exchange {
    const page = pageOfPayload(given.url);
    const request = new LimitedRequest(page ?? given.url, given, maxBodySize);
    const url = new URL(request.url);
    const found = routes.find(pathInBase(url));
    const { params, target } = found;
    const { signal } = given;
    const { pattern } = target;
    const context: Exchange['context'] = {
      request,
      url,
      params,
      pattern,
      signal,
      locals: {},
      headers: new Headers(),
    };
    const middleware: Exchange['middleware'] = [];
    return {
      ...{
        found,
        context,
        shell,
        middleware,
        live: settings.live,
        liveScript: settings.liveScript,
      },
      wants: wishOf(request, page !== undefined),
      observe(measure, value = 1, label) {
        for (const each of middleware) each.observe?.(pattern, measure, value, label);
      },
      report(error, event) {
        if (signal.aborted && error === signal.reason) return;
        Object.assign(event ?? context, { error });
        if (context.onError) context.onError(error, event ?? context);
        else onError(error, request);
      },
    };
  }

  function guard({ context: { request, url } }: Exchange): void {
    const { method, headers } = request;
    if (!SAFE_METHODS.includes(method) && isCrossOrigin(headers, url.host, trusted)) {
      throw new HttpError(403, 'Requests from other sites are refused.');
    }
    if (Number(headers.get('content-length')) > maxBodySize) throw tooLarge(maxBodySize);
  }

  async function answer(exchange: Exchange): Promise<Response> {
    const { target } = exchange.found;
    guard(exchange);
    const last = target.isEndpoint ? answerEndpoint : answerPage;
    exchange.middleware.push(...(await middlewareOf(target)));
    return runChain(exchange, exchange.middleware, () => last(exchange));
  }

  const handle: Handler = async (request) => {
    const exchange = open(request);
    const response = await answer(exchange).catch((error) => answerThrown(exchange, error));
    if (exchange.wants === 'payload') return redirectAsPayload(response);
    if (request.method !== 'HEAD') return response;
    await response.body?.cancel();
    return new Response(null, response);
  };
  return { handle, admit: (request) => admit({ ...open(request), wants: 'payload' }, trusted) };
}

/** @internal */
export function filesOfModules(routes: HandlerOptions['routes']): RouteFile[] {
  return Object.entries<RouteModule>(routes).map(([name, module]) => ({
    name: (/\.[cm]?[jt]s$/.test(name) ? name : `${name.replace(/(^|\/)$/, '$1index')}.ts`).replace(
      /^\//,
      '',
    ),
    exports: Object.keys(module),
    rendering: module.rendering as Rendering | undefined,
    import: async () => module,
  }));
}

/** Answers requests with pages, actions and endpoints, in any server that speaks `Request`. */
export function createHandler({ routes, ...settings }: HandlerOptions): Handler {
  return handlerFor(filesOfModules(routes), settings).handle;
}
