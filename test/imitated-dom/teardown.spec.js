// Node's timers outlive the DOM. The runner fails on an error that one of them throws afterwards.
import { defineAll } from 'tagwright/elements';
import { exercise, markups } from './every-tag.js';
import { same } from './support.js';

defineAll();

it('leaves tags at work as the DOM is taken down', async () => {
  // Each twice: one copy is unmounted first, and the other left in the page.
  await Promise.all(
    Object.values(markups).flatMap((markup) => [exercise(markup), exercise(markup)]),
  );
  const pages = [...document.querySelectorAll('main')];
  same(pages.length, Object.keys(markups).length * 2);
  for (const page of pages.filter((_, at) => at % 2)) page.remove();
  // These have yet to render, and to load what they need on demand.
  document.body.insertAdjacentHTML('beforeend', Object.values(markups).join(''));
});
