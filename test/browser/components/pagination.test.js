import { expect } from '@open-wc/testing';
import 'tagwright/components/pagination';
import { setMessages } from 'tagwright/form';
import { reportedBy } from './overlay-support.js';
import {
  announcements,
  click,
  focusedNode,
  mount,
  namesOf,
  part,
  parts,
  press,
  record,
  setLanguage,
  settle,
} from './support.js';

const mountWith = (attributes) => mount(`<x-pagination ${attributes}></x-pagination>`);
const cellsOf = (pager) => [...pager.shadowRoot.querySelector('.cells').children];
const shown = (pager) =>
  cellsOf(pager)
    .map((cell) => cell.textContent.trim() || '…')
    .join(' ');

describe('x-pagination', () => {
  it('is a landmark of named buttons, one of them current', async () => {
    const pager = await mountWith('page="2" pages="3"');
    expect(await namesOf('navigation')).to.eql(['Pages']);
    expect(await namesOf('button')).to.eql([
      'Previous page',
      'Page 1',
      'Page 2',
      'Page 3',
      'Next page',
    ]);
    expect(parts(pager, 'page').map(({ ariaCurrent }) => ariaCurrent)).to.eql([null, 'page', null]);
  });

  it('has seven cells that stay in place, and no gap for a single page', async () => {
    const pager = await mountWith('pages="12000"');
    const places = new Set();
    for (const [page, cells] of [
      [4, '1 2 3 4 5 … 12,000'],
      [5, '1 … 4 5 6 … 12,000'],
      [11996, '1 … 11,995 11,996 11,997 … 12,000'],
      [11997, '1 … 11,996 11,997 11,998 11,999 12,000'],
    ]) {
      pager.page = page;
      await settle();
      expect(shown(pager)).to.equal(cells);
      places.add(String([...cellsOf(pager), part(pager, 'next')].map((cell) => cell.offsetLeft)));
    }
    expect(places.size).to.equal(1);
  });

  it('goes to a page, keeps focus on its button, fires once and announces it', async () => {
    const pager = await mountWith('pages="20"');
    const events = record(pager, 'x-change');
    await click(cellsOf(pager)[4]);
    await press('Enter');
    expect([pager.page, events.length, (await focusedNode()).name]).to.eql([5, 1, 'Page 5']);
    expect(await announcements()).to.eql(['Page 5 of 20']);
    await press('Tab', 'Space');
    expect(pager.page).to.equal(6);
  });

  it('is silent about a change by script', async () => {
    const pager = await mountWith('pages="20"');
    const events = record(pager, 'x-change');
    pager.page = 3;
    expect([await announcements(), events]).to.eql([[], []]);
  });

  for (const [name, from, to] of [
    ['next', 2, 3],
    ['previous', 2, 1],
  ]) {
    it(`keeps focus on "${name}" at the end`, async () => {
      const pager = await mountWith(`page="${from}" pages="3"`);
      const events = record(pager, 'x-change');
      part(pager, name).focus();
      await press('Enter', 'Enter');
      expect([pager.page, events.length]).to.eql([to, 1]);
      expect(await focusedNode()).to.include({ role: 'button', disabled: true });
    });
  }

  it('clamps what is out of range, and keeps a page that is set ahead of the count', async () => {
    const pager = await mountWith('pages="9"');
    const read = (page) => Object.assign(pager, { page }).page;
    expect([0, -4, 2.7, 'x', '3', null, Infinity, 40].map(read)).to.eql([1, 1, 2, 1, 3, 1, 9, 9]);
    pager.pages = 50;
    expect(pager.page).to.equal(40);
    pager.pages = -1;
    await settle();
    expect(shown(pager)).to.equal('1');
  });

  it('counts pages from a total', async () => {
    const pager = await mountWith('total="41" page-size="20"');
    expect(pager.pages).to.equal(3);
    expect(Object.assign(pager, { pageSize: 0 }).pages).to.equal(5);
    expect(Object.assign(pager, { total: 0 }).pages).to.equal(1);
  });

  it('follows a link to the page that it names', async () => {
    const pager = await mountWith('page="2" pages="3" href="#page-{page}"');
    const events = record(pager, 'x-change');
    await click(part(pager, 'next'));
    expect([location.hash, pager.page, events]).to.eql(['#page-3', 2, []]);
    history.replaceState(null, '', location.pathname + location.search);

    pager.page = 3;
    expect(await focusedNode()).to.include({ role: 'link', name: 'Next page', disabled: true });
    expect([part(pager, 'next').href, await announcements()]).to.eql(['', ['Page 3 of 3']]);
  });

  it('refuses an address that would run script, and names one without a place for the page', async () => {
    const pager = await mountWith('pages="3" href=" JavaScript:void({page})"');
    expect(parts(pager, 'page').map(({ href }) => href)).to.eql(['', '', '']);
    const [error] = await reportedBy(() => mountWith('pages="3" href="/list"'));
    expect(error).to.include('<x-pagination> needs {page}');
  });

  it('writes numbers the local way, though not in addresses', async () => {
    setMessages('ar', { pageNumber: 'صفحة {page}' });
    const pager = await mountWith('pages="2" href="?page={page}"');
    await setLanguage(pager, 'ar-EG');
    expect([shown(pager), parts(pager, 'page')[1].search]).to.eql(['١ ٢', '?page=2']);
    expect(await namesOf('link')).to.include('صفحة ٢');
  });

  it('gives way to a summary where the numbers do not fit, also in a flex row', async () => {
    const page = await mount(
      '<div style="display: flex; width: 700px"><x-pagination page="3" pages="20"></x-pagination></div>',
    );
    const summary = part(page.firstChild, 'summary');
    expect([summary.checkVisibility(), (await namesOf('button')).length]).to.eql([false, 8]);
    page.style.width = '288px';
    expect(await namesOf('button')).to.eql(['Previous page', 'Next page']);
    expect([summary.innerText, page.scrollWidth]).to.eql(['Page 3 of 20', 288]);
  });
});
