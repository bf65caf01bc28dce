import type { Attributes, Span } from '@opentelemetry/api';
import type { EventContext, Middleware, MiddlewareContext } from '../../app/types.js';
import { importPeer } from '../../peers/import-peer.js';
import { METHODS } from '../endpoint.js';

type Context = MiddlewareContext | EventContext;

export interface OpenTelemetryOptions {
  /** By default `tagwright`. */
  tracerName?: string;
  /** Adds `locals.userId`, as `user.id`. By default off. */
  includeUserId?: boolean;
  /** Adds the route's pattern, as `http.route` and to the name. By default on. */
  includeRoute?: boolean;
  /** Gives `false` for a request or event that is to have no span. */
  filter?(context: Context): boolean;
  /** More attributes, or a function that gives them at the end of a span. */
  attributes?: SpanAttributes | ((context: Context) => SpanAttributes | undefined);
}

type SpanAttributes = Record<string, string | number | boolean | undefined>;

/** Makes a span of each request and each live event, which is the active one within it. */
export function openTelemetry(options: OpenTelemetryOptions = {}): Middleware {
  const {
    tracerName = 'tagwright',
    includeUserId = false,
    includeRoute = true,
    filter,
    attributes,
  } = options;
  const loading = importPeer('@opentelemetry/api', () => import('@opentelemetry/api'));
  // The first request reports it.
  loading.catch(() => {});

  async function traced<Result>(
    context: Context,
    verb: string,
    own: Attributes,
    next: () => Promise<Result>,
    outcomeOf: (result: Result) => [attributes: Attributes, hasFailed: boolean],
  ): Promise<Result> {
    if (filter && !filter(context)) return next();
    const api = await loading;
    const { request, pattern, locals } = context;
    const route = includeRoute ? pattern : undefined;
    const isEvent = 'session' in context;
    // A socket's callbacks may carry the context of whatever request opened it.
    const ambient = isEvent ? api.ROOT_CONTEXT : api.context.active();
    const parent = api.trace.getSpan(ambient)
      ? ambient
      : api.propagation.extract(ambient, Object.fromEntries(request.headers));

    async function run(span: Span): Promise<Result> {
      try {
        const result = await next();
        const [outcome, hasFailed] = outcomeOf(result);
        const { error } = context;
        if ('error' in context)
          span.recordException(error instanceof Error ? error : String(error));
        if (hasFailed || 'error' in context) span.setStatus({ code: api.SpanStatusCode.ERROR });
        // Middleware further in may only now have said who the user is.
        if (includeUserId && locals.userId != null)
          span.setAttribute('user.id', `${locals.userId}`);
        span.setAttributes({
          ...outcome,
          ...(typeof attributes === 'function' ? attributes(context) : attributes),
        });
        return result;
      } finally {
        span.end();
      }
    }
    const settings = { kind: api.SpanKind.SERVER, attributes: { ...own, 'http.route': route } };
    return api.trace
      .getTracer(tracerName)
      .startActiveSpan(route ? `${verb} ${route}` : verb, settings, parent, run);
  }

  const middleware: Middleware = (context, next) => {
    const { method } = context.request;
    const isKnown = METHODS.includes(method);
    const own = { 'http.request.method': isKnown ? method : '_OTHER' };
    return traced(context, isKnown ? method : 'HTTP', own, next, ({ status }) => [
      { 'http.response.status_code': status },
      status >= 500,
    ]);
  };
  middleware.event = (context, next) => {
    const { type, target, session } = context;
    const own = {
      'tagwright.event.type': type,
      'tagwright.event.target': target,
      'session.id': session,
    };
    return traced(context, type, own, next, () => [
      { 'tagwright.patch_count': context.patches },
      false,
    ]);
  };
  return middleware;
}
