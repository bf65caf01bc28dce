import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Admit } from '../server/live-pages.js';
import type { LiveServer } from './live-server.js';

/** The parts of a server from `node:http` or `node:https` that are used. */
export interface NodeServer {
  on(event: string, listener: (...given: never[]) => void): unknown;
  off(event: string, listener: (...given: never[]) => void): unknown;
  listeners(event: string): unknown[];
}

export interface Attachment {
  /** Finishes the events under way, and closes the sockets and the store. Clients reconnect. */
  close(): Promise<void>;
}

/**
 * Has `live` take the server's sockets for live pages, and leaves the others alone.
 * @internal
 */
export function acceptSockets(server: NodeServer, live: LiveServer, admit: Admit): Attachment {
  const onUpgrade = (message: IncomingMessage, socket: Duplex, head: Buffer): void => {
    if (live.claims(message)) void live.upgrade(admit, message, socket, head);
    // Node leaves an upgrade open once anything listens for them.
    else if (server.listeners('upgrade').length === 1) socket.destroy();
  };
  server.on('upgrade', onUpgrade);
  return {
    async close() {
      await live.close();
      server.off('upgrade', onUpgrade);
    },
  };
}
