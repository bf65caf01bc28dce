import type { Hono } from 'hono';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { importPeer } from '../../peers/import-peer.js';
import type { Attachment } from './server-entry.js';

export interface HttpServer {
  server: Server;
  /** Gives requests and `attachment` up to `seconds` to finish. Rejects if one did not. */
  shutDown(seconds: number, attachment?: Attachment): Promise<void>;
}

/** A Node server for `site`, not yet listening, that can stop without dropping a request. */
export async function createHttpServer(site: Hono): Promise<HttpServer> {
  const { getRequestListener } = await importPeer(
    '@hono/node-server',
    () => import('@hono/node-server'),
  );
  const answer = getRequestListener(site.fetch, { overrideGlobalObjects: false });
  const sockets = new Set<Socket>();
  const underWay = new Set<ServerResponse>();
  let onIdle: (() => void) | undefined;

  const server = createServer((request, response) => {
    if (!server.listening) response.shouldKeepAlive = false;
    underWay.add(response);
    response.once('close', () => {
      underWay.delete(response);
      if (!underWay.size) onIdle?.();
    });
    void answer(request, response);
  });
  // Longer than the minute for which proxies commonly reuse a connection.
  server.keepAliveTimeout = 65_000;
  server.on('connection', (socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });

  async function shutDown(seconds: number, attachment?: Attachment): Promise<void> {
    server.close();
    for (const response of underWay) response.shouldKeepAlive = false;
    const idle = new Promise<void>((resolve) => (underWay.size ? (onIdle = resolve) : resolve()));
    const closed = (async () => attachment?.close())();
    // A failure to close is reported only once the requests have had their time.
    const ended = await Promise.race([Promise.allSettled([idle, closed]), delay(seconds * 1000)]);

    const cutOff = underWay.size;
    // `close()` would wait for those that a browser opened ahead of need, and for upgraded ones.
    for (const socket of sockets) socket.destroy();
    if (cutOff) throw new Error(`Requests cut off after ${seconds} s: ${cutOff}.`);
    if (!ended) throw new Error(`What the app attached had not closed after ${seconds} s.`);
    await closed;
  }

  return { server, shutDown };
}
