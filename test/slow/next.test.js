import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { axeViolations } from '../e2e/support/pages.js';
import { hold, painted } from '../e2e/support/site.js';
import { nextSite } from './next/site.js';
import { eventually, focusedName, valuesOf } from './react-components/site.js';

const ways = {
  'loaded directly': {},
  'reached by a link': { from: '/' },
  'with scripts off': { scripts: 'off' },
  'with scripts late': { scripts: 'late' },
};

const firstOrder = {
  id: '1',
  cafe: 'Café Marlowe',
  email: 'ines@marlowe.example',
  reference: 'PO-1041',
  day: '2027-03-02',
  items: [
    { coffee: 'house', bags: 12 },
    { coffee: 'ethiopia', bags: 4 },
  ],
  grind: 'espresso',
  notes: 'Ring at the side door.',
  isWeekly: true,
};

const field = (page, label) => page.getByLabel(label, { exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const shown = (page, text) => page.getByText(text, { exact: true }).waitFor();
const errorsOn = async (page) =>
  (await page.locator('[part=error], [x-part=error]').allInnerTexts()).filter(Boolean);
const isAction = (request) => request.method() === 'POST';

/** What the form would send, whether its controls are the tags or their stand-ins. */
const sentBy = (page) =>
  page
    .locator('form')
    .evaluate((form) =>
      Object.fromEntries([...new FormData(form)].filter(([name]) => !/^(\$|x-row)/.test(name))),
    );

async function fill(page, texts) {
  for (const [label, text] of Object.entries(texts)) await field(page, label).fill(text);
}

async function choose(page, select, label) {
  if (await select.evaluate((element) => element.localName === 'select'))
    return select.selectOption({ label });
  await select.click();
  await page.getByRole('option', { name: label }).click();
}

const fillOrder = (page, name) =>
  fill(page, {
    Café: name,
    Email: 'lu@example.com',
    Reference: name,
    'Delivery day': '2027-05-06',
  });

describe('Next.js', () => {
  const site = nextSite();
  const { open } = site;
  before(site.start);
  after(site.stop);

  /** The stored order, as the server puts it in a form. */
  const stored = async (test, path) => sentBy((await open(test, path, { scripts: 'off' })).page);

  for (const [way, options] of Object.entries(ways)) {
    describe(`examples/next, ${way}`, () => {
      it('saves an untouched record as it was', async (test) => {
        const { page, arrive } = await open(test, '/orders/1', options);
        await arrive();
        if (options.scripts !== 'off') assert.deepEqual(await valuesOf(page), firstOrder);
        await button(page, 'Save changes').click();
        await shown(page, 'Saved.');

        const { items, ...flat } = firstOrder;
        const expected = {
          ...flat,
          'items.0.coffee': items[0].coffee,
          'items.0.bags': '12',
          'items.1.coffee': items[1].coffee,
          'items.1.bags': '4',
          isWeekly: 'on',
        };
        assert.deepEqual(await stored(test, '/orders/1'), expected);
        assert.deepEqual(await sentBy(page), expected);
      });

      it('shows an edited record after its save', async (test) => {
        const { page, arrive } = await open(test, '/orders/2', options);
        await fill(page, { 'Notes for the driver': way });
        await arrive();
        await button(page, 'Save changes').click();
        await shown(page, 'Saved.');
        assert.equal((await stored(test, '/orders/2')).notes, way);
        await eventually(async () => (await sentBy(page)).notes, way);
      });

      it('keeps values and rows through two refusals, and focuses the first error', async (test) => {
        const { page, arrive } = await open(test, '/orders/1', options);
        await fill(page, { Café: 'Renamed' });
        await field(page, 'Repeat every week').uncheck();
        await choose(page, field(page, 'Roast').last(), 'Decaf');
        await field(page, 'Bags').first().fill('61');
        await field(page, 'Bags').last().fill('21');
        const typed = await sentBy(page);
        await arrive();

        async function refused(errors, focused, values) {
          const answered = page.waitForResponse((response) => isAction(response.request()));
          await button(page, 'Save changes').click();
          await answered;
          await page.waitForLoadState();
          await eventually(() => errorsOn(page), errors);
          await eventually(() => focusedName(page).then((name) => name?.endsWith('bags')), true);
          assert.equal(await page.locator(':focus').last().inputValue(), focused);
          assert.deepEqual(await sentBy(page), values);
        }
        await refused(['We can roast 60.', 'We can roast 20.'], '61', typed);
        await field(page, 'Bags').first().fill('60');
        await refused(['We can roast 20.'], '21', { ...typed, 'items.0.bags': '60' });
      });

      it('checks a reference with the server, then places the order and redirects', async (test) => {
        const { page, arrive } = await open(test, '/orders/new', options);
        await fillOrder(page, way);
        await fill(page, { Reference: 'PO-1042', Bags: '3' });
        await field(page, 'Filter').check();
        await arrive();
        await button(page, 'Place order').click();
        await eventually(() => errorsOn(page), ['Another order has this reference.']);
        await eventually(() => focusedName(page), 'reference');

        await fill(page, { Reference: way });
        await button(page, 'Place order').click();
        await page.waitForURL(`${site.origin}/`);
        const path = await page.getByRole('link', { name: way }).getAttribute('href');
        assert.deepEqual(await stored(test, path), {
          id: path.split('/').at(-1),
          cafe: way,
          email: 'lu@example.com',
          reference: way,
          day: '2027-05-06',
          'items.0.coffee': 'house',
          'items.0.bags': '3',
          grind: 'filter',
          notes: '',
        });
      });

      it('runs a form that is written in a server component', async (test) => {
        const { page, arrive } = await open(test, '/settings', options);
        await fill(page, { Roastery: `Kiln ${way}` });
        await arrive();
        await button(page, 'Save settings').click();
        await page.getByRole('heading', { name: `Orders at Kiln ${way}` }).waitFor();
        await shown(page, '€336');
      });
    });
  }

  describe('examples/next', () => {
    it('keeps a row that was added and moved through a refusal', async (test) => {
      const { page } = await open(test, '/orders/new');
      await fillOrder(page, 'Rows');
      await button(page, 'Add a coffee').click();
      await choose(page, field(page, 'Roast').nth(1), 'Ethiopia');
      await field(page, 'Bags').last().fill('11');
      await button(page, 'Move Coffee 2 up').click();
      await button(page, 'Place order').click();
      await eventually(() => errorsOn(page), ['We can roast 10.']);
      assert.deepEqual((await valuesOf(page)).items, [
        { coffee: 'ethiopia', bags: 11 },
        { coffee: 'house', bags: 1 },
      ]);
    });

    it('is busy while its action runs, and sends no second one', async (test) => {
      const { page } = await open(test, '/settings');
      const { requests, release } = await hold(page, isAction);
      await page.evaluate(() => {
        window.submits = 0;
        document.addEventListener('submit', () => window.submits++);
      });
      await field(page, 'Roastery').fill('Once');
      await button(page, 'Save settings').click();
      await eventually(() => button(page, 'Save settings').getAttribute('aria-busy'), 'true');
      await field(page, 'Roastery').press('Enter');
      assert.equal(await page.evaluate(() => window.submits), 1);
      release();
      await page.getByRole('heading', { name: 'Orders at Once' }).waitFor();
      assert.equal(requests.length, 1);
    });

    it('goes on with the text, the caret and a selection when scripts arrive', async (test) => {
      const typing = await open(test, '/orders/new', { scripts: 'late' });
      await field(typing.page, 'Café').pressSequentially('Cora');
      await typing.page.keyboard.press('ArrowLeft');
      await typing.arrive();
      await typing.page.keyboard.type('tin');
      assert.equal((await valuesOf(typing.page)).cafe, 'Cortina');

      const { page, arrive } = await open(test, '/orders/1', { scripts: 'late' });
      await field(page, 'Café').press('Tab');
      await arrive();
      await page.keyboard.type('new@example.com');
      assert.equal((await valuesOf(page)).email, 'new@example.com');
    });

    for (const [width, colorScheme] of [
      [1280, 'light'],
      [375, 'dark'],
    ])
      it(`does not move at hydration and passes axe, ${width} wide and ${colorScheme}`, async (test) => {
        const viewport = { width, height: 1400 };
        const options = { scripts: 'late', viewport, colorScheme };
        const { page, arrive } = await open(test, '/orders/1', options);
        const footerTop = async () => (await page.locator('footer').boundingBox()).y;
        await painted(page);
        const top = await footerTop();
        await page.evaluate(() => {
          window.shift = 0;
          new PerformanceObserver((list) => {
            for (const { value } of list.getEntries()) window.shift += value;
          }).observe({ type: 'layout-shift' });
        });
        await arrive();
        await painted(page);
        const [shift, moved] = [await page.evaluate('shift'), (await footerTop()) - top];
        assert.ok(shift < 0.001 && Math.abs(moved) < 1, `shift ${shift}, moved ${moved}px`);
        assert.deepEqual(await axeViolations(page), []);
      });

    it('sends a page only the tags that it uses', async () => {
      const text = async (path) => (await fetch(site.origin + path)).text();
      async function tagsIn(path) {
        const scripts = new Set((await text(path)).match(/static\/[\w./~-]+\.js/g));
        const code = await Promise.all([...scripts].map((each) => text(`/_next/${each}`)));
        return [...new Set(code.join().match(/(?<=\.define\(["']x-)[\w-]+/g))].sort().join(' ');
      }
      assert.equal(await tagsIn('/'), 'badge');
      assert.equal(await tagsIn('/settings'), 'button checkbox form input');
      assert.equal(await tagsIn('/join'), 'button form input');
    });
  });

  for (const scripts of ['on', 'off'])
    describe(`the manual's pages, with scripts ${scripts}`, () => {
      it('refuses a member, and then saves one', async (test) => {
        const { page } = await open(test, '/join', { scripts });
        await fill(page, { Email: `${scripts}@example.com` });
        await button(page, 'Join').click();
        await eventually(async () => (await errorsOn(page)).length, 1);
        await eventually(() => focusedName(page), 'name');
        await page.keyboard.type('Ada');
        await page.keyboard.press('Enter');
        await page.waitForURL(`${site.origin}/`);
        assert.ok(site.output.includes(`saved {"name":"Ada","email":"${scripts}@example.com"}`));
      });

      it('sends feedback from a server component', async (test) => {
        const { page } = await open(test, '/feedback', { scripts });
        await fill(page, { Message: `Fine ${scripts}` });
        await button(page, 'Send').click();
        await page.waitForURL(`${site.origin}/`);
        assert.ok(site.output.includes(`saved "Fine ${scripts}"`));
      });
    });

  describe('other uses', () => {
    const echoed = (page) => page.locator('output').textContent();

    for (const from of [undefined, '/trials'])
      it(`takes parts of a form from async server components${from ? ', after a link' : ''}`, async (test) => {
        const { page } = await open(test, '/trials/served', { from });
        await page.locator('x-input[name=city] [part=control]').waitFor();
        await page.getByRole('rowheader', { name: 'Bo' }).waitFor();
        await eventually(() => focusedName(page), 'name');
        const values = { name: 'Ada', land: 'de', news: true, password: '', city: 'Bonn' };
        assert.deepEqual(await valuesOf(page), values);
        await button(page, 'Save').click();
        assert.equal(await echoed(page), 'save: name=Ada land=de news=on password= city=Bonn');
      });

    for (const [how, press, options] of [
      ['a click', (page) => button(page, 'Preview').click()],
      ['Enter', (page) => field(page, 'Name').press('Enter')],
      ['Enter in a native input', (page) => field(page, 'Password').press('Enter')],
      ['a click with scripts off', (page) => button(page, 'Preview').click(), { scripts: 'off' }],
    ])
      it(`runs a button's own action on ${how}`, async (test) => {
        const { page } = await open(test, '/trials/served', options);
        await press(page);
        assert.match(await echoed(page), /^preview: name=Ada land=de news=on password=/);
      });

    it('gives a wrapped native input its border, before and after hydration', async (test) => {
      const { page, arrive } = await open(test, '/trials/served', { scripts: 'late' });
      const border = () =>
        field(page, 'Password').evaluate((input) => getComputedStyle(input).border);
      assert.equal(await border(), '1px solid rgb(135, 142, 133)');
      await arrive();
      await eventually(border, '1px solid rgb(135, 142, 133)');
    });

    it('brings back the step that a bound action refuses, and keeps its file', async (test) => {
      const { page } = await open(test, '/trials/steps');
      await fill(page, { Name: 'Ada' });
      await field(page, 'More').check();
      await fill(page, { Extra: 'Yes' });
      const photo = { name: 'ada.txt', mimeType: 'text/plain', buffer: Buffer.from('Ada') };
      const message = '7: name=Ada more=on extra=Yes photo=ada.txt';
      for (const isFirst of [true, false]) {
        await button(page, 'Next').click();
        if (isFirst) await page.locator('input[type=file]').setInputFiles(photo);
        else await button(page, 'Next').click();
        await button(page, 'Finish').click();
        await eventually(() => focusedName(page), 'name');
        await page.getByRole('link', { name: `Name: ${message}` }).waitFor();
        assert.deepEqual(await errorsOn(page), [message]);
      }
    });

    it('drops the draft of a form whose action redirects', async (test) => {
      const { page } = await open(test, '/trials/draft');
      const hasDraft = () => page.evaluate(() => 'tagwright:draft:note' in localStorage);
      await fill(page, { Note: 'Sent' });
      await eventually(hasDraft, true);
      await button(page, 'Save').click();
      assert.equal(await echoed(page), 'save: note=Sent');
      await eventually(hasDraft, false);
    });

    it('frees the page from a modal that an Activity hides, until it shows again', async (test) => {
      const { page } = await open(test, '/trials/hidden');
      for (const name of ['dialog', 'drawer', 'dialog', 'drawer']) {
        await button(page, `Show the ${name}`).click();
        await page.getByRole('dialog', { name }).getByRole('heading').waitFor();
        await button(page, 'Leave').click();
        await eventually(() => page.locator(':modal').count(), 0);
      }
    });
  });
});
