import { aTimeout, expect, fixtureSync } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import fc from 'fast-check';
import { repeat } from 'lit-html/directives/repeat.js';
import { batch, each, effect, html, nothing, patcher, render, signal } from 'tagwright';
import { uncaughtErrors } from '../support/errors.js';

const same = (item) => item;
const item = (text) => html`<li>${text}</li>`;
const range = (length) => Array.from({ length }, (_, index) => index);
const texts = (list) => [...list.children].map((child) => child.textContent);

function mount(template) {
  const container = fixtureSync('<ul></ul>');
  render(template, container);
  return container;
}

function countMoves(list, change) {
  const before = new Set(list.children);
  const observer = new MutationObserver(() => {});
  observer.observe(list, { childList: true });
  change();
  const added = observer.takeRecords().flatMap((record) => [...record.addedNodes]);
  observer.disconnect();
  return added.filter((node) => before.has(node)).length;
}

/** By the quadratic method, which shares nothing with the planners. */
function fewestMoves(from, to) {
  const sources = to.map((key) => from.indexOf(key)).filter((index) => index >= 0);
  const longest = [];
  for (const source of sources) {
    longest.push(1 + Math.max(0, ...longest.filter((_, at) => sources[at] < source)));
  }
  return sources.length - Math.max(0, ...longest);
}

const keyPool = [...range(12), -1, -2, 0.5, 2 ** 31, 2 ** 40, '1', '', 'a', null, Symbol('s'), {}];
const distinctLists = fc.array(fc.shuffledSubarray(keyPool), { minLength: 2, maxLength: 6 });
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 200 });

