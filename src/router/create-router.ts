import { computed } from '../signals/computed.js';
import type { ReadonlySignal } from '../signals/signal.js';
import { pathInBase, setBase } from './base.js';
import { HttpError, Redirect, toFailure } from './interruptions.js';
import { Navigation, type NavigateOptions, type Resolve } from './navigation.js';
import { definitionOf, indexRoutes, type Route } from './route-table.js';
import {
  currentRoute,
  pendingUrl,
  plainErrorLevel,
  type CurrentRoute,
  type ErrorProps,
  type Level,
  type View,
} from './view.js';

export interface RouterOptions {
  routes: readonly Route[];
  /** The path that the routes are under. */
  base?: string;
  /** The page for `notFound()` and unknown URLs. Without it, the browser loads links to those. */
  notFound?(props: ErrorProps): unknown;
  /** The page for a loader or page that throws. */
  error?(props: ErrorProps): unknown;
}

export interface Router {
  readonly route: ReadonlySignal<CurrentRoute>;
  /** The URL that is loading, if one is. */
  readonly pending: ReadonlySignal<URL | undefined>;
  /** Resolves when the first page is showing. */
  readonly ready: Promise<void>;
  navigate(to: string | URL, options?: NavigateOptions): Promise<void>;
  /** Runs the loaders again, and keeps scroll position and focus. */
  refresh(): Promise<void>;
  /** Leaves links and the history to the browser again. */
  stop(): void;
}

function createResolver(options: RouterOptions, matcher: ReturnType<typeof indexRoutes>): Resolve {
  return async (url, signal) => {
    const path = pathInBase(url);
    const match = path === undefined ? undefined : matcher.match(path);
    const route = { url, params: match?.params ?? {}, pattern: match?.pattern };

    const errorView = (error: unknown, layouts: Level[]): View => {
      if (error instanceof Redirect || signal.aborted) throw error;
      if (!(error instanceof HttpError)) reportError(error);
      const props = { ...toFailure(error), url };
      const render = (props.status === 404 && options.notFound) || options.error;
      const page = { ...plainErrorLevel(props), ...(render && { render }) };
      return { route, levels: [...layouts, page] };
    };
    if (!match) return errorView(new HttpError(404), []);

    const { params, pattern } = match;
    const loading = match.value.sources.map(async (source): Promise<Level> => {
      const { load, head, render } = await definitionOf(source, pattern);
      return { head, render, props: { params, url, data: await load?.({ params, url, signal }) } };
    });
    // They load side by side, but the outermost failure is the one that counts.
    void Promise.allSettled(loading);
    const levels: Level[] = [];
    try {
      for (const level of loading) levels.push(await level);
    } catch (error) {
      return { ...errorView(error, levels), recover: async (next) => errorView(next, []) };
    }
    return { route, levels, recover: async (error) => errorView(error, []) };
  };
}

/** Shows the route for the current URL in `<x-outlet>`, and follows links and the history. */
export function createRouter(options: RouterOptions): Router {
  if (!globalThis.document) throw new Error('createRouter() needs a browser.');
  const matcher = indexRoutes(options.routes);
  setBase(options.base);
  const navigation = new Navigation({
    claims: (path) => Boolean(options.notFound ?? matcher.match(path)),
    resolve: createResolver(options, matcher),
  });
  return {
    route: computed(() => currentRoute.value),
    pending: computed(() => pendingUrl.value),
    ready: navigation.visit(new URL(location.href), { arrival: 'load' }),
    navigate: (to, navigateOptions) => navigation.navigate(to, navigateOptions),
    refresh: () => navigation.refresh(),
    stop: () => navigation.stop(),
  };
}
