// The planners alone. The package does not export them, so they come from the source.
import { END, INSERT, REMOVE, WORDS } from '../../../src/patcher/operations.ts';
import { planList } from '../../../src/patcher/list/plan.ts';
import { getDiffer, jsDiffer, runDiffer } from '../../../src/patcher/tree/differ.ts';
import { domTree } from '../../../src/patcher/tree/dom-tree.ts';
import { Encoding } from '../../../src/patcher/tree/encoder.ts';
import { expectSame } from '../../page/expect.js';
import { loop } from '../../page/loop.js';
import { seededRandom } from '../../page/random.js';
import { createFeed, toElement } from '../patch/feed.js';

/** Times `plan` over and over, and checks its last result. */
async function repeatedly(plan, check) {
  let result;
  const trial = await loop((times) => {
    for (let done = 0; done < times; done++) result = plan();
  });
  return { ...trial, check: () => check(result) };
}

/** The list that a plan leads to. */
function follow(plan, oldKeys, newKeys) {
  const keys = [];
  for (let at = 0; plan[at] !== END; at += WORDS) {
    const [code, first, count] = plan.slice(at, at + WORDS);
    if (code === REMOVE) continue;
    keys.push(...(code === INSERT ? newKeys : oldKeys).slice(first, first + count));
  }
  return keys;
}

export const moveAtRandom = (moves) => (keys) => {
  const random = seededRandom();
  const moved = keys.slice();
  for (let done = 0; done < moves; done++) {
    moved.splice(random(keys.length), 0, ...moved.splice(random(keys.length), 1));
  }
  return moved;
};

export const planChange = (change) => () => {
  const oldKeys = Array.from({ length: 1000 }, (_, index) => index);
  const newKeys = change(oldKeys);
  return repeatedly(
    () => planList(oldKeys, newKeys, -1),
    (plan) => expectSame('The order', follow(plan, oldKeys, newKeys).join(), newKeys.join()),
  );
};

/** The differ gets the records that `patch` would give it, which leave out most equal subtrees. */
export function diffPage() {
  const feed = createFeed(1);
  const root = toElement(feed.markup());
  feed.change();
  const { records, nodes, tokenCount } = new Encoding({
    tree: domTree(root),
    oldChildren: [...root.childNodes],
    newChildren: [...toElement(feed.markup()).childNodes],
  });
  const diffWith = (differ) => runDiffer(differ, records, nodes.length, tokenCount);
  return repeatedly(
    () => diffWith(getDiffer()),
    (plan) => {
      expectSame('Whether anything is planned', plan.length > 0, true);
      expectSame('The plan', plan.join(), diffWith(jsDiffer).join());
    },
  );
}
