// What the examples' servers share: static files, a bounded body, and starting from the command line.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';

const dist = new URL('./', import.meta.resolve('tagwright/dist/tagwright.js'));
const MAX_BODY_BYTES = 100_000;

async function readForm(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) {
    if ((size += chunk.length) > MAX_BODY_BYTES) return;
    chunks.push(chunk);
  }
  return new URLSearchParams(Buffer.concat(chunks).toString());
}

async function answer(request, { folder, scripts = [], routes }) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  const route = routes[`${request.method} ${pathname}`];
  if (route) {
    const form = request.method === 'POST' ? await readForm(request) : searchParams;
    return form
      ? route(form, request)
      : [413, 'text/plain', `The form is over ${MAX_BODY_BYTES} bytes.`];
  }

  if (pathname === '/') return [200, 'text/html', await readFile(new URL('index.html', folder))];
  const packaged =
    /^\/node_modules\/tagwright\/dist\/((?:chunks\/)?[\w-]+(?:\.digested)?\.js(?:\.map)?)$/.exec(
      pathname,
    )?.[1];
  const file = packaged
    ? new URL(packaged, dist)
    : scripts.includes(pathname) && new URL(`.${pathname}`, folder);
  const code = file && (await readFile(file).catch(() => undefined));
  return code ? [200, 'text/javascript', code] : [404, 'text/plain', 'Not found'];
}

/**
 * Serves the page in `folder`, its `scripts`, and Tagwright. Each of `routes`, such as
 * `'POST /signup'`, returns a status, a type and a body. `headers` go with every answer.
 */
export function createExampleServer({ headers, ...site }) {
  return createServer(async (request, response) => {
    const [status, type, body] = await answer(request, site).catch((error) => {
      console.error(error);
      return [500, 'text/plain', 'The request could not be handled.'];
    });
    response.writeHead(status, { ...headers, 'content-type': `${type}; charset=utf-8` }).end(body);
  });
}

/** Starts the server if the module at `moduleUrl` was run from the command line. */
export function listenIfMain(moduleUrl, create) {
  if (process.argv[1] !== fileURLToPath(moduleUrl)) return;
  const server = create();
  server.listen(process.env.PORT ?? 3000, '127.0.0.1', () =>
    console.log(`http://127.0.0.1:${server.address().port}`),
  );
}
