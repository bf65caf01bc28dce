import { aTimeout, expect, fixtureSync } from '@open-wc/testing';
import { cache } from 'lit-html/directives/cache.js';
import { guard } from 'lit-html/directives/guard.js';
import { keyed } from 'lit-html/directives/keyed.js';
import { ref } from 'lit-html/directives/ref.js';
import { repeat } from 'lit-html/directives/repeat.js';
import { until } from 'lit-html/directives/until.js';
import { computed, each, html, nothing, render, signal, svg } from 'tagwright';
import { isCollected } from '../support/garbage.js';

const same = (item) => item;
const bold = (text) => html`<b>${text}</b>`;
const wrappers = {
  cache: (value) => cache(html`${value}`),
  guard: (value) => guard([], () => value),
  keyed: (value) => keyed(1, value),
  until: (value) => until(Promise.resolve(value), 'Loading'),
  repeat: (value) => repeat([value], () => 0, same),
  signal: (value) => signal(value),
};

describe("each among lit-html's directives", () => {
  for (const [name, wrap] of Object.entries(wrappers)) {
    const places = {
      inside: (items, row) => wrap(each(items, same, row)),
      around: (items, row) => each(items, same, (item) => wrap(row(item))),
    };
    for (const [place, list] of Object.entries(places)) {
      it(`follows its signals ${place} ${name}, and lets go of them`, async () => {
        const box = fixtureSync('<div></div>');
        const [items, mark] = [signal(['a', 'b']), signal('.')];
        let reads = 0;
        const shown = computed(() => (reads++, mark.value));
        for (let pass = 0; pass < 2; pass++) {
          render(
            list(items, (item) => html`<b>${item}${shown}</b>`),
            box,
          );
          await aTimeout(0);
        }
        items.value = ['c', 'b', 'a'];
        await aTimeout(0);
        mark.value = '!';
        expect(box.textContent).to.equal('c!b!a!');

        render(nothing, box);
        reads = 0;
        mark.value = '?';
        items.value = ['d'];
        expect([box.textContent, reads]).to.eql(['', 0]);
      });
    }
  }

  it('leaves the content alone that took the place of guard() around a signal or a list', () => {
    const text = signal('a');
    const boxes = [text, each([1], same, () => text.value)].map((value) => {
      const box = fixtureSync('<div></div>');
      render(
        guard([], () => value),
        box,
      );
      render(['other'], box);
      return box;
    });
    text.value = 'b';
    expect(boxes.map((box) => box.textContent)).to.eql(['other', 'other']);
  });

  it('makes its rows anew when keyed() around it gets another key', () => {
    const box = fixtureSync('<div></div>');
    const rowFor = (key) => (render(keyed(key, each(['a'], same, bold)), box), box.children[0]);
    const first = rowFor(1);
    expect([rowFor(1) === first, rowFor(2) === first, box.textContent]).to.eql([true, false, 'a']);
  });

  it('catches up on return from the cache', () => {
    const box = fixtureSync('<div></div>');
    const items = signal(['a']);
    const list = html`${each(items, same, bold)}`;
    render(cache(list), box);
    const [row] = box.children;
    render(cache(bold('away')), box);
    items.value = ['b', 'a'];
    render(cache(list), box);
    expect([box.textContent, box.children[1] === row]).to.eql(['ba', true]);
  });

  it('clears the ref of a removed row, which is then collected', async () => {
    const box = fixtureSync('<div></div>');
    const [items, title] = [signal(['a']), signal('')];
    let row;
    render(
      each(items, same, () => html`<b title=${title} ${ref((node) => (row = node))}></b>`),
      box,
    );
    const weak = new WeakRef(row);
    items.value = [];
    expect([row, await isCollected(weak), title.value]).to.eql([undefined, true, '']);
  });

  it('works in SVG and in tables', () => {
    const box = fixtureSync('<div></div>');
    const items = signal([1, 2]);
    const dots = each(items, same, (item) => svg`<circle r=${item} />`);
    const rows = each(
      items,
      same,
      (item) =>
        html`<tr>
          <td>${item}</td>
        </tr>`,
    );
    render(
      html`<svg>${dots}</svg>
        <table>
          <tbody>
            ${rows}
          </tbody>
        </table>`,
      box,
    );
    items.value = [3, 2, 1];
    expect([...box.querySelectorAll('circle')].map(({ r }) => r.baseVal.value)).to.eql([3, 2, 1]);
    expect([...box.querySelector('tbody').rows].map((row) => row.textContent.trim())).to.eql([
      '3',
      '2',
      '1',
    ]);
  });
});
