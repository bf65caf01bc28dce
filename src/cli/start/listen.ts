import type { Hono } from 'hono';
import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { importPeer } from '../../server/peers.js';
import { explainListening } from '../address.js';

export interface Listening {
  /** Node's own server, for whatever else shares its port. */
  server: Server;
  /** Lets requests finish for up to `limit` milliseconds. Resolves to how many were cut off. */
  shutDown(limit: number): Promise<number>;
}

export async function listen(site: Hono, host: string, port: number): Promise<Listening> {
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

  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw explainListening(error, host, port);
  });

  async function shutDown(limit: number): Promise<number> {
    server.close();
    for (const response of underWay) response.shouldKeepAlive = false;
    if (underWay.size) {
      await new Promise<void>((resolve) => {
        onIdle = resolve;
        setTimeout(resolve, limit).unref();
      });
    }
    const cutOff = underWay.size;
    // `close()` would wait for those that a browser opened ahead of need, and for upgraded ones.
    for (const socket of sockets) socket.destroy();
    return cutOff;
  }

  return { server, shutDown };
}
