import { aTimeout, expect, fixture, html } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../../../examples/state/live-search.js';
import '../../../examples/state/sales-dashboard.js';
import '../../../examples/state/shopping-cart.js';
import '../../../examples/state/theme-picker.js';
import { activity } from '../../../examples/state/ticking-card.js';
import '../../../examples/state/unread-badge.js';
import { click, press } from '../form/support.js';
import { holdTimers, until } from '../support/time.js';

const all = (host, selector) => [...(host?.shadowRoot?.querySelectorAll(selector) ?? [])];
const texts = (host, selector) => all(host, selector).map((node) => node.textContent.trim());
const button = (host, text) =>
  all(host, 'x-button').find((each) => each.textContent.trim() === text);

let clock;
afterEach(() => clock?.restore());

/** Runs `use` with an example that is open in a real second tab. */
async function inOtherTab(tag, use) {
  const tab = open(new URL(`fixtures/example.html?${tag}`, import.meta.url));
  const find = () => tab.document.querySelector(tag);
  try {
    await until(() => find()?.hasUpdated);
    await use(find, tab);
  } finally {
    tab.close();
  }
}

describe('The examples of state', () => {
  beforeEach(() => localStorage.clear());

  it('a live search cancels stale requests, and shows only the newest answer', async () => {
    const requests = [];
    const search = (query, signal) =>
      new Promise((resolve, reject) => requests.push({ query, signal, resolve, reject }));
    const host = await fixture(html`<live-search .search=${search}></live-search>`);
    all(host, 'x-input')[0].focus();
    await sendKeys({ type: 'ma' });
    expect(requests.map(({ query, signal }) => [query, signal.aborted])).to.eql([
      ['', true],
      ['m', true],
      ['ma', false],
    ]);
    expect(texts(host, 'p')).to.eql(['Searching…']);

    requests[2].reject(new Error('offline'));
    await aTimeout(0);
    await click(button(host, 'Try again'));
    requests[3].resolve(['Matcha']);
    requests[1].resolve(['Assam', 'Matcha']);
    await aTimeout(0);
    expect(texts(host, 'li')).to.eql(['Matcha']);
  });

  it('a dashboard goes on when one panel fails, and that panel can be tried again', async () => {
    const host = await fixture('<sales-dashboard></sales-dashboard>');
    await click(button(host, 'Add a bad record'));
    await click(button(host, 'Add a sale'));
    expect([texts(host, '.figure'), all(host, '[role=alert]').length]).to.eql([['3', '€45'], 1]);
    await click(button(host, 'Try again'));
    expect(texts(host, '.figure')).to.eql(['3', '€45', 'Bergen']);
  });

  it("a card's effects all stop on removal, and start again on return", async () => {
    clock = holdTimers();
    const card = await fixture('<ticking-card></ticking-card>');
    const parent = card.parentNode;
    const counts = () => Object.values(activity).map(({ value }) => value);
    await press('a');
    await clock.pass(1000);
    await until(() => counts().every(Boolean));

    card.remove();
    activity.ticks.value = 500;
    const stopped = counts();
    await press('a');
    await clock.pass(250);
    expect(counts()).to.eql(stopped);
    expect(texts(card, '.figure')).to.not.eql(['500']);
    parent.append(card);
    await clock.pass(100);
    expect(activity.ticks.value).to.equal(501);
  });

  it('a theme survives a reload', async () => {
    const host = await fixture('<theme-picker></theme-picker>');
    await click(all(host, 'x-radio')[1]);
    host.remove();
    await inOtherTab('theme-picker', async (find, tab) => {
      const before = find();
      expect(before.style.colorScheme).to.equal('dark');
      all(before, 'x-radio')[0].click();
      tab.location.reload();
      await until(() => find() !== before && find()?.hasUpdated);
      expect([find().style.colorScheme, all(find(), 'x-radio-group')[0].value]).to.eql([
        'light',
        'light',
      ]);
    });
  });

  it('a cart derives its totals, and is saved even if the page goes before the debounce ends', async () => {
    const host = await fixture('<shopping-cart></shopping-cart>');
    await click(button(host, 'Add Sencha'));
    await click(button(host, 'Add Sencha'));
    expect(texts(host, 'output')).to.eql(['€21.90']);
    host.remove();
    await inOtherTab('shopping-cart', async (find, tab) => {
      const before = find();
      button(before, 'Add Teapot').click();
      tab.location.reload();
      await until(() => find() !== before && find()?.hasUpdated);
      expect(texts(find(), 'li span').slice(0, 2)).to.eql(['2 × Sencha', '1 × Teapot']);
      expect(texts(find(), 'output')).to.eql(['€49.00']);
    });
  });

  it('a badge is kept in step between two tabs', async () => {
    const host = await fixture('<unread-badge></unread-badge>');
    await inOtherTab('unread-badge', async (find) => {
      button(host, 'Receive one').click();
      await until(() => texts(find(), 'output')[0] === '1');
      button(find(), 'Receive one').click();
      await until(() => texts(host, 'output')[0] === '2');
      button(find(), 'Mark all as read').click();
      await until(() => texts(host, 'output')[0] === '0');
    });
  });

  it('two tabs share a cart without an echo', async () => {
    const host = await fixture('<shopping-cart></shopping-cart>');
    await inOtherTab('shopping-cart', async (find, tab) => {
      const heard = [];
      tab.addEventListener('storage', (event) => heard.push(event.key));
      clock = holdTimers();
      button(find(), 'Add Teapot').click();
      await until(() => texts(host, 'output')[0] === '€36.90');
      await clock.pass(1200);
      // A tab hears of writes in order, so an echo would come before this one.
      localStorage.setItem('last', '');
      await until(() => heard.length);
      expect(heard).to.eql(['last']);
    });
  });
});
