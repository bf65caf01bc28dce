import type { Context } from 'hono';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { importPeer } from '../../peers/import-peer.js';
import { filesBelow } from '../paths.js';

export interface StaticFiles {
  has(path: string): boolean;
  /** Answers with the file at `path`, which `has` must have found. */
  send(context: Context, path: string): Promise<Response>;
}

const isHidden = (path: string): boolean => /(^|\/)\./.test(path.replace(/^\.well-known\//, ''));

/** From the content, since some hosts give every file of every release the same date. */
async function etagOf(file: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file)) hash.update(chunk);
  return `"${hash.digest('base64url').slice(0, 22)}"`;
}

const lists = (header: string | undefined, etag: string): boolean =>
  header?.split(',').some((each) => ['*', etag, `W/${etag}`].includes(each.trim())) ?? false;

/** The files in `folder`. They are listed once, so no URL is ever made into a path. */
export async function staticFiles(folder: string, hashed: Set<string>): Promise<StaticFiles> {
  const { serveStatic } = await importPeer(
    '@hono/node-server',
    () => import('@hono/node-server/serve-static'),
  );
  const paths = new Set(filesBelow(folder).filter((path) => !isHidden(path)));
  const etags = new Map<string, string>();

  return {
    has: (path) => paths.has(path),

    async send(context, path) {
      const file = join(folder, path);
      const headers: Record<string, string> = { 'x-content-type-options': 'nosniff' };
      if (hashed.has(path)) {
        headers['cache-control'] = 'public, max-age=31536000, immutable';
      } else {
        if (!etags.has(path)) etags.set(path, await etagOf(file));
        headers['cache-control'] = 'no-cache';
        headers.etag = etags.get(path)!;
        if (lists(context.req.header('if-none-match'), headers.etag)) {
          return context.body(null, 304, headers);
        }
      }

      const onFound = (): void => {
        for (const [name, value] of Object.entries(headers)) context.header(name, value);
      };
      const response = await serveStatic({ path: file, onFound })(context, async () => {});
      return response ?? context.notFound();
    },
  };
}
