import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { html } from 'tagwright';
import { attachLive, persistent } from 'tagwright/live';
import { Client } from './client.js';

export function counter(options) {
  return () => {
    const count = persistent('count', 0, options);
    return html`Count: ${count}<button id="add" @click=${() => count.value++}></button>`;
  };
}

/** Serves live pages until the test ends. `routes` may be just the function of the page at `/`. */
export async function liveSite(test, routes, { middleware, ...options } = {}) {
  const errors = [];
  const server = createServer((request, response) => response.end('The rest of the site'));
  const closings = [];
  server.on('connection', (socket) => closings.push(new Promise((end) => socket.on('close', end))));
  const live = await attachLive(server, {
    document: '<!doctype html><html lang="en"><title>Live</title><x-outlet></x-outlet>',
    routes: {
      ...(typeof routes === 'function' ? { index: { default: routes } } : routes),
      ...(middleware && { _middleware: { default: middleware } }),
    },
    onError: (error) => errors.push(error),
    ...options,
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const close = async () => {
    await live.close();
    server.close().closeAllConnections();
    // A socket that closed during a later test, under mocked timers, would leave its real timer set.
    await Promise.all(closings);
  };
  test.after(close);

  async function join(path = '/', headers) {
    const client = new Client(url + path, headers);
    await client.connect();
    return client;
  }
  return { url, errors, join, close, server };
}

export async function eventually(condition) {
  const signal = AbortSignal.timeout(30_000);
  while (!(await condition())) await sleep(10, undefined, { signal });
}
