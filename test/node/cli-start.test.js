import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { folderOf, runCli, serveCli, spawnCli } from '../e2e/support/cli.js';
import { freePort } from '../../scripts/free-port.mjs';
import { listen } from '../e2e/support/pages.js';

const script = `console.log(${JSON.stringify('long enough to compress '.repeat(100))});`;

/** A server whose slow answers end when a line arrives on its standard input. */
const serverEntry = `
  import { once } from 'node:events';
  const released = () => (console.log('waiting'), once(process.stdin, 'data'));

  export default async (request) => {
    const { pathname } = new URL(request.url);
    if (pathname === '/throws') throw new Error('a secret');
    if (pathname === '/slow') return released().then(() => new Response('finished'));
    if (pathname === '/stream') {
      const parts = (async function* () { yield 'first'; await released(); yield 'second'; })();
      const body = ReadableStream.from(parts).pipeThrough(new TextEncoderStream());
      return new Response(body, { headers: { 'content-type': 'text/html' } });
    }
    if (pathname === '/abandoned') {
      console.log('waiting');
      await once(request.signal, 'abort');
      console.log('aborted');
    }
    const { url, method } = request;
    const headers = [['set-cookie', 'a=1'], ['set-cookie', 'b=2']];
    return Response.json({ url, method, body: await request.text(), mode: process.env.NODE_ENV }, { headers });
  };`;

const attaching = (close) => `${serverEntry}
  export function attach(server) {
    server.on('upgrade', (request, socket) =>
      socket.write('HTTP/1.1 101 Switching Protocols\\r\\nConnection: upgrade\\r\\nUpgrade: test\\r\\n\\r\\n'));
    return { async close() { ${close} } };
  }`;

/** A folder that holds a build, with `server` as its server entry. */
function builtApp(test, { server, ...manifest } = {}) {
  return folderOf(test, {
    'package.json': '{ "type": "module" }',
    'dist/app.json': JSON.stringify({
      format: 1,
      base: '/',
      hasServer: Boolean(server),
      shared: [],
      hashed: ['assets/app-1a2b.js'],
      routes: [],
      ...manifest,
    }),
    'dist/client/index.html': 'the shell',
    'dist/client/assets/app-1a2b.js': script,
    'dist/client/assets/logo.txt': 'not hashed',
    'dist/client/grüße 100%.txt': 'hallo',
    'dist/client/.env': 'private',
    'dist/client/.well-known/security.txt': 'contact',
    ...(server && { 'dist/server/index.js': server }),
  });
}

const start = (test, build, ...flags) =>
  serveCli(test, ['start', ...flags], { cwd: builtApp(test, build) });
const bodyOf = async (url) => (await fetch(url)).text();

