import type { Found } from '../app/file-routes.js';
import type { EventContext, Middleware, MiddlewareContext } from '../app/types.js';
import type { LivePages } from './live-pages.js';
import type { Observe } from './measures.js';
import type { Shell } from './shell.js';

/** One request on its way to a response. Nothing of a request is kept anywhere else. */
export interface Exchange {
  found: Found;
  context: MiddlewareContext;
  shell: Shell;
  /** The route's, once it has been imported. */
  middleware: Middleware[];
  live: LivePages | undefined;
  /** The address of the live client, where the document does not load it. */
  liveScript: string | undefined;
  observe: Observe;
  /** What the caller wants: a page, its payload for the router, or JSON with real redirects. */
  wants: 'page' | 'payload' | 'json';
  /** Takes an error that is not for the visitor. */
  report(error: unknown, event?: EventContext): void;
}
