import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Untyped } from '../form/rules/validator.js';
import type { Admit } from '../server/live-pages.js';
import type { LiveServer } from './live-server.js';
import { SOCKET_SUFFIX } from './protocol.js';

/** The parts of a server from `node:http` or `node:https` that are used. */
export interface NodeServer {
  on(event: string, listener: (...given: Untyped[]) => void): unknown;
  off(event: string, listener: (...given: Untyped[]) => void): unknown;
  listeners(event: string): unknown[];
}

export interface Attachment {
  /** Finishes the events under way, and closes the sockets and the store. Clients reconnect. */
  close(): Promise<void>;
}

/**
 * Takes the server's sockets for live pages, and leaves the others alone.
 * @internal
 */
export function acceptSockets(
  server: NodeServer,
  getLive: () => LiveServer | Promise<LiveServer>,
  admit: Admit,
): Attachment {
  const onUpgrade = (message: IncomingMessage, socket: Duplex, head: Buffer): void => {
    if (!message.url?.startsWith('/') || !SOCKET_SUFFIX.test(message.url)) {
      // Node leaves an upgrade open once anything listens for them.
      if (server.listeners('upgrade').length === 1) socket.destroy();
      return;
    }
    socket.on('error', () => socket.destroy());
    (async () => (await getLive()).upgrade(admit, message, socket, head))().catch((error) => {
      console.error(error);
      socket.destroy();
    });
  };
  server.on('upgrade', onUpgrade);
  return {
    async close() {
      await (await getLive()).close();
      server.off('upgrade', onUpgrade);
    },
  };
}
