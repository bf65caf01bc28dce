// One order with rows is edited against each real back end: refused, corrected and saved.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { eventually, heading, isSameDocument, markDocument } from '../e2e/support/apps.js';
import { axeViolations, launchBrowser, tagsLoaded } from '../e2e/support/pages.js';
import { orderPage } from './back-ends/order-page.js';
import { aspnet, django, fastapi, laravel, rails, seeded } from './back-ends/servers.js';

const TAKEN = 'Another order has this reference.';
const CUSTOMER = `Zoë "<b>" O'Neil & Co`;
const atFirst = {
  customer: 'Ada Lovelace',
  reference: 'A-100',
  items: [
    ['Green tea', '2'],
    ['Teapot', '1'],
    ['Cup', '4'],
  ],
};

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

/** Adds a suite with a server. Its tests get `open`, which loads a page with the seeded order. */
function describeBackEnd(title, { needs, start }, addTests) {
  describe(title, needs, () => {
    let server;
    before(async () => (server = await start()));
    after(() => server?.stop());

    addTests(async (t, path, prepare) => {
      server.reset();
      const page = await browser.newPage();
      const problems = [];
      page.on('pageerror', ({ message }) => problems.push(message));
      page.on('console', (message) => {
        const isProblem = ['error', 'warning'].includes(message.type());
        if (isProblem && !/(status of|Error Code) 4(00|03|22)/.test(message.text()))
          problems.push(message.text());
      });
      t.after(async () => {
        await page.close();
        assert.deepEqual(problems, []);
      });
      await prepare?.(page);
      await page.goto(server.origin + path);
      await tagsLoaded(page);
      await markDocument(page);
      return { form: await orderPage(page), page, server };
    });
  });
}

/** Waits until the back end holds this order. An item is an id, or `'new'`, a product and a quantity. */
const holds = (server, { items, ...fields }) =>
  eventually(() => {
    const { items: stored, ...storedFields } = server.order();
    const idOf = (id) => (seeded.items.some((item) => item.id === id) ? id : 'new');
    assert.deepEqual(
      [storedFields, stored.map(({ id, product, quantity }) => [idOf(id), product, quantity])],
      [fields, items],
    );
  });

/** What every back end must do. With `keepsDocument`, no other page is loaded until the save. */
function editsAnOrder(open, path, { keepsDocument = true } = {}) {
  it('refuses an edit twice with nothing lost, and then saves it', async (t) => {
    const { form, page, server } = await open(t, path);
    await form.shows(atFirst);

    await form.type('Customer', CUSTOMER);
    await form.type('Reference', 'A-200');
    await form.type('Quantity', '7', 1);
    await form.press('Remove Item 2');
    await form.add('Whisk', '9');
    await form.save();
    await form.shows({
      customer: CUSTOMER,
      reference: `A-200 (${TAKEN})`,
      items: [
        ['Green tea', '7'],
        ['Cup', '4'],
        ['Whisk', '9 (We have only 5.)'],
      ],
      summary: [`Reference: ${TAKEN}`, 'Quantity: We have only 5.'],
    });
    // A page that loads with errors leaves focus to the browser.
    if (keepsDocument) await form.field('Reference').and(page.locator(':focus')).waitFor();

    await form.type('Reference', 'A-300');
    await form.type('Quantity', '5', 3);
    await form.type('Quantity', '13', 2);
    await page.keyboard.press('Enter');
    await form.shows({
      customer: CUSTOMER,
      reference: 'A-300',
      items: [
        ['Green tea', '7'],
        ['Cup', '13 (We have only 12.)'],
        ['Whisk', '5'],
      ],
      summary: ['Quantity: We have only 12.'],
    });
    assert.deepEqual(server.order(), seeded);
    assert.equal(await isSameDocument(page), keepsDocument);

    await page.getByRole('link', { name: 'We have only 12.' }).click();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type('12');
    await form.save();
    await holds(server, {
      customer: CUSTOMER,
      reference: 'A-300',
      items: [
        [1, 1, 7],
        [3, 3, 12],
        ['new', 4, 5],
      ],
    });
  });

  it('keeps the order of moved rows through a refusal, and saves it', async (t) => {
    const { form, server } = await open(t, path);
    await form.type('Quantity', '4', 2);
    await form.add('Whisk', '2');
    for (const row of [4, 3, 2]) await form.press(`Move Item ${row} up`);
    await form.press('Move Item 3 down');
    await form.save();
    await form.shows({
      ...atFirst,
      items: [
        ['Whisk', '2'],
        ['Green tea', '2'],
        ['Cup', '4'],
        ['Teapot', '4 (We have only 3.)'],
      ],
      summary: ['Quantity: We have only 3.'],
    });

    await form.type('Quantity', '3', 4);
    await form.press('Remove Item 2');
    await form.save();
    await holds(server, {
      customer: 'Ada Lovelace',
      reference: 'A-100',
      items: [
        ['new', 4, 2],
        [3, 3, 4],
        [2, 2, 3],
      ],
    });
  });
}

