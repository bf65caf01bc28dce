import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const mediaTypes = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves the files of `folder` under the path `base` and nothing else, as a static host does. */
export function createStaticServer(folder, base = '/') {
  return createServer(async ({ url }, response) => {
    const path = new URL(url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const body =
      path.startsWith(base) &&
      (await readFile(join(folder, path.slice(base.length))).catch(() => undefined));
    if (body)
      response
        .setHeader('content-type', mediaTypes[extname(path)] ?? 'application/octet-stream')
        .end(body);
    else response.writeHead(404).end();
  });
}
