import { hasLoader, isLive, type RouteFile } from '../app/file-routes.js';
import type { Payload } from '../app/payload.js';
import { encode } from '../signals/storage/codec.js';
import type { Exchange } from './exchange.js';
import { timed } from './timed.js';

/** Throws for what the browser would not get whole, and says where it came from. */
export function checkSendable(value: unknown, giver: string, file: RouteFile): void {
  try {
    encode(value);
  } catch (cause) {
    const reason = (cause as Error).message.replace('stored', 'sent to the browser');
    throw new TypeError(`${reason} ${giver}() in app/routes/${file.name} gave it.`, { cause });
  }
}

/**
 * Runs loaders side by side, and puts what they give into `data` from the outside in. A failure
 * stops that, so nothing is sent from within a layout that has refused the visitor.
 */
export async function runLoaders(
  { context, found, observe }: Exchange,
  files: readonly RouteFile[],
  data: Payload['data'],
): Promise<void> {
  const loading = files.filter(hasLoader).map(async (file) => {
    const { load } = await file.import();
    const value = await timed(observe, 'resource', () => load!(context as never));
    if (!isLive(found.target)) checkSendable(value, 'load', file);
    return [file.name, value] as const;
  });
  void Promise.allSettled(loading);
  for (const next of loading) {
    const [name, value] = await next;
    data[name] = value;
  }
}
