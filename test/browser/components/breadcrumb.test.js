import { expect } from '@open-wc/testing';
import 'tagwright/components/breadcrumb';
import { setMessages } from 'tagwright/form';
import {
  focusedNode,
  mount,
  namesOf,
  parts,
  press,
  setLanguage,
  settle,
  textOf,
  withRole,
} from './support.js';

const links = '<a href="/">Home</a> <a href="/shop">Shop</a> <a href="/shop/tents">Tents</a>';
const markup = `<x-breadcrumb>${links}</x-breadcrumb>`;

const spoken = async () => (await withRole('listitem')).map(textOf);
// The browser's tree, as tests can read it, does not tell `aria-current`.
const current = (trail) =>
  [...trail.shadowRoot.querySelectorAll('[aria-current=page] slot')].map(
    (slot) => slot.assignedNodes()[0].textContent,
  );

describe('x-breadcrumb', () => {
  it('is a named landmark with a list of links, and speaks no separators', async () => {
    const trail = await mount(markup);
    expect(await namesOf('navigation')).to.eql(['Breadcrumb']);
    expect(await withRole('list')).to.have.length(1);
    expect(await spoken()).to.eql(['Home', 'Shop', 'Tents']);
    expect([current(trail), trail.outerHTML]).to.eql([['Tents'], markup]);
  });

  it('is named in the language of the page, or by its label', async () => {
    setMessages('de', { breadcrumb: 'Pfad' });
    const trail = await mount(markup);
    await setLanguage(trail, 'de');
    expect(await namesOf('navigation')).to.eql(['Pfad']);
    trail.label = 'Hier';
    expect(await namesOf('navigation')).to.eql(['Hier']);
  });

  it('follows its children, and keeps focus on a link meanwhile', async () => {
    const trail = await mount(markup);
    const [home, shop, tents] = trail.children;
    home.focus();
    await press('Tab');
    home.remove();
    trail.append('Poles', document.createElement('template'));
    tents.hidden = true;
    expect([await spoken(), current(trail)]).to.eql([['Shop', 'Poles'], ['Poles']]);
    expect((await focusedNode()).name).to.equal('Shop');
    trail.append(shop);
    expect([await spoken(), current(trail)]).to.eql([['Poles', 'Shop'], ['Shop']]);
  });

  it('leaves the marking to a page that does it itself', async () => {
    const trail = await mount(markup);
    trail.lastChild.ariaCurrent = 'page';
    await settle();
    expect(current(trail)).to.eql([]);
  });

  it('points its separators the way the text runs', async () => {
    const trail = await mount(markup);
    const turn = () => getComputedStyle(parts(trail, 'item')[0], '::after').rotate;
    expect(turn()).to.equal('45deg');
    trail.dir = 'rtl';
    expect(turn()).to.equal('-45deg');
  });

  it('wraps in 320px, also inside a long word', async () => {
    const trail = await mount(
      `<x-breadcrumb style="width: 320px">${links}<a href="/">${'long'.repeat(30)}</a>${links}</x-breadcrumb>`,
    );
    expect(trail.scrollWidth).to.equal(320);
  });

  it('shows its links in a shadow root that came from a server', async () => {
    const page = await mount('<div></div>');
    page.setHTMLUnsafe(
      `<x-breadcrumb><template shadowrootmode="open"><slot></slot></template>${links}</x-breadcrumb>`,
    );
    expect(await namesOf('link')).to.eql(['Home', 'Shop', 'Tents']);
    expect(await namesOf('navigation')).to.eql(['Breadcrumb']);
  });
});
