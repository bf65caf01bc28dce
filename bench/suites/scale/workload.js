import { expectSame } from '../../page/expect.js';
import { microtasksDone } from '../../page/microtasks.js';

export const operations = {
  /** Nothing is timed here, so the set-up does the work. */
  async '500 cycles'({ contender, container }) {
    let mounted = 0;
    for (let cycle = 0; cycle < 500; cycle++) {
      container.innerHTML = contender.markup;
      await microtasksDone();
      if (contender.isMounted(container)) mounted++;
      container.replaceChildren();
      await microtasksDone();
    }
    return { step() {}, check: () => expectSame('The number of forms mounted', mounted, 500) };
  },
};