describe('tagwright start', { concurrency: 2 }, () => {
  it('serves files on loopback', async (test) => {
    const { origin } = await start(test);
    assert.match(origin, /^http:\/\/127\.0\.0\.1:/);

    await test.test('hashed ones for ever', async () => {
      const { headers } = await fetch(`${origin}/assets/app-1a2b.js`);
      assert.equal(headers.get('cache-control'), 'public, max-age=31536000, immutable');
      assert.match(headers.get('content-type'), /^text\/javascript/);
    });

    await test.test('others until they change', async () => {
      const { headers } = await fetch(`${origin}/assets/logo.txt`);
      assert.equal(headers.get('cache-control'), 'no-cache');
      const again = (etag) =>
        fetch(`${origin}/assets/logo.txt`, { headers: { 'if-none-match': etag } });
      assert.equal((await again(headers.get('etag'))).status, 304);
      assert.equal((await again('"older"')).status, 200);
    });

    await test.test('compressed as the client allows', async () => {
      for (const [accepted, used] of [
        ['gzip, br', 'br'],
        ['br;q=0, GZIP', 'gzip'],
        ['identity', null],
      ]) {
        const response = await fetch(`${origin}/assets/app-1a2b.js`, {
          headers: { 'accept-encoding': accepted },
        });
        assert.equal(response.headers.get('content-encoding'), used);
        assert.equal(response.headers.get('vary'), 'Accept-Encoding');
        assert.equal(await response.text(), script);
      }
    });

    await test.test('in part, or only their headers', async () => {
      const part = await fetch(`${origin}/assets/app-1a2b.js`, { headers: { range: 'bytes=0-6' } });
      assert.deepEqual([part.status, await part.text()], [206, 'console']);
      const head = await fetch(`${origin}/assets/logo.txt`, { method: 'HEAD' });
      assert.deepEqual([head.status, head.headers.get('content-length')], [200, '10']);
    });

    await test.test('by any name, but only those of the client folder', async () => {
      assert.equal(await bodyOf(`${origin}/${encodeURIComponent('grüße 100%.txt')}`), 'hallo');
      assert.equal(await bodyOf(`${origin}/.well-known/security.txt`), 'contact');
      for (const path of ['.env', '..%2Fapp.json', '%', 'any/page']) {
        assert.equal(await bodyOf(`${origin}/${path}`), 'the shell', path);
      }
    });

    await test.test('with no page for a script that is gone, or for a post', async () => {
      assert.equal((await fetch(`${origin}/assets/app-0000.js`)).status, 404);
      assert.equal((await fetch(origin, { method: 'POST' })).status, 405);
    });

    await test.test('beside a health route', async () => {
      const response = await fetch(`${origin}/healthz`);
      assert.deepEqual(await response.json(), { status: 'ok' });
      assert.equal(response.headers.get('cache-control'), 'no-store');
    });
  });

  it('hands every other request to the server entry', async (test) => {
    const server = await start(test, { server: serverEntry });
    const { origin } = server;
    const response = await fetch(`${origin}/?a=1`, { method: 'POST', body: 'sent' });
    assert.deepEqual(await response.json(), {
      url: `${origin}/?a=1`,
      method: 'POST',
      body: 'sent',
      mode: 'production',
    });
    assert.deepEqual(response.headers.getSetCookie(), ['a=1', 'b=2']);
    assert.notEqual(await bodyOf(`${origin}/index.html`), 'the shell');

    await test.test('logs what it throws, and does not send it', async () => {
      const failed = await fetch(`${origin}/throws`);
      assert.equal(failed.status, 500);
      assert.doesNotMatch(await failed.text(), /secret/);
      await server.printed(/a secret/);
    });

    await test.test('aborts a request whose visitor has left', async () => {
      const leaving = new AbortController();
      fetch(`${origin}/abandoned`, { signal: leaving.signal }).catch(() => {});
      await server.printed(/waiting/);
      leaving.abort();
      await server.printed(/aborted/);
    });
  });

  for (const encoding of ['br', 'gzip']) {
    it(`sends the start of a page before its end exists, in ${encoding}`, async (test) => {
      const { origin, child } = await start(test, { server: serverEntry });
      const { headers, body } = await fetch(`${origin}/stream`, {
        headers: { 'accept-encoding': encoding },
      });
      assert.equal(headers.get('content-encoding'), encoding);
      const reader = body.pipeThrough(new TextDecoderStream()).getReader();
      assert.equal((await reader.read()).value, 'first');
      child.stdin.write('\n');
      assert.equal((await reader.read()).value, 'second');
    });
  }

  it("leaves /healthz to a route of the app's own", async (test) => {
    const routes = [{ pattern: '/healthz', rendering: 'endpoint', files: [] }];
    const { origin } = await start(test, { server: serverEntry, routes });
    assert.match(await bodyOf(`${origin}/healthz`), /"method":"GET"/);
  });

  it('serves under a base path', async (test) => {
    const { origin } = await start(test, { base: '/shop/' });
    assert.equal((await fetch(`${origin}/?a=1`)).url, `${origin}/shop/?a=1`);
    assert.equal(await bodyOf(`${origin}/shop/assets/logo.txt`), 'not hashed');
    assert.equal((await fetch(`${origin}/assets/logo.txt`)).status, 404);
    assert.equal((await fetch(`${origin}/healthz`)).status, 200);
  });

  it('reads PORT and ORIGIN, and lets a flag override HOST', async (test) => {
    const env = {
      PORT: ` ${await freePort()} `,
      HOST: 'no such host',
      ORIGIN: 'https://shop.example/',
    };
    const cwd = builtApp(test, { server: serverEntry });
    const server = spawnCli(['start', '--host', '127.0.0.1', '--cwd', cwd], { env });
    test.after(() => server.stop());
    await server.printed(/Listening/);
    const response = await fetch(`http://127.0.0.1:${Number(env.PORT)}//a?b`);
    assert.equal((await response.json()).url, 'https://shop.example//a?b');
  });

  it('says why it cannot start', async (test) => {
    const { port } = new URL(await listen(test, createServer()));
    for (const [build, message] of [
      [{}, new RegExp(`^Port ${port} is in use`)],
      [{ format: 2 }, /^Another version of Tagwright/],
      [{ server: 'throw new Error("No DATABASE_URL")' }, /failed to load: No DATABASE_URL/],
    ]) {
      const { code, stderr } = await runCli(['start', '-p', port], { cwd: builtApp(test, build) });
      assert.match(stderr, message);
      assert.equal(code, 1);
    }
  });
});

