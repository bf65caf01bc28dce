import { expectSame } from '../../page/expect.js';
import { createFeed, toElement } from './feed.js';

/** `convert` makes the argument of the contender's `method` from the new markup, off the clock. */
function patchBy(method, convert) {
  return ({ contender, container, scale }) => {
    const feed = createFeed(scale);
    const root = container.appendChild(toElement(feed.markup()));
    const articles = [...root.querySelectorAll('article')];
    const ids = articles.map(({ id }) => id);
    let next;
    return {
      steps: 5,
      ready() {
        feed.change();
        next = convert(feed.markup());
      },
      step: () => contender[method](root, next),
      check() {
        expectSame('Whether the markup is right', root.innerHTML === feed.markup(), true);
        const lost = ids.filter((id, index) => document.getElementById(id) !== articles[index]);
        expectSame('The number of articles that lost their element', lost.length, 0);
      },
    };
  };
}

export const operations = {
  'given a node': patchBy('patchToNode', toElement),
  'given text': patchBy('patchToText', String),
};
