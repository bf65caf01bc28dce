import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { FileRoutes } from '../app/file-routes.js';
import { importPeer } from '../peers/import-peer.js';
import { href, pathInBase, setBase } from '../router/base.js';
import { filesOfModules, handlerFor, type HandlerOptions } from '../server/handler.js';
import type { LiveOptions } from './options.js';
import { acceptSockets, type Attachment, type NodeServer } from './sockets.js';

export interface AttachOptions extends HandlerOptions, LiveOptions {}

type Listener = (request: IncomingMessage, response: ServerResponse) => unknown;

/**
 * Serves live pages from a Node server that exists already. Requests for other addresses go on to
 * the listeners that it has.
 */
export async function attachLive(server: NodeServer, options: AttachOptions): Promise<Attachment> {
  const { routes, document, base, maxBodySize, trustedOrigins, onError, ...liveOptions } = options;
  const [{ getRequestListener }, { LiveServer }, client] = await Promise.all([
    importPeer('@hono/node-server', () => import('@hono/node-server')),
    importPeer('parse5', () => import('./live-server.js')),
    readFile(new URL('../../../live.js', import.meta.url)),
  ]);
  const files = filesOfModules(routes).map((file) => ({ ...file, rendering: 'live' as const }));
  const live = new LiveServer(liveOptions);
  setBase(base);
  const liveScript = href('/_tagwright/live.js');
  const settings = { document, base, maxBodySize, trustedOrigins, onError, live, liveScript };
  const { handle, admit } = handlerFor(files, settings);
  const table = new FileRoutes(files);
  const answer = getRequestListener(handle, { overrideGlobalObjects: false });

  const others = server.listeners('request') as Listener[];
  const onRequest: Listener = (request, response) => {
    const address = `http://host${request.url}`;
    const url = URL.canParse(address) ? new URL(address) : undefined;
    if (url?.pathname === liveScript) {
      return response
        .writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'no-cache' })
        .end(client);
    }
    const isOwn = !others.length || (url && table.find(pathInBase(url)).target.file);
    if (isOwn) return answer(request, response);
    for (const listener of others) listener.call(server, request, response);
  };
  for (const listener of others) server.off('request', listener);
  server.on('request', onRequest);

  const sockets = acceptSockets(server, () => live, admit);
  return {
    async close() {
      server.off('request', onRequest);
      for (const listener of others) server.on('request', listener);
      await sockets.close();
    },
  };
}
