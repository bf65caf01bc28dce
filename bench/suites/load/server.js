import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createSecureServer } from 'node:http2';
import { gzipSync } from 'node:zlib';

const checkout = new URL('../../../', import.meta.url);

/** Browsers speak HTTP/2 only over TLS. This holds a key and its certificate. */
function selfSigned() {
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout -';
  return execFileSync('openssl', request.split(' '), { stdio: ['ignore', 'pipe', 'ignore'] });
}

/** Serves `pages`, by path, and the checkout's scripts and styles, all gzipped. */
export async function serve(pages) {
  const pem = selfSigned();
  const bodies = new Map();
  const server = createSecureServer({ key: pem, cert: pem }, async ({ url }, response) => {
    const extension = /^(?:\/[\w@-][\w.@-]*)+\.(js|css)$/.exec(url)?.[1];
    if (!bodies.has(url)) {
      const body = extension ? await readFile(new URL(`.${url}`, checkout)) : pages[url];
      bodies.set(url, body && gzipSync(body, { level: 9 }));
    }
    if (!bodies.get(url)) return response.writeHead(404).end();
    const type = { js: 'text/javascript', css: 'text/css' }[extension] ?? 'text/html';
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' });
    response.end(bodies.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { origin: `https://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
