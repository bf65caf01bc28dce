// Serves the sign-up page and receives its post. Run it with `node server.mjs`.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';

const dist = new URL('./', import.meta.resolve('tagwright/dist/tagwright.js'));
const MAX_BODY_BYTES = 10_000;

const escape = (text) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

async function readForm(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) {
    if ((size += chunk.length) > MAX_BODY_BYTES) return;
    chunks.push(chunk);
  }
  return new URLSearchParams(Buffer.concat(chunks).toString());
}

async function answer(request, onSignUp) {
  const [path] = request.url.split('?');
  if (request.method === 'POST' && path === '/signup') {
    const form = await readForm(request);
    if (!form) return [413, 'text/plain', `The form is over ${MAX_BODY_BYTES} bytes.`];
    onSignUp(form);
    const head =
      '<html lang="en"><meta name="color-scheme" content="light dark"><title>Welcome</title>';
    return [
      200,
      'text/html',
      `<!doctype html>${head}<h1>Welcome, ${escape(form.get('email') ?? '')}</h1>`,
    ];
  }

  if (path === '/')
    return [200, 'text/html', await readFile(new URL('index.html', import.meta.url))];
  const script = /^\/node_modules\/tagwright\/dist\/((?:chunks\/)?[\w-]+\.js(?:\.map)?)$/.exec(
    path,
  )?.[1];
  const code = script && (await readFile(new URL(script, dist)).catch(() => undefined));
  return code ? [200, 'text/javascript', code] : [404, 'text/plain', 'Not found'];
}

/** `headers` go with every answer, as a Content-Security-Policy would. */
export function createSignUpServer({ onSignUp, headers = {} }) {
  return createServer(async (request, response) => {
    const [status, type, body] = await answer(request, onSignUp).catch(() => [
      400,
      'text/plain',
      'Bad request',
    ]);
    response.writeHead(status, { ...headers, 'content-type': `${type}; charset=utf-8` }).end(body);
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const port = process.env.PORT ?? 3000;
  const server = createSignUpServer({
    onSignUp: (form) => console.log(`Signed up: ${form.get('email')}`),
  });
  server.listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
}
