import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as vite from 'vite';
import type { Connect, ViteDevServer } from 'vite';
import type { LiveServer } from '../../live/live-server.js';
import type { LiveOptions } from '../../live/options.js';
import { acceptSockets } from '../../live/sockets.js';
import { importPeer } from '../../peers/import-peer.js';
import { handlerFor, type Guards } from '../../server/handler.js';
import { liveOptionsFile } from './live-files.js';
import { overlayScript } from './overlay.js';
import { scanRoutes } from './scan.js';

/** An app under development. All of it is read anew for each request, so nothing is out of date. */
class DevApp {
  readonly #server: ViteDevServer;
  readonly #guards: Guards;
  #live: { options: LiveOptions | undefined; server: LiveServer } | undefined;

  constructor(server: ViteDevServer, guards: Guards) {
    this.#server = server;
    this.#guards = guards;
  }

  async answer(request: Request): Promise<Response> {
    const errors: unknown[] = [];
    const onError = (error: unknown): void => {
      if (!errors.includes(error)) this.log(error);
      errors.push(error);
    };
    let response = new Response('<!doctype html><title>Error</title><body>', {
      status: 500,
      headers: { 'content-type': 'text/html; charset=utf-8' },
    });
    try {
      response = await (await this.handler(onError)).handle(request);
    } catch (error) {
      onError(error);
    }

    const isPage = response.headers.get('content-type')?.startsWith('text/html');
    if (!errors.length || !isPage || !response.body) return response;
    return new Response(
      (await response.text()) + overlayScript(errors[0], this.#server.config.base),
      response,
    );
  }

  async handler(onError: (error: unknown) => void): Promise<ReturnType<typeof handlerFor>> {
    const { root, base } = this.#server.config;
    const html = await readFile(join(root, 'index.html'), 'utf8');
    const document = await this.#server.transformIndexHtml('/index.html', html);
    const files = scanRoutes(root, (path) => this.#import(path));
    const live = files.some(({ rendering }) => rendering === 'live')
      ? await this.live()
      : undefined;
    return handlerFor(files, { ...this.#guards, base, document, onError, live });
  }

  /** Lasts until the module with its options has run again. */
  async live(): Promise<LiveServer> {
    const file = liveOptionsFile(this.#server.config.root);
    const options = file ? (await this.#import<{ default: LiveOptions }>(file)).default : undefined;
    const { LiveServer } = await importPeer('parse5', () => import('../../live/live-server.js'));
    if (!this.#live || this.#live.options !== options) {
      const server = new LiveServer(options);
      void this.close();
      this.#live = { options, server };
    }
    return this.#live.server;
  }

  async close(): Promise<void> {
    await this.#live?.server.close();
  }

  log(error: unknown): void {
    this.#server.config.logger.error((error as Error)?.stack ?? String(error));
  }

  #import<Module extends object>(path: string): Promise<Module> {
    const { ssr } = this.#server.environments;
    if (vite.isRunnableDevEnvironment(ssr)) return ssr.runner.import(path);
    throw new Error('Vite\'s "ssr" environment must be runnable.');
  }
}

/** Answers what Vite has no file for, as the built server would, and shows its errors. */
export async function serveApp(
  server: ViteDevServer,
  guards: Guards,
): Promise<{ middleware: Connect.NextHandleFunction; close(): Promise<void> }> {
  const app = new DevApp(server, guards);
  const hono = await importPeer('@hono/node-server', () => import('@hono/node-server'));
  const listener = hono.getRequestListener((request) => app.answer(request), {
    overrideGlobalObjects: false,
  });
  if (server.httpServer) {
    const { allowedHosts } = server.config.server;
    acceptSockets(
      server.httpServer,
      () => app.live(),
      async (request) => {
        if (!isAllowedHost(new URL(request.url).hostname, allowedHosts)) return 'cross-origin';
        return (await app.handler((error) => app.log(error))).admit(request);
      },
    );
  }
  return {
    close: () => app.close(),
    middleware(request, response) {
      // Vite has taken the base off.
      request.url = request.originalUrl ?? request.url;
      void listener(request, response);
    },
  };
}

/** Vite guards its requests in this way against DNS rebinding, but not others' sockets. */
function isAllowedHost(host: string, allowed: readonly string[] | true): boolean {
  const isLocal = /^[\d.]+$|^\[|(^|\.)localhost$/.test(host);
  return (
    isLocal ||
    allowed === true ||
    allowed.some((name) => (name[0] === '.' ? `.${host}`.endsWith(name) : host === name))
  );
}