export function listSuite(backend) {
  describe(`each() planned in ${backend}`, () => {
    it('uses that back end', () => expect(patcher.backend).to.equal(backend));

    it('gives the right order, keeps nodes, and makes the fewest moves', () => {
      check(distinctLists, (lists) => {
        const keys = signal([]);
        const list = mount(each(keys, same, (key) => item(keyPool.indexOf(key))));
        for (const next of lists) {
          const previous = keys.value;
          const nodes = new Map(previous.map((key, at) => [key, list.children[at]]));
          const moves = countMoves(list, () => (keys.value = next));
          expect(texts(list)).to.eql(next.map((key) => String(keyPool.indexOf(key))));
          expect(next.every((key, at) => !nodes.has(key) || nodes.get(key) === list.children[at]))
            .to.be.true;
          expect(moves).to.equal(fewestMoves(previous, next));
        }
      });
    });

    it('loses no row to duplicate keys', () => {
      check(fc.array(fc.array(fc.nat(11)), { minLength: 2 }), (lists) => {
        const numbers = signal([]);
        const list = mount(each(numbers, (number) => [NaN, 1, 'b'][number % 3], item));
        for (const next of lists) {
          numbers.value = next;
          expect(texts(list)).to.eql(next.map(String));
        }
      });
    });

    it('handles nested lists and rows of none, one or several nodes', () => {
      const tree = fc.uniqueArray(fc.tuple(fc.nat(7), fc.uniqueArray(fc.nat(7))), {
        selector: ([id]) => id,
      });
      check(fc.array(tree, { minLength: 2, maxLength: 5 }), (trees) => {
        const groups = signal([]);
        const group = ([id, members]) => {
          const rows = each(members, same, (member) => item(`${id}.${member}`));
          return id % 2
            ? rows
            : html`<li>${id}</li>
                ${rows}
                <li>/${id}</li>`;
        };
        const list = mount(
          html`<li>first</li>
            ${each(groups, ([id]) => id, group)}
            <li>last</li>`,
        );
        for (const next of trees) {
          const nodes = new Map([...list.children].map((node) => [node.textContent, node]));
          groups.value = next;
          const expected = next.flatMap(([id, members]) => {
            const rows = members.map((member) => `${id}.${member}`);
            return id % 2 ? rows : [`${id}`, ...rows, `/${id}`];
          });
          expect(texts(list)).to.eql(['first', ...expected, 'last']);
          expect([...list.children].every((node) => (nodes.get(node.textContent) ?? node) === node))
            .to.be.true;
        }
      });
    });

    it('reorders 100,000 keys, and small lists after that', () => {
      const keys = signal(range(100_000));
      const list = document.createElement('ul');
      // WebKit looks for the nearest element at each insertion, which among bare text is quadratic.
      const row = (key) => (key % 100 ? `${key},` : html`<b>${key},</b>`);
      render(each(keys, same, row), list);
      const last = [...list.childNodes].findLast((node) => node instanceof Text);

      keys.value = [...keys.value.slice(-10), 'new', ...keys.value.slice(5, -10)];
      expect(list.textContent === `${keys.value.join()},`).to.be.true;
      expect(last.parentNode === list && last.data).to.equal('99999,');

      keys.value = [7, 6];
      expect(list.textContent).to.equal('7,6,');
    }).timeout(120_000);

    it('has as many nodes after 1,000 add-and-remove cycles as before', () => {
      const keys = signal([1, 2]);
      const list = mount(each(keys, same, item));
      const count = list.childNodes.length;
      for (const key of range(1000)) {
        keys.value = [2, `extra ${key}`, 1];
        keys.value = [1, 2];
      }
      expect(list.childNodes).to.have.length(count);
    });

    for (const hasMoveBefore of [true, false]) {
      it(`keeps focus and caret through reorders ${hasMoveBefore ? 'with' : 'without'} moveBefore`, async () => {
        const keys = signal(range(6));
        const root = fixtureSync('<div></div>').attachShadow({ mode: 'open' });
        if (!hasMoveBefore) root.moveBefore = undefined;
        render(
          each(keys, same, (key) => html`<p><input id=${key} /></p>`),
          root,
        );
        const input = root.getElementById('0');
        input.focus();
        await sendKeys({ type: 'ac' });
        await sendKeys({ press: 'ArrowLeft' });
        let blurs = 0;
        input.addEventListener('blur', () => blurs++);

        for (const order of fc.sample(fc.shuffledSubarray(range(6), { minLength: 6 }), {
          seed: 7,
          numRuns: 50,
        })) {
          keys.value = order;
          expect([...root.querySelectorAll('input')].map(({ id }) => +id)).to.eql(order);
        }
        await sendKeys({ type: 'b' });
        expect([input.value, blurs]).to.eql(['abc', 0]);

        keys.value = [3, 2, 1];
        expect([...root.querySelectorAll('input')].map(({ id }) => +id)).to.eql([3, 2, 1]);
      });
    }

    it('runs a row only when its item is replaced or a signal it read changes', () => {
      const [milk, tea] = [
        { id: 1, text: signal('Milk') },
        { id: 2, text: signal('Tea') },
      ];
      const todos = signal([milk]);
      const runs = [];
      const list = mount(
        each(
          todos,
          ({ id }) => id,
          ({ text }) => item(runs[runs.push(text.value) - 1]),
        ),
      );
      todos.value = [tea, milk];
      tea.text.value = 'Chai';
      todos.value = [{ id: 1, text: signal('Cream') }, tea];
      milk.text.value = 'Unused';
      expect(runs).to.eql(['Milk', 'Tea', 'Chai', 'Cream']);
      expect(texts(list)).to.eql(['Cream', 'Chai']);
    });

    it('runs a row that takes its index again when that changes', () => {
      const keys = signal(['a', 'b']);
      const list = mount(each(keys, same, (key, index) => item(key + index)));
      keys.value = ['b', 'a'];
      expect(texts(list)).to.eql(['b0', 'a1']);
    });

    it('runs every row again when the enclosing template is rendered', () => {
      let suffix = '!';
      const keys = signal(['a']);
      const row = (key) => item(key + suffix);
      const list = mount(each(keys, same, row));
      suffix = '?';
      render(each(keys, same, row), list);
      expect(texts(list)).to.eql(['a?']);
    });

    it('stops the bindings and effects of rows that are gone', () => {
      const label = signal('x');
      const keys = signal([1, 2, 3]);
      let effects = 0;
      const list = mount(
        each(keys, same, (key) => {
          effect(() => (effects++, () => effects--));
          return key === 1 ? label : item(label);
        }),
      );
      const [text, second] = [
        [...list.childNodes].find((node) => node.data === 'x'),
        list.children[0],
      ];
      keys.value = [3];
      label.value = 'y';
      expect([text.data, second.textContent, list.textContent, effects]).to.eql(['x', 'x', 'y', 1]);

      const third = list.children[0];
      render(nothing, list);
      label.value = 'z';
      keys.value = [4];
      expect([third.textContent, list.textContent, effects]).to.eql(['y', '', 0]);
    });

    it('takes turns with other content in one binding', () => {
      const list = mount(repeat([1, 2], same, item));
      for (const content of [
        each([3], same, item),
        [item(4), item(5)],
        each([6, 7], same, item),
        item(8),
      ]) {
        render(content, list);
        render(content, list);
      }
      expect(texts(list)).to.eql(['8']);
    });

    it('does not fail in a row that the same batch removes', async () => {
      const names = signal({ a: 'Ada', b: 'Bo' });
      const ids = signal(['a', 'b']);
      const list = mount(each(ids, same, (id) => item(names.value[id].toUpperCase())));
      const errors = await uncaughtErrors(() =>
        batch(() => {
          names.value = { a: 'Ada' };
          ids.value = ['a'];
        }),
      );
      expect([errors, texts(list)]).to.eql([[], ['ADA']]);
    });

    it('reports a row that throws, renders the others, and recovers', async () => {
      const words = signal(['a']);
      const list = mount(
        each(
          words,
          (_, index) => index,
          (word) => item(word.toUpperCase()),
        ),
      );
      const errors = await uncaughtErrors(() => (words.value = ['a', null, 'c']));
      expect(errors).to.have.length(1);
      expect(texts(list)).to.eql(['A', 'C']);
      words.value = ['a', 'b', 'c'];
      await aTimeout(0);
      expect(texts(list)).to.eql(['A', 'B', 'C']);
    });

    it('says what is wrong with its arguments', () => {
      expect(() => mount(each(5, same, item))).to.throw('needs an array');
      expect(() => mount(each([], item))).to.throw('each(items, key, row)');
      expect(() => mount(html`<p id=${each([], same, item)}></p>`)).to.throw('between tags');
    });
  });
}
