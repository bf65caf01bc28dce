// What the handler and `tagwright/live` know of each other. An app without live pages has none of that.
import type { Payload } from '../app/payload.js';
import type { View } from '../router/view.js';
import type { Exchange } from './exchange.js';
import type { ChunkOptions } from './render/chunks.js';

/** A request for a live page that middleware and loaders have let through. */
export interface Visit extends Pick<
  Exchange,
  'found' | 'context' | 'middleware' | 'observe' | 'report'
> {
  payload: Payload;
}

export interface Admission extends Visit {
  locale: string | undefined;
}

/** Judges the request that opens a socket. After `later`, another try may succeed. */
export type Admit = (request: Request) => Promise<Admission | 'cross-origin' | 'refused' | 'later'>;

export interface LivePages {
  render(visit: Visit): Promise<{ view: View; content: unknown }>;
  propertiesOf: ChunkOptions['propertiesOf'];
}

/** Tells the browser's entry that this is a live page, and which files' tags it needs. */
export const LIVE_ID = 'tagwright-live';
