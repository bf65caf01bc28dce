import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/find-browser.mjs';
import { axeViolations, launchBrowser, listen, tagsLoaded } from './support/pages.js';
import { htmlPage, moduleScript } from './support/site.js';

const head = `<meta name="color-scheme" content="light dark">${moduleScript('/dist/tagwright.js')}`;

/** Serves `site.markup` at `/`, and answers a post as its path says. */
async function openSite(test, browser, markup, options) {
  const site = { markup };
  const server = createServer(async ({ url }, response) => {
    const answer = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
    if (url.startsWith('/dist/'))
      answer('text/javascript', await readFile(new URL(`../..${url}`, import.meta.url)));
    else if (url === '/redirect') response.writeHead(302, { location: '/sign-in' }).end();
    else if (url === '/json') answer('application/json', '{}');
    else if (url === '/empty') response.writeHead(204, { 'content-type': 'text/html' }).end();
    else if (url === '/')
      answer('text/html', htmlPage(head, `<main><h1>Form</h1>${site.markup}</main>`));
    else answer('text/html', htmlPage('', 'Sign in'));
  });
  const origin = await listen(test, server);
  const context = await browser.newContext(options);
  context.setDefaultTimeout(15_000);
  const errors = [];
  test.after(async () => (await context.close(), assert.deepEqual(errors, [])));
  site.visit = async (page) => {
    if (!page) (page = await context.newPage()).on('pageerror', (error) => errors.push(error));
    await page.goto(origin, { waitUntil: 'networkidle' });
    await tagsLoaded(page);
    return page;
  };
  site.leave = (page) => page.goto(`${origin}/elsewhere`);
  return site;
}

const box = (page, name) => page.getByRole('textbox', { name, exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const valuesOf = (page) => page.locator('x-form').evaluate(({ values }) => values);
const storedText = (page) => page.evaluate(() => JSON.stringify([localStorage, sessionStorage]));
const clearDrafts = (page) =>
  page.evaluate(async () => (await import('/dist/tagwright.js')).clearDrafts());

const note = (attributes) => `<x-form persist="note" method="post" ${attributes}>
  <x-input name="title" label="Title"></x-input><x-input name="text" label="Text"></x-input>
  <x-input name="secret" type="password" label="Secret"></x-input><x-button>Send</x-button></x-form>`;

async function send(page) {
  await box(page, 'Title').pressSequentially('Hello');
  await page.getByLabel('Secret').pressSequentially('hunter2');
  await page.locator('x-form').evaluate((form) => {
    form.addEventListener('x-success', () => (form.reset(), (document.title = 'Sent')));
  });
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => document.title === 'Sent' || location.pathname !== '/');
}

describe('a submit of a form with a draft', () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());

  for (const attributes of [
    'fetch action="/redirect"',
    'fetch action="/page"',
    'action="/redirect"',
  ]) {
    it(`offers to restore what was sent with ${attributes}`, async (test) => {
      const site = await openSite(test, browser, note(attributes));
      const page = await site.visit();
      await send(page);
      assert.equal(await button(page, 'Restore').count(), 0);
      await site.visit(page);
      assert.doesNotMatch(await storedText(page), /hunter2/);
      assert.equal((await valuesOf(page)).title, '');

      await button(page, 'Restore').press('Enter');
      await page.getByRole('status').getByText('Your entries were restored.').waitFor();
      await page.keyboard.press('Tab');
      assert.equal(await page.evaluate(() => document.activeElement.name), 'title');
      await site.visit(page);
      assert.deepEqual(await valuesOf(page), { title: 'Hello', text: '', secret: '' });
      assert.equal(await button(page, 'Restore').count(), 0);
    });
  }

  for (const action of ['/json', '/empty']) {
    it(`keeps nothing after the answer of ${action}`, async (test) => {
      const site = await openSite(test, browser, note(`fetch action="${action}"`));
      const page = await site.visit();
      await send(page);
      await site.visit(page);
      assert.equal(await storedText(page), '[{},{}]');
    });
  }

  for (const colorScheme of ['light', 'dark']) {
    it(`has a translated offer that can be discarded, with nothing for axe to find in ${colorScheme}`, async (test) => {
      const markup = note('action="/redirect" lang="de"');
      const site = await openSite(test, browser, markup, { colorScheme });
      const page = await site.visit();
      await send(page);
      await site.visit(page);
      await button(page, 'Wiederherstellen').waitFor();
      assert.deepEqual(await axeViolations(page), []);
      await button(page, 'Verwerfen').click();
      assert.equal(await page.evaluate(() => document.activeElement.name), 'title');
      assert.equal(await storedText(page), '[{},{}]');
    });
  }

  it('starts no draft from what the browser restores on going Back after clearDrafts()', async (test) => {
    const site = await openSite(test, browser, note(''));
    const page = await site.visit();
    await box(page, 'Title').pressSequentially('Private');
    await site.leave(page);
    await clearDrafts(page);
    await page.goBack({ waitUntil: 'networkidle' });
    assert.equal((await valuesOf(page)).title, 'Private');
    await site.leave(page);
    assert.doesNotMatch(await storedText(page), /Private/);
  });

  it('leaves nothing in any tab after clearDrafts()', async (test) => {
    const site = await openSite(test, browser, note('action="/redirect"'));
    const [away, open, signingOut] = [await site.visit(), await site.visit(), await site.visit()];
    await send(away);
    await box(open, 'Title').pressSequentially('Private');
    await clearDrafts(signingOut);
    await open.waitForFunction(() => localStorage.getItem('tagwright:cleared'));
    await box(open, 'Text').pressSequentially('Later');
    await site.visit(open);
    assert.deepEqual(await valuesOf(open), { title: '', text: 'Later', secret: '' });
    await site.visit(away);
    assert.doesNotMatch(await storedText(away), /Hello|Private/);
  });
});

