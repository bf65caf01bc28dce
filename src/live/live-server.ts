import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { WebSocketServer } from 'ws';
import { importPeer } from '../peers/import-peer.js';
import type { View } from '../router/view.js';
import type { Admit, LivePages, Visit } from '../server/live-pages.js';
import { Connection } from './connection.js';
import { configOf, type Config, type LiveOptions } from './options.js';
import { firstContent, liveView } from './page.js';
import { RELOAD, SOCKET_SUFFIX } from './protocol.js';
import { Registry } from './registry.js';
import { sharedWrites } from './state/shared.js';
import { propertiesOf } from './tree/html.js';

/** The request for the page that a socket belongs to, with the socket's cookies. */
function pageRequest({ url, headers, socket }: IncomingMessage): Request {
  const origin = new URL(`${'encrypted' in socket ? 'https' : 'http'}://${headers.host}`).origin;
  const entries = Object.entries(headers).filter(
    ([name]) => !/^(:|upgrade$|connection$)/.test(name),
  );
  return new Request(origin + url!.replace(SOCKET_SUFFIX, ''), {
    headers: entries.map(([name, value]): [string, string] => [name, `${value}`]),
  });
}

function turnAway(socket: Duplex, status: string): void {
  socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () =>
    socket.destroy(),
  );
}

/** The live pages of one app in one process. */
export class LiveServer implements LivePages {
  readonly propertiesOf = propertiesOf;
  readonly #config: Config;
  readonly #registry: Registry;
  /** Includes those that are not yet let in. */
  readonly #sockets = new Set<Duplex>();
  #webSockets: Promise<WebSocketServer> | undefined;
  #isClosing = false;

  constructor(options?: LiveOptions) {
    this.#config = configOf(options);
    this.#registry = new Registry(this.#config);
  }

  async render(visit: Visit): Promise<{ view: View; content: unknown }> {
    // So that a missing package shows on the page, and not only as a socket that fails.
    await this.#loadWebSockets();
    const view = await liveView(visit);
    return { view, content: await firstContent(view, visit, this.#config) };
  }

  /** Takes a socket through the middleware and loaders of its page, each time that it connects. */
  async upgrade(
    admit: Admit,
    message: IncomingMessage,
    socket: Duplex,
    head: Buffer,
  ): Promise<void> {
    if (socket.destroyed) return;
    if (this.#isClosing || this.#sockets.size >= this.#config.maxSessions) {
      return turnAway(socket, '503 Service Unavailable');
    }
    this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket)));
    let request;
    try {
      request = pageRequest(message);
    } catch {
      return turnAway(socket, '400 Bad Request');
    }

    const [admission, webSockets] = await Promise.all([admit(request), this.#loadWebSockets()]);
    if (admission === 'cross-origin') return turnAway(socket, '403 Forbidden');
    if (admission === 'later' || this.#isClosing)
      return turnAway(socket, '503 Service Unavailable');
    webSockets.handleUpgrade(message, socket, head, (webSocket) => {
      // A browser does not tell a script why an upgrade failed, but does pass on a close code.
      if (admission === 'refused') webSocket.on('error', () => {}).close(RELOAD);
      else new Connection(webSocket, admission, this.#config, this.#registry);
    });
  }

  /** Finishes and stores the events that have come in, and tells the clients to connect again. */
  async close(): Promise<void> {
    this.#isClosing = true;
    const ending = this.#registry.sessions.map(async (session) => {
      await session.settled();
      this.#registry.end(session);
    });
    await Promise.all([...ending, sharedWrites()]);
    for (const socket of this.#sockets) socket.end(() => socket.destroy());
    await this.#config.store.close();
  }

  #loadWebSockets(): Promise<WebSocketServer> {
    const options = {
      noServer: true,
      clientTracking: false,
      maxPayload: this.#config.maxMessageBytes,
    };
    return (this.#webSockets ??= importPeer('ws', () => import('ws')).then(
      ({ WebSocketServer }) => new WebSocketServer(options),
    ));
  }
}
