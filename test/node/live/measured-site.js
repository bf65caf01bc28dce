import { trace } from '@opentelemetry/api';
import { Registry } from 'prom-client';
import { html } from 'tagwright';
import { redirect } from 'tagwright/app';
import { memoryStore, persistent } from 'tagwright/live';
import { prometheus } from 'tagwright/server';
import { counter, eventually, liveSite } from './site.js';

export const boom = new Error('Boom');
export const fail = () => Promise.reject(boom);

export const routes = {
  'rooms/[id]': {
    load: ({ params }) => (params.id === 'broken' ? fail() : 1),
    action: ({ params }) => (params.id === 'broken' ? fail() : redirect('/')),
    default() {
      const note = persistent('note', '', { maxBytes: 9 });
      const write = async ({ target }) => {
        await new Promise(setImmediate);
        trace.getTracer('app').startSpan('query').end();
        note.value = target.value || Symbol();
      };
      return html`${note}<button id="write" @click=${write}></button
        ><button id="fail" @click=${fail}></button>`;
    },
  },
};

/** Does one of everything that is measured. */
export async function exercise(t) {
  const registry = new Registry();
  const options = { middleware: prometheus({ registry }), store: memoryStore(), maxDetached: 1 };
  const has = (line) => eventually(async () => (await registry.metrics()).includes(line));
  const { url, join } = await liveSite(t, { ...routes, index: { default: counter() } }, options);
  for (const id of ['4711', 'broken']) {
    await fetch(`${url}/rooms/${id}`);
    await fetch(`${url}/rooms/${id}`, {
      method: 'POST',
      body: new FormData(),
      redirect: 'manual',
    });
  }
  const client = await join('/rooms/4711');
  for (const value of ['short', 'far too long', '']) await client.click('write', { value });
  await client.click('fail');
  await client.call('gone');
  client.socket.send('nonsense');
  await has('state="detached"} 1');
  client.received = -1;
  await client.connect();
  await join('/rooms/4711', { origin: 'https://else.test' });

  const [old, evicted] = [await join(), await join()];
  evicted.cut();
  old.cut();
  await has('evictions_total{');
  const next = await liveSite(t, counter({ version: 2 }), { ...options, acceptStateLoss: true });
  await old.connect(`${next.url}/`);
  return registry.metrics();
}
