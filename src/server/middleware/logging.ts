import type { EventContext, Middleware, MiddlewareContext } from '../../app/types.js';

export interface LogEntry {
  time: string;
  level: 'info' | 'error';
  kind: 'request' | 'event';
  /** Without the query, which may hold secrets. */
  path: string;
  route: string | undefined;
  milliseconds: number;
  method?: string;
  status?: number;
  type?: string;
  target?: string;
  session?: string;
  patches?: number;
  error?: string;
}

export interface LoggingOptions {
  /** By default each entry goes to the standard output, as a line of JSON. */
  log?(entry: LogEntry): void;
}

/** Writes one entry for each request and each live event. */
export function logging({
  log = (entry) => console.log(JSON.stringify(entry)),
}: LoggingOptions = {}): Middleware {
  function write(
    context: MiddlewareContext | EventContext,
    start: number,
    own: Pick<LogEntry, 'kind'> & Partial<LogEntry>,
  ): void {
    const { url, pattern, error } = context;
    const hasFailed = 'error' in context;
    log({
      time: new Date().toISOString(),
      level: hasFailed || own.status! >= 500 ? 'error' : 'info',
      ...own,
      path: url.pathname,
      route: pattern,
      milliseconds: Math.round((performance.now() - start) * 10) / 10,
      ...(hasFailed && { error: error instanceof Error ? error.message : String(error) }),
    });
  }

  const middleware: Middleware = async (context, next) => {
    const start = performance.now();
    const response = await next();
    write(context, start, {
      kind: 'request',
      method: context.request.method,
      status: response.status,
    });
    return response;
  };
  middleware.event = async (context, next) => {
    const start = performance.now();
    await next();
    const { type, target, session, patches } = context;
    write(context, start, { kind: 'event', type, target, session, patches });
  };
  return middleware;
}
