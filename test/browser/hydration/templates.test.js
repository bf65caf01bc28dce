import { expect, fixture } from '@open-wc/testing';
import { createRef } from 'lit-html/directives/ref.js';
import { html, nothing, render, signal } from 'tagwright';
import { hydrate } from 'tagwright/hydrate';
import { until } from '../support/time.js';
import { serverMarkup, settle, show } from './support/page.js';
import { pages } from './support/pages.js';

const markupOf = ({ innerHTML }) => innerHTML.replace(/<!--.*?-->|\n */g, '');
const textsOf = (root, selector) => [...root.querySelectorAll(selector)].map((e) => e.textContent);

function changesDuring(root, action) {
  const observer = new MutationObserver(() => {});
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  action();
  return observer.takeRecords().map(({ type, attributeName }) => attributeName ?? type);
}

for (const [renderer, options] of [
  ['tagwright/server', {}],
  ['@lit-labs/ssr', { byLit: true }],
]) {
  describe(`hydrate(), on markup from ${renderer},`, () => {
    const data = { text: 'One', title: 'Title', isHidden: false };

    it('writes nothing where the server was right', async () => {
      const page = await show('bindings', data, options);
      expect(changesDuring(page.root, page.hydrate)).to.eql([]);
    });

    it('sets properties, listeners and refs, and leaves the container to render()', async () => {
      const page = await show('bindings', data, options);
      const [item, element, clicks] = [{}, createRef(), []];
      page.hydrate({ ...data, item, element, onClick: () => clicks.push('click') });
      page.find('button').click();
      expect(page.find('button').item).to.equal(item);
      expect(element.value === page.find('button')).to.equal(true);
      expect(clicks).to.eql(['click']);

      render(pages.bindings({ text: 'Three', isHidden: true }), page.root);
      expect(textsOf(page.root, 'h1[hidden]:not([title]), b, text[x="5"], td')).to.eql(
        Array(4).fill('Three'),
      );
      expect(page.lost()).to.eql([]);
    });

    it('corrects text and attributes in place', async () => {
      const page = await show('bindings', { ...data, isHidden: true }, options);
      page.hydrate({ text: 'Two', isHidden: false });
      expect(markupOf(page.root)).to.include('<h1 class="a Two ">Two</h1>');
      expect(page.find('tr').title).to.equal('Two');
      expect(page.lost()).to.eql([]);
    });

    it('follows signals, until its part is disconnected', async () => {
      const page = await show('signals', { text: 'One' }, options);
      const [text, view] = [signal('One'), signal(nothing)];
      const part = page.hydrate({ text, view });
      text.value = 'Two';
      view.value = html`<hr />`;
      part.setConnected(false);
      text.value = 'Three';
      expect(markupOf(page.root)).to.equal('<p title="Two" class="a Two">Two</p><hr>');
      expect(page.lost()).to.eql([]);
    });

    it('keeps the rows of each(), and then moves, adds and removes them by key', async () => {
      const page = await show('list', { items: ['a', 'b', 'c'] }, options);
      const [a, , c] = page.root.querySelectorAll('li');
      const items = signal(['a', 'b', 'c']);
      expect(changesDuring(page.root, () => page.hydrate({ items }))).to.eql([]);
      items.value = ['c', 'd', 'a'];
      const rows = [...page.root.querySelectorAll('li')];
      expect(textsOf(page.root, 'li')).to.eql(['c', 'd', 'a']);
      expect([rows.indexOf(c), rows.indexOf(a)]).to.eql([0, 2]);
      items.value = [];
      expect(page.root.innerHTML).to.equal(
        (await show('list', { items: [] }, options)).root.innerHTML,
      );
    });

    it("hands the nodes to lit-html's directives", async () => {
      const first = { items: ['a', 'b'], isOn: true };
      const page = await show('directives', first, options);
      expect(changesDuring(page.root, page.hydrate)).to.eql([]);
      render(pages.directives({ items: ['b', 'a'], isOn: false }), page.root);
      expect(page.find('ul').matches('.off:not(.on, [title])')).to.equal(true);
      expect(page.find('ul').style.color).to.equal('blue');
      expect(textsOf(page.root, 'li, b, i')).to.eql(['b', 'a', 'Off']);
      render(pages.directives(first), page.root);
      expect(page.lost()).to.eql([]);
    });
  });
}

