// One of several servers. Each session counts its own clicks, and some for everyone too.
import { createServer } from 'node:http';
import { html } from 'tagwright';
import { attachLive, persistent, redisStore, shared } from 'tagwright/live';

const [name, url] = process.argv.slice(2);

function page() {
  const count = persistent('count', 0);
  const total = shared('total', 0);
  function addBoth() {
    count.value++;
    total.update((sum) => sum + 1);
  }
  return html`<p>Machine ${name}</p>
    <p>Count: ${count}</p>
    <p>Total: ${total}</p>
    <button id="add" @click=${() => count.value++}>Increment</button>
    <button id="both" @click=${addBoth}>Both</button>
    <input aria-label="Note" />`;
}

const server = createServer();
await attachLive(server, {
  document: '<!doctype html><html lang="en"><title>Live</title><x-outlet></x-outlet>',
  routes: { index: { default: page } },
  store: redisStore({ url }),
  eventsPerSecond: 1000,
});
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
