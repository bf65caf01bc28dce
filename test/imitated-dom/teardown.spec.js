// Node's timers outlive the DOM. The runner fails on an error that one of them throws afterwards.
import { defineAll } from 'tagwright/elements';
import { exercise, markups } from './every-tag.js';
import { same } from './support.js';

defineAll();

it('leaves tags at work as the DOM is taken down', async () => {
  const all = Object.values(markups);
  await Promise.all(all.map(exercise));
  same(document.querySelectorAll('main').length, all.length);
  // These have yet to render.
  document.body.insertAdjacentHTML('beforeend', all.join(''));
});
