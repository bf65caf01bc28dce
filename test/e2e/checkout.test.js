import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { installExamples } from './support/packed.js';
import { axeViolations, launchBrowser, listen } from './support/pages.js';

const CARD = '4242424242424242';
const home = { street: '1 Tea Lane', postcode: '0150', city: 'Oslo' };
const blank = { street: '', postcode: '', city: '' };
const customer = { name: 'Test Customer', email: 'customer@example.org', address: home };

/** The checkout as a customer sees it. */
function checkoutOf(page) {
  const box = (name, within = page) => within.getByRole('textbox', { name });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const onStep = (name) => page.getByRole('group', { name, exact: true }).waitFor();
  const fillAddress = async (name, { street, postcode, city }) => {
    const group = page.locator('x-fieldset', { has: page.getByRole('group', { name }) });
    for (const [label, text] of Object.entries({ street, postcode, city }))
      await box(label, group).fill(text);
  };
  return {
    box,
    press,
    onStep,
    fillAddress,
    quantity: (row) => page.getByRole('spinbutton').nth(row),
    sees: (text) => page.getByText(text).filter({ visible: true }).first().waitFor(),
    async addItem(letter, quantity) {
      await press('Add an item');
      await page.keyboard.press(letter);
      await page.keyboard.press('Tab');
      await page.keyboard.type(quantity);
    },
    async goToPayment() {
      await press('Next');
      await box('Name').fill(customer.name);
      await box('Email').fill(customer.email);
      await fillAddress('Delivery address', home);
      await page.keyboard.press('Enter');
      await onStep('Payment');
      await box('Card number').pressSequentially(CARD);
    },
    draft: () => page.evaluate(() => localStorage.getItem('tagwright:draft:checkout')),
  };
}

describe('the checkout, with one definition on the page and on the server', () => {
  let folder, browser, createCheckoutServer;

  before(async () => {
    folder = installExamples();
    ({ createCheckoutServer } = await import(pathToFileURL(join(folder, 'checkout/server.mjs'))));
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  async function open(test, options) {
    const [orders, errors] = [[], []];
    const origin = await listen(test, createCheckoutServer(orders));
    const page = await browser.newPage(options);
    page.setDefaultTimeout(15_000);
    page.on('pageerror', (error) => errors.push(error));
    test.after(() => assert.deepEqual(errors, []));
    await page.goto(origin);
    await page.getByRole('spinbutton').waitFor();
    return { page, origin, orders, ...checkoutOf(page) };
  }

  it('takes an order with rows, a billing address and a coupon', async (test) => {
    const { page, orders, box, press, sees, addItem, fillAddress, goToPayment, onStep, draft } =
      await open(test);
    await addItem('c', '6');
    await press('Move Item 2 up');
    await goToPayment();

    await press('Back');
    await page.getByRole('checkbox').check();
    await press('Next');
    await sees('Fill in this field.');
    await fillAddress('Billing address', { ...home, city: 'Bergen' });
    await press('Next');
    await onStep('Payment');

    await box('Coupon').fill('NOPE');
    await press('Place order');
    await sees('Coupon: There is no such coupon.');
    await box('Coupon').fill('TEA10');
    await page.keyboard.press('Enter');
    await sees('Your order number is 1.');
    assert.deepEqual(orders, [
      {
        items: [
          { sku: 'cup', qty: 6 },
          { sku: 'tea', qty: 1 },
        ],
        ...customer,
        billElsewhere: true,
        billing: { ...home, city: 'Bergen' },
        coupon: 'TEA10',
        card: '4242 4242 4242 4242',
      },
    ]);
    await page.reload();
    assert.equal(await draft(), null);
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`returns to the row that the server refuses, with nothing for axe to find in ${colorScheme}`, async (test) => {
      const { page, orders, press, sees, addItem, quantity, goToPayment, onStep } = await open(
        test,
        { colorScheme },
      );
      await addItem('t', '9');
      await goToPayment();
      assert.deepEqual(await axeViolations(page), []);
      await press('Place order');
      await onStep('Basket');
      await sees('Only 3 are left.');
      assert.deepEqual([orders, await axeViolations(page)], [[], []]);

      assert.equal(await quantity(1).evaluate((input) => input.matches(':focus')), true);
      await quantity(1).fill('3');
      await press('Payment');
      await press('Place order');
      await sees('Your order number is 1.');
      assert.deepEqual([orders[0].items[1], orders[0].billing], [{ sku: 'pot', qty: 3 }, blank]);
    });
  }

  it('loses nothing while the network is down', async (test) => {
    const { page, orders, box, press, sees, goToPayment } = await open(test);
    await goToPayment();
    await page.context().setOffline(true);
    await press('Place order');
    await sees('The form could not be sent.');
    await box('Coupon').fill('TEA10');
    await press('Place order');
    await sees('This entry could not be checked.');

    await page.context().setOffline(false);
    await press('Place order');
    await sees('Your order number is 1.');
    assert.deepEqual(
      orders.map(({ name, coupon }) => [name, coupon]),
      [[customer.name, 'TEA10']],
    );
  });

  it('keeps a draft across a reload, without the card', async (test) => {
    const { page, orders, box, press, sees, addItem, goToPayment, draft } = await open(test);
    await addItem('c', '2');
    await press('Remove Item 1');
    await goToPayment();
    await page.reload();
    await page.getByRole('combobox').filter({ hasText: 'Cup' }).waitFor();
    assert.doesNotMatch(await draft(), /4242/);

    await press('Payment');
    assert.equal(await box('Card number').inputValue(), '');
    await box('Card number').fill(CARD);
    await press('Place order');
    await sees('Your order number is 1.');
    assert.deepEqual([orders[0].items, orders[0].address], [[{ sku: 'cup', qty: 2 }], home]);
  });

  it('refuses on the server, in the language asked for, what the page would refuse', async (test) => {
    const { origin, orders } = await open(test);
    const body = new URLSearchParams({
      'items[7][sku]': 'cup',
      'items[7][qty]': '1,5',
      coupon: 'NOPE',
      billElsewhere: 'on',
    });
    const response = await fetch(`${origin}/orders`, {
      method: 'POST',
      body,
      headers: { 'accept-language': 'de-DE,de;q=0.9' },
    });
    const { errors } = await response.json();
    assert.deepEqual(
      [response.status, orders, errors.coupon],
      [422, [], 'There is no such coupon.'],
    );
    assert.match(errors['items.0.qty'], /ganze Zahl/);
    assert.ok(errors['billing.city']);
  });
});