/** What the examples do besides. */
function isAnExample(open, path, options) {
  editsAnOrder(open, path, options);

  it('shows errors of the list and of the whole order, and saves the choices', async (t) => {
    const { form, page, server } = await open(t, path);
    const express = page.getByRole('radio', { name: 'Express' });
    const giftWrap = page.getByRole('checkbox', { name: 'Gift wrap' });

    await form.add('Cup', '1');
    await form.save();
    await form.shows({
      ...atFirst,
      items: [...atFirst.items, ['Cup', '1']],
      summary: ['Items: List each product only once.'],
    });

    await form.press('Remove Item 4');
    await express.click();
    await giftWrap.click();
    await form.save();
    const refusal = page.getByText('Express orders cannot be gift wrapped.');
    await refusal.filter({ visible: true }).first().waitFor();
    await form.shows(atFirst);
    assert.deepEqual([await express.isChecked(), await giftWrap.isChecked()], [true, true]);
    assert.deepEqual(await axeViolations(page), []);

    await giftWrap.click();
    await form.save();
    await page.getByText('The order was saved.').waitFor();
    assert.deepEqual(server.options(), { delivery: 'express', gift_wrap: 0 });
    assert.deepEqual(server.order(), seeded);
  });

  it('sends nothing until the rules in the markup pass', async (t) => {
    const { form, page } = await open(t, path);
    const sent = [];
    page.on('request', (request) => request.method() !== 'GET' && sent.push(request.postData()));
    await form.type('Customer', ' ');
    await form.press('Save');
    await page.getByRole('link', { name: /^Customer: / }).waitFor();
    await form.type('Customer', 'Ada');
    await form.save();
    assert.equal(sent.length, 1, sent.join('\n'));
  });

  it('has its CSRF check on', async (t) => {
    const { form, page, server } = await open(t, path);
    await form.type('Customer', 'Ada');
    await page.context().clearCookies();
    assert.ok([403, 422].includes((await form.save()).status()));
    assert.deepEqual(server.order(), seeded);
  });
}

const useHtmx4 = (page) =>
  page.route('**/htmx.min.js', (route) =>
    route.fulfill({ path: fileURLToPath(import.meta.resolve('htmx4/dist/htmx.min.js')) }),
  );

/** Turbo's default, by which an answer replaces the body. */
const stopMorphing = (page) =>
  page.route('**/orders/**', async (route) => {
    const response = await route.fetch({ maxRedirects: 0 });
    const body = (await response.text()).replace('content="morph"', 'content="replace"');
    await route.fulfill({ response, body });
  });

async function leaveAndGoBack(page) {
  await page.getByRole('link', { name: 'Cancel' }).click();
  await heading(page, 'Orders').waitFor();
  await page.goBack();
}

describeBackEnd('examples/django', django, (open) => {
  describe('a formset under htmx', () => isAnExample(open, '/orders/1/formset/'));
  describe('a formset under htmx 4', () =>
    editsAnOrder((t, path) => open(t, path, useHtmx4), '/orders/1/formset/'));
  describe('a REST endpoint', () => isAnExample(open, '/orders/1/rest/'));
});

describeBackEnd('examples/rails', rails, (open) => {
  isAnExample(open, '/orders/1/edit');
  describe('without morphing', () =>
    editsAnOrder((t, path) => open(t, path, stopMorphing), '/orders/1/edit'));

  it("brings back a refusal with Turbo's Back, and still removes its removed row", async (t) => {
    const { form, page, server } = await open(t, '/orders/1/edit');
    await form.press('Remove Item 1');
    await form.add('Whisk', '6');
    await form.save();
    const refused = {
      ...atFirst,
      items: [...atFirst.items.slice(1), ['Whisk', '6 (We have only 5.)']],
      summary: ['Quantity: We have only 5.'],
    };
    await form.shows(refused);
    await leaveAndGoBack(page);
    await form.shows(refused);

    await form.type('Quantity', '5', 3);
    await form.save();
    await holds(server, {
      ...seeded,
      items: [
        [2, 2, 1],
        [3, 3, 4],
        ['new', 4, 5],
      ],
    });
  });

  it("brings back an unsaved edit with Turbo's Back, and saves it", async (t) => {
    const { form, page, server } = await open(t, '/orders/1/edit');
    await form.type('Customer', CUSTOMER);
    await form.press('Remove Item 1');
    await form.add('Whisk', '2');
    await form.press('Move Item 3 up');
    await leaveAndGoBack(page);
    await form.shows({
      customer: CUSTOMER,
      reference: 'A-100',
      items: [
        ['Teapot', '1'],
        ['Whisk', '2'],
        ['Cup', '4'],
      ],
    });
    await form.add('Green', '6');
    await form.save();
    await holds(server, {
      customer: CUSTOMER,
      reference: 'A-100',
      items: [
        [2, 2, 1],
        ['new', 4, 2],
        [3, 3, 4],
        ['new', 1, 6],
      ],
    });
    assert.ok(await isSameDocument(page));
  });
});

describeBackEnd('Laravel', laravel, (open) => editsAnOrder(open, '/'));
describeBackEnd('FastAPI', fastapi, (open) => editsAnOrder(open, '/'));
describeBackEnd('ASP.NET', aspnet, (open) => editsAnOrder(open, '/', { keepsDocument: false }));
