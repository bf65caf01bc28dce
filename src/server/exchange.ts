import type { Found } from '../app/file-routes.js';
import type { MiddlewareContext } from '../app/types.js';
import type { Shell } from './shell.js';

/** One request on its way to a response. Nothing of a request is kept anywhere else. */
export interface Exchange {
  found: Found;
  context: MiddlewareContext;
  shell: Shell;
  /** What the caller wants: a page, its payload for the router, or JSON with real redirects. */
  wants: 'page' | 'payload' | 'json';
  /** Takes an error that is not for the visitor. */
  report(error: unknown): void;
}