const rows = `<x-input name="title" label="Title"></x-input>
  <x-field-array name="items" row-label="Item" add-label="Add item"><template>
    <x-input name="sku" label="Product"></x-input>
    <label>Note <input name="note"></label><input type="password" name="secret" aria-label="Secret">
    <x-checkbox name="gift">Gift</x-checkbox>
    <x-when field="gift"><x-select name="wrap" label="Wrap"><x-option>red</x-option><x-option>blue</x-option></x-select></x-when>
    <label><input type="radio" name="size" value="s" checked>Small</label><label><input type="radio" name="size" value="l">Large</label>
    <x-field-array name="tags" initial-rows="0" row-label="Tag" add-label="Add tag">
      <template><x-input name="." label="Tag"></x-input></template>
    </x-field-array>
  </template></x-field-array><x-input name="last" label="Last"></x-input>`;

const sentBy = (page) =>
  page.evaluate(() => {
    const form = document.querySelector('x-form')?.form ?? document.forms[0];
    return [...new FormData(form)].map((entry) => entry.join('=')).join('&');
  });

async function fillRows(page) {
  await box(page, 'Title').pressSequentially('T');
  await box(page, 'Product').pressSequentially('a');
  await page.getByLabel('Secret').pressSequentially('hunter2');
  await button(page, 'Add item').click();
  await page.keyboard.type('b');
  await box(page, 'Note').last().pressSequentially('n');
  await page.getByRole('checkbox').last().check();
  await page.keyboard.press('Tab');
  await page.keyboard.press('b');
  await page.getByLabel('Large').last().check();
  for (const tag of ['x', 'y']) {
    await button(page, 'Add tag').last().click();
    await page.keyboard.type(tag);
  }
  await button(page, 'Add item').click();
  await button(page, 'Move Item 3 up').click();
  await button(page, 'Move Item 1 down').click();
  await box(page, 'Last').pressSequentially('L');
}

describe('going Back to a field array', () => {
  let browser, caching;
  before(async () => {
    browser = await launchBrowser();
    const { executablePath, args, env } = await findBrowser();
    const ignoreDefaultArgs = ['--disable-back-forward-cache'];
    caching = await chromium.launch({ executablePath, args, env, ignoreDefaultArgs });
  });
  after(() => Promise.all([browser?.close(), caching?.close()]));

  async function leaveAndReturn(site, page) {
    await site.leave(page);
    await page.goBack({ waitUntil: 'networkidle' });
  }

  for (const [tag, attributes] of [
    ['form', ''],
    ['x-form', ''],
    ['x-form', 'persist="rows"'],
  ]) {
    it(`restores nested rows without secrets in <${tag} ${attributes}>`, async (test) => {
      const site = await openSite(test, browser, `<${tag} ${attributes}>${rows}</${tag}>`);
      const page = await site.visit();
      const initial = await sentBy(page);
      await fillRows(page);
      const filled = (await sentBy(page)).replace('hunter2', '');
      assert.match(filled, /items\.1\.sku=a.*wrap=blue&items\.2\.size=l.*items\.2\.tags\.1=y/);
      for (let trip = 0; trip < 2; trip++) {
        await leaveAndReturn(site, page);
        assert.equal(await sentBy(page), filled);
      }
      await site.leave(page);
      assert.doesNotMatch(await storedText(page), /hunter2/);
      await site.visit(page);
      assert.equal(await sentBy(page), attributes ? filled : initial);
    });
  }

  it('keeps the rows once in a page from the back/forward cache', async (test) => {
    const site = await openSite(test, caching, `<x-form>${rows}</x-form>`);
    const page = await site.visit();
    await fillRows(page);
    const filled = await sentBy(page);
    await page.evaluate(() => (onpageshow = ({ persisted }) => (window.wasCached = persisted)));
    await site.leave(page);
    await page.goBack({ waitUntil: 'commit' });
    await page.waitForFunction(() => window.wasCached);
    assert.equal(await sentBy(page), filled);
  });

  it('stores nothing for a form with autocomplete="off"', async (test) => {
    const site = await openSite(test, browser, `<x-form autocomplete="off">${rows}</x-form>`);
    const page = await site.visit();
    await fillRows(page);
    await site.leave(page);
    assert.equal(await storedText(page), '[{},{}]');
  });

  it('keeps each id with its row when a definition comes late, and yields to a record that has changed', async (test) => {
    const record = (items) => `<x-form><x-field-array name="items" row-label="Item">
      <template><x-input name="sku" label="Product"></x-input></template></x-field-array></x-form>
      <script type="module">import { defineForm } from '/dist/tagwright.js';
      await customElements.whenDefined('x-field-array');
      document.querySelector('x-form').definition = defineForm(await (await fetch('/json')).json()
        .then(() => ({ items: JSON.parse(localStorage.items ?? '${JSON.stringify(items)}') })));</script>`;
    const [a, b] = [
      { id: 1, sku: 'a' },
      { id: 2, sku: 'b' },
    ];
    const site = await openSite(test, browser, record([a, b]));
    const page = await site.visit();
    await button(page, 'Move Item 2 up').click();
    await box(page, 'Product').first().fill('bb');
    await leaveAndReturn(site, page);
    const saved = [{ id: 2, sku: 'bb' }, a];
    assert.deepEqual((await valuesOf(page)).items, saved);

    await page.evaluate((items) => (localStorage.items = JSON.stringify(items)), saved);
    await leaveAndReturn(site, page);
    assert.deepEqual((await valuesOf(page)).items, saved);
  });
});
