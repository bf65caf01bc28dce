// Node's timers outlive the DOM. The runner fails on an error that one of them throws afterwards.
import { defineAll } from 'tagwright/elements';
import { tearDown } from './environment.js';
import { exercise, markups } from './every-tag.js';
import { same, settle } from './support.js';

defineAll();

it('leaves tags at work as the DOM is taken down', async ({ mock }) => {
  const all = Object.values(markups);
  await Promise.all(all.map(exercise));
  same(document.querySelectorAll('main').length, all.length);
  // These have yet to render.
  document.body.insertAdjacentHTML('beforeend', all.join(''));
  mock.method(console, 'error');
  await tearDown();
  await settle();
  same(
    console.error.mock.calls.map((call) => String(call.arguments[0])),
    [],
  );
});
