import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { patch } from 'tagwright';
import { getDiffer, jsDiffer } from '../../../src/patcher/tree/differ.ts';
import { member, outline, outlineOf } from './patch-outline.js';
import { mount, mutations, placed, show } from './patch-support.js';
import { pagePairs } from './patch-trees.js';

const settings = { seed: 7, numRuns: 200 };

/** The elements in `root` that `label` tells from all others. */
function bySoleLabel(elements, label) {
  const groups = Map.groupBy(elements, label);
  groups.delete(null);
  return new Map([...groups].flatMap(([name, [one, other]]) => (other ? [] : [[name, one]])));
}

/** Each element with an id of its own, and under it or the root, each child with a key of its own. */
function keyedIn(root) {
  const label = (name) => (element) =>
    element.hasAttribute(name) ? `${element.localName} ${element.getAttribute(name)}` : null;
  const plain = (elements) => [...elements].filter((element) => !element.hasAttribute('key'));
  const found = bySoleLabel(plain(root.querySelectorAll('[id]')), label('id'));
  for (const [name, parent] of [['root', root], ...found]) {
    const children = [...member(parent, 'children')];
    for (const [key, child] of bySoleLabel(children, label('key'))) {
      if (!child.hasAttribute('id')) found.set(`${name} > ${key}`, child);
    }
  }
  return found;
}

function longestIncreasing(numbers) {
  const lengths = [];
  for (const number of numbers) {
    lengths.push(1 + Math.max(0, ...lengths.filter((_, at) => numbers[at] < number)));
  }
  return Math.max(0, ...lengths);
}

export function patchSuite(backend) {
  describe(`patch, planned in ${backend}`, () => {
    it('uses that backend', () => {
      expect(getDiffer() === jsDiffer).to.equal(backend === 'js');
    });

    const ways = {
      text: show,
      'a node': (root, markup) => {
        const next = Object.assign(document.createElement('div'), { innerHTML: markup });
        patch(root, next);
        expect(outline(next)).to.deep.equal(outlineOf(markup));
      },
    };
    for (const [way, apply] of Object.entries(ways)) {
      it(`given ${way}, turns any page into any other and back, and keeps keyed nodes`, () => {
        const holder = mount();
        let kept = 0;
        const property = fc.property(pagePairs, ([first, second]) => {
          const root = Object.assign(document.createElement('div'), { innerHTML: first });
          holder.replaceChildren(root);
          for (const markup of [second, first]) {
            const before = keyedIn(root);
            apply(root, markup);
            expect(outline(root)).to.deep.equal(outlineOf(markup));
            for (const [name, element] of keyedIn(root)) {
              if (!before.has(name)) continue;
              expect(element === before.get(name), name).to.equal(true);
              kept++;
            }
            expect(mutations(root, () => apply(root, markup))).to.have.length(0);
          }
        });
        fc.assert(property, settings);
        expect(kept).to.be.above(200);
      });
    }

    it('makes the fewest moves, whatever text lies between the rows', () => {
      const root = mount();
      const orders = fc.shuffledSubarray([...Array(20).keys()]);
      const property = fc.property(orders, fc.constantFrom('', '\n'), (order, gap) => {
        const list = (keys) => keys.map((key) => `<p key=${key}>${key}</p>`).join(gap);
        root.innerHTML = list([...Array(20).keys()]);
        const moved = placed(root, () => show(root, list(order)));
        expect(root.innerHTML.replaceAll('"', '')).to.equal(list(order));
        expect(moved).to.have.length(order.length - longestIncreasing(order));
      });
      fc.assert(property, settings);
    });

    it('reverses and edits 50,000 nodes', () => {
      const keys = [...Array(12_500).keys()];
      const list = (word) => keys.map((key) => `<p key="${key}">${key}<b>${word}</b></p>`).join('');
      const root = Object.assign(document.createElement('div'), { innerHTML: list('old') });
      const first = root.firstChild;
      keys.reverse();
      show(root, list('new'));
      expect(root.innerHTML === list('new')).to.equal(true);
      expect(root.lastChild === first).to.equal(true);
    });
  });
}
