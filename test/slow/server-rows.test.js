import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { launchBrowser, listen, tagsLoaded } from '../e2e/support/pages.js';
import { htmlPage, moduleScript } from '../e2e/support/site.js';

const row = (index, id = '', sku = '') => `<div>
  <x-field label="Product"><input name="form-${index}-sku" value="${sku}"></x-field>
  <x-input name="form-${index}-note" label="Note"></x-input>
  <input type="hidden" name="form-${index}-id" value="${id}"></div>`;

const formset = (attributes) => `<form ${attributes}>
  <input type="hidden" name="form-TOTAL_FORMS" value="3">
  <input type="hidden" name="form-INITIAL_FORMS" value="3">
  <x-field-array label="Items" row-name="form-{index}-{name}" count-name="form-TOTAL_FORMS" remove-name="DELETE">
    ${row(0, 7, 'aa')}${row(1, 8, 'bb')}${row(2, 9, 'cc')}<template>${row('__prefix__')}</template>
  </x-field-array></form>`;

const sentBy = (page) =>
  page.locator('form').evaluate((form) => Object.fromEntries(new FormData(form)));

describe("a server's rows, after going Back", () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());

  /** Gives what the form sends at first, after some edits, and after going Back. */
  async function editAndReturn(test, markup) {
    const server = createServer(async ({ url }, response) => {
      const isScript = url.startsWith('/dist/');
      response.writeHead(200, { 'content-type': isScript ? 'text/javascript' : 'text/html' });
      if (isScript) response.end(await readFile(new URL(`../..${url}`, import.meta.url)));
      else response.end(htmlPage(moduleScript('/dist/tagwright.js'), url === '/' ? markup : ''));
    });
    const origin = await listen(test, server);
    const page = await browser.newPage();
    test.after(() => page.close());
    await page.goto(origin);
    await tagsLoaded(page);
    const first = await sentBy(page);
    await page.getByRole('button', { name: 'Move Item 1 down' }).click();
    await page.getByRole('button', { name: 'Remove Item 3' }).click();
    await page.getByRole('textbox', { name: 'Product' }).first().fill('edited');
    await page.getByRole('button', { name: 'Add' }).click();
    await page.keyboard.type('dd');
    const edited = await sentBy(page);
    if (process.env.SHOT) await page.screenshot({ path: process.env.SHOT });
    await page.goto(`${origin}/elsewhere`);
    await page.goBack({ waitUntil: 'networkidle' });
    await tagsLoaded(page);
    return [first, edited, await sentBy(page)];
  }

  for (const tag of ['div', 'x-form']) {
    it(`are as they were left, in <${tag}>`, async (test) => {
      const [, edited, back] = await editAndReturn(test, `<${tag}>${formset('')}</${tag}>`);
      assert.deepEqual([edited['form-0-id'], edited['form-2-DELETE']], ['8', 'true']);
      assert.deepEqual(back, edited);
    });
  }

  it("never have one row's text under another's id if nothing may be kept", async (test) => {
    const [first, , back] = await editAndReturn(test, formset('data-no-persist'));
    assert.deepEqual(back, first);
  });
});
