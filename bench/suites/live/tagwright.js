import { each, html, signal } from '../../../dist/lib/src/index.js';
import { attachLive, persistent, redisStore } from '../../../dist/lib/src/live/index.js';

function page() {
  const count = persistent('count', 0);
  const tasks = signal(Array.from({ length: 20 }, (_, id) => ({ id, title: `Task ${id}` })));
  const remove = (task) => (tasks.value = tasks.value.filter((other) => other !== task));
  const row = (task) =>
    html`<li>${task.title} <button @click=${() => remove(task)}>Remove</button></li>`;
  return html`<button @click=${() => count.value++}>Increment</button>
    <p>Count: ${count}</p>
    <ul>
      ${each(tasks, ({ id }) => id, row)}
    </ul>`;
}

export const attach = (server, url) =>
  attachLive(server, {
    document: '<!doctype html><title>Live</title><x-outlet></x-outlet>',
    routes: { index: { default: page } },
    store: url ? redisStore({ url }) : undefined,
  });
