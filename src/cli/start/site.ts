import type { Context, Hono } from 'hono';
import { join } from 'node:path';
import { importPeer } from '../../peers/import-peer.js';
import type { AppManifest } from '../../vite/routes/manifest.js';
import { compress } from './compress.js';
import type { Handler } from './server-entry.js';
import { staticFiles } from './static-files.js';

const healthPath = '/healthz';

/** A standard request, which the adapter's is not, at the address that visitors see. */
function requestFor({ req }: Context, origin: string | undefined): Request {
  const { method, headers, body, signal } = req.raw;
  const url = new URL(req.url);
  const init = { method, headers, body, signal, duplex: 'half' };
  return new Request((origin ?? url.origin) + url.pathname + url.search, init);
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Serves the build in `outDir`: its files, and then its server or else its one page. */
export async function createSite(
  outDir: string,
  { base, hasServer, hashed, routes }: AppManifest,
  handle: Handler | undefined,
  origin: string | undefined,
): Promise<Hono> {
  const { Hono } = await importPeer('hono', () => import('hono'));
  const files = await staticFiles(join(outDir, 'client'), new Set(hashed));
  const site = new Hono().use(compress);

  if (!routes.some(({ pattern }) => base + pattern.slice(1) === healthPath)) {
    site.get(healthPath, (context) =>
      context.json({ status: 'ok' }, 200, { 'cache-control': 'no-store' }),
    );
  }

  site.all('*', async (context) => {
    const { pathname, search } = new URL(context.req.url);
    if (!pathname.startsWith(base)) {
      const isEntrance = pathname === '/' || `${pathname}/` === base;
      return isEntrance ? context.redirect(base + search, 307) : context.notFound();
    }

    const path = decode(pathname.slice(base.length));
    const isRead = ['GET', 'HEAD'].includes(context.req.method);
    const file = path.endsWith('/') ? `${path}index.html` : path;
    // Beside a server, index.html is only the shell that it fills.
    const isShell = hasServer && file === 'index.html';
    if (isRead && files.has(file) && !isShell) return files.send(context, file);

    // A script of an earlier release must not be answered with a page.
    if (/^assets\/.*\.(js|css|map|wasm)$/.test(path)) return context.notFound();
    if (handle) return handle(requestFor(context, origin));
    if (!isRead) return context.text('405 Method Not Allowed', 405, { allow: 'GET, HEAD' });
    return files.send(context, 'index.html');
  });

  return site;
}
