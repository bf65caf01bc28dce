import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isRunnableDevEnvironment, type Connect, type ViteDevServer } from 'vite';
import { handlerFor, type Guards } from '../../server/handler.js';
import { importPeer } from '../../server/peers.js';
import { overlayScript } from './overlay.js';
import { scanRoutes } from './scan.js';

async function answer(server: ViteDevServer, guards: Guards, request: Request): Promise<Response> {
  const { root, base, logger } = server.config;
  const { ssr } = server.environments;
  if (!isRunnableDevEnvironment(ssr))
    throw new Error('Vite\'s "ssr" environment must be runnable.');

  const errors: unknown[] = [];
  const onError = (error: unknown): void => {
    if (!errors.includes(error)) logger.error((error as Error)?.stack ?? String(error));
    errors.push(error);
  };
  let response = new Response('<!doctype html><title>Error</title><body>', {
    status: 500,
    headers: { 'content-type': 'text/html; charset=utf-8' },
  });
  try {
    // All is read anew for each request, so nothing can be out of date.
    const html = await readFile(join(root, 'index.html'), 'utf8');
    const document = await server.transformIndexHtml('/index.html', html);
    const files = scanRoutes(root, (path) => ssr.runner.import(path));
    response = await handlerFor(files, { ...guards, base, document, onError })(request);
  } catch (error) {
    onError(error);
  }

  const isPage = response.headers.get('content-type')?.startsWith('text/html');
  if (!errors.length || !isPage || !response.body) return response;
  return new Response((await response.text()) + overlayScript(errors[0], base), response);
}

/** Answers what Vite has no file for, as the built server would, and shows its errors. */
export async function devMiddleware(
  server: ViteDevServer,
  guards: Guards,
): Promise<Connect.NextHandleFunction> {
  const hono = await importPeer('@hono/node-server', () => import('@hono/node-server'));
  const listener = hono.getRequestListener((request) => answer(server, guards, request), {
    overrideGlobalObjects: false,
  });
  return (request, response) => {
    // Vite has taken the base off.
    request.url = request.originalUrl ?? request.url;
    void listener(request, response);
  };
}