describe('stopping tagwright start', { concurrency: 2 }, () => {
  for (const signal of ['SIGTERM', 'SIGINT']) {
    it(`finishes a request after ${signal}, takes no new one, and exits with 0`, async (test) => {
      const server = await start(test, { server: serverEntry }, '--shutdown-timeout', '600');
      const unused = connect(new URL(server.origin).port, '127.0.0.1').on('error', () => {});
      await once(unused, 'connect');
      const answered = once(request(`${server.origin}/slow`).end(), 'response');
      await server.printed(/waiting/);

      server.child.kill(signal);
      await server.printed(/Stopping/);
      await assert.rejects(fetch(`${server.origin}/healthz`));
      server.child.stdin.write('\n');
      const [response] = await answered;
      assert.deepEqual([await text(response), response.headers.connection], ['finished', 'close']);
      assert.equal((await server.ended).code, 0);
    });
  }

  it('cuts off a request that outlasts the timeout, and exits with 1', async (test) => {
    const server = await start(test, { server: serverEntry }, '--shutdown-timeout', '0.05');
    const failed = assert.rejects(fetch(`${server.origin}/slow`));
    await server.printed(/waiting/);
    const { code, stderr } = await server.stop();
    assert.deepEqual([code, stderr], [1, 'Requests cut off after 0.05 s: 1.\n']);
    await failed;
  });

  it('lets the entry attach to the server, and waits for it to close', async (test) => {
    const server = await start(test, {
      server: attaching(`await released(); console.log('closed');`),
    });
    const headers = { connection: 'upgrade', upgrade: 'test' };
    const [response, socket] = await once(request(server.origin, { headers }).end(), 'upgrade');
    socket.on('error', () => {});
    assert.equal(response.statusCode, 101);

    server.child.kill();
    await server.printed(/waiting/);
    server.child.stdin.write('\n');
    const { code, stdout } = await server.ended;
    assert.match(stdout, /closed/);
    assert.equal(code, 0);
  });

  for (const [close, message] of [
    ['await released();', /had not closed after 0.05 s/],
    ['throw new Error("The store is gone.");', /The store is gone/],
  ]) {
    it(`exits with 1 if closing does this: ${close}`, async (test) => {
      const server = await start(test, { server: attaching(close) }, '--shutdown-timeout', '0.05');
      const { code, stderr } = await server.stop();
      assert.match(stderr, message);
      assert.equal(code, 1);
    });
  }
});
