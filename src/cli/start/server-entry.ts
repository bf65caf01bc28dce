import type { Server } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '../errors.js';

export type Handler = (request: Request) => Promise<Response>;

/** Something that shares the server's port, such as a WebSocket server. */
export interface Attachment {
  close(): Promise<void>;
}

/** What a build's `server/index.js` exports. */
export interface ServerEntry {
  default: Handler;
  attach?(server: Server): Attachment | Promise<Attachment>;
}

export async function loadServerEntry(outDir: string): Promise<ServerEntry> {
  // So that the errors which the app logs name its source files.
  process.setSourceMapsEnabled(true);
  try {
    return await import(pathToFileURL(join(outDir, 'server', 'index.js')).href);
  } catch (cause) {
    throw new Error(`The app's server failed to load: ${messageOf(cause)}`, { cause });
  }
}