describe('hydrate()', () => {
  const plain = ['', null, 0, 'Text', true, { b: 'Bold' }, { i: { b: 1 } }, [], ['a', { b: 'b' }]];
  const rows = [{ b: 'a' }, 'b', { signal: { i: 'c' } }, { each: [{ b: 'd' }] }, { trusted: 'e' }];
  const specs = [
    ...plain,
    { trusted: 'Markup' },
    { unsafe: 'Markup' },
    ...['each', 'repeat'].flatMap((kind) => [[], [{ b: 'a' }], rows].map((of) => ({ [kind]: of }))),
    ...['signal', 'cache', 'keyed', 'guard'].flatMap((kind) =>
      ['Text', { b: 'Bold' }, { repeat: rows }, { each: rows }].map((of) => ({ [kind]: of })),
    ),
  ];

  function freshMarkup(spec) {
    const container = document.createElement('div');
    render(pages.content(spec), container);
    return markupOf(container);
  }

  for (const spec of specs) {
    it(`keeps the nodes of ${JSON.stringify(spec)}`, async () => {
      const page = await show('content', spec);
      page.hydrate();
      expect(page.lost()).to.eql([]);
      expect(markupOf(page.root)).to.equal(freshMarkup(spec));
    });
  }

  it('mends any one of those that the server rendered as any other, and nothing around it', async () => {
    const holder = await fixture('<div></div>');
    for (const onServer of specs) {
      for (const [at, inBrowser] of specs.entries()) {
        const name = JSON.stringify({ onServer, inBrowser });
        const root = document.createElement('div');
        holder.replaceChildren(root);
        root.innerHTML = serverMarkup('content', onServer);
        const around = [...root.children];
        hydrate(pages.content(inBrowser), root);
        expect(markupOf(root), name).to.equal(freshMarkup(inBrowser));
        expect(
          around.every(({ isConnected }) => isConnected),
          name,
        ).to.equal(true);

        const next = specs[(at * 7 + 3) % specs.length];
        render(pages.content(next), root);
        expect(markupOf(root), `${name}, then ${JSON.stringify(next)}`).to.equal(freshMarkup(next));
      }
    }
  });

  it('renders afresh the one template whose markup the parser rearranged', async () => {
    const page = await show('repaired', { text: 'One' });
    const heading = page.find('h1');
    page.hydrate();
    expect(markupOf(page.root)).to.equal('<h1>One</h1><p><div>One</div></p>');
    expect(heading.isConnected).to.equal(true);
  });

  it('leaves alone what an extension has added', async () => {
    const page = await show('bindings', { text: 'One' });
    page.find('h1').before(document.createElement('ins'));
    page.hydrate({ text: 'Two' });
    expect(textsOf(page.root, 'ins, h1, td')).to.eql(['', 'Two', 'Two']);
    expect(page.lost()).to.eql([]);
  });

  it('replaces text that a translator has rewritten', async () => {
    const page = await show('content', 'One');
    page.find('div').childNodes[1].replaceWith(document.createElement('font'));
    page.hydrate();
    expect(markupOf(page.find('div'))).to.equal('One');
  });

  it('binds the text of a textarea', async () => {
    const page = await show('rawText', { text: 'One' });
    page.hydrate();
    render(pages.rawText({ text: 'Two' }), page.root);
    expect(textsOf(page.root, 'textarea, p[title=Two]')).to.eql(['Two', 'Two']);
    expect(page.lost()).to.eql([]);
  });

  it('does not reload a frame', async () => {
    const page = await show('frame', { source: '/echo' });
    expect(changesDuring(page.root, page.hydrate)).to.eql([]);
  });

  it("shows the server's nodes until an async directive has something", async () => {
    const page = await show('stream');
    page.hydrate({
      items: (async function* () {
        await settle();
        yield* ['a', 'b'];
      })(),
    });
    expect(page.root.textContent).to.equal('Waiting');
    await until(() => page.root.textContent === 'ab');
  });

  it('keeps what the server had to wait for', async () => {
    const page = await show('promised');
    page.hydrate({ isBrowser: true });
    expect(page.lost()).to.eql([]);
  });

  it('replaces content that has no markers', async () => {
    const root = await fixture('<div><p>Loading</p></div>');
    hydrate(html`<b>Done</b>`, root);
    expect(markupOf(root)).to.equal('<b>Done</b>');
  });

  it('updates when it is called again', async () => {
    const page = await show('content', { b: 'One' });
    page.hydrate();
    page.hydrate({ b: 'Two' });
    expect(page.find('b').textContent).to.equal('Two');
    expect(page.lost()).to.eql([]);
  });

  it('takes the options of render()', async () => {
    const root = await fixture('<div></div>');
    const data = { text: 'One' };
    root.innerHTML = `${serverMarkup('content', 'Other')}${serverMarkup('bindings', data)}<hr>`;
    const [host, hosts, button] = [{}, [], root.querySelector('button')];
    function onClick() {
      hosts.push(this);
    }
    hydrate(pages.bindings({ ...data, onClick }), root, { host, renderBefore: root.lastChild });
    button.click();
    expect(hosts).to.have.members([host]);
    expect(root.querySelector('div').textContent).to.equal('Other');
  });

  it('says so when it has no container', () => {
    expect(() => hydrate('', null)).to.throw(
      TypeError,
      'needs an element to hydrate, but got null',
    );
  });
});
