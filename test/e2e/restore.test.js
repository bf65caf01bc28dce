import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { launchBrowser, listen, tagsLoaded } from './support/pages.js';

/** The same form with native tags, or with the prefix of ours. */
function fields(x) {
  const input = (attributes) => `<${x}input ${attributes}>${x && '</x-input>'}`;
  const options = ['a', 'b', 'c'].map((value) => `<${x}option>${value}</${x}option>`).join('');
  const checkbox = (attributes) =>
    x ? `<x-checkbox ${attributes}></x-checkbox>` : `<input type="checkbox" ${attributes}>`;
  const radios = x
    ? '<x-radio-group name="radio"><x-radio value="a" checked>A</x-radio><x-radio value="b">B</x-radio></x-radio-group>'
    : '<input type="radio" name="radio" value="a" checked><input type="radio" name="radio" value="b">';
  return `
    ${input('name="text"')}
    ${input('name="emptied" value="default"')}
    ${input('name="number" type="number"')}
    ${input('name="secret" type="password"')}
    ${input('name="private" autocomplete="off"')}
    ${x && '<x-input>'}<input name="slotted">${x && '</x-input>'}
    <${x}textarea name="lines"></${x}textarea>
    ${checkbox('name="ticked"')}
    ${checkbox('name="unticked" checked')}
    ${radios}
    <${x}select name="one">${options}</${x}select>
    <${x}select name="several" multiple>${options}</${x}select>
    ${input('name="untouched" value="default"')}`;
}

async function respond({ url }, response) {
  const { pathname, searchParams } = new URL(url, 'http://localhost');
  if (pathname.startsWith('/dist/')) {
    response.setHeader('content-type', 'text/javascript');
    return response.end(await readFile(new URL(`../..${pathname}`, import.meta.url)));
  }
  const { prefix = '', form = 'form', attributes = '' } = Object.fromEntries(searchParams);
  response.setHeader('content-type', 'text/html');
  response.end(`<!doctype html><script type="module" src="/dist/tagwright.js"></script>
    <${form} ${attributes}>${fields(prefix)}</${form}>`);
}

async function fillIn(page) {
  const field = (name) => page.locator(`[name=${name}]`).first();
  // Playwright's own focus() goes round an element's method.
  const focus = (name) => field(name).evaluate((element) => element.focus());
  for (const name of ['text', 'number', 'secret', 'private', 'slotted', 'lines']) {
    await focus(name);
    await page.keyboard.type('12');
  }
  const keysByName = {
    emptied: ['ControlOrMeta+a', 'Delete'],
    ticked: ['Space'],
    unticked: ['Space'],
    radio: ['ArrowDown'],
    one: ['c'],
  };
  for (const [name, keys] of Object.entries(keysByName)) {
    await focus(name);
    for (const key of keys) await page.keyboard.press(key);
  }
  await field('several').evaluate(
    ({ options }) => (options[0].selected = options[2].selected = true),
  );
}

/** Waits a task, since the browser restores a page's own controls after it has loaded. */
function entries(page) {
  return page.evaluate(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    return new URLSearchParams(new FormData(document.querySelector('form'))).toString();
  });
}

describe('going Back to a page with the drop-in', () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());

  async function leaveAndReturn(origin, settings) {
    const page = await browser.newPage();
    await page.goto(`${origin}/?${new URLSearchParams(settings)}`);
    await tagsLoaded(page);
    const initial = await entries(page);
    await fillIn(page);
    const filled = await entries(page);
    const restored = [];
    for (let trip = 0; trip < 2; trip++) {
      await page.evaluate(() => (window.isSamePage = true));
      await page.goto(`${origin}/elsewhere`);
      await page.goBack();
      await tagsLoaded(page);
      assert.equal(
        await page.evaluate(() => window.isSamePage),
        undefined,
        'the page is loaded anew',
      );
      restored.push(await entries(page));
    }
    await page.evaluate(() => document.querySelector('form').reset());
    const reset = await entries(page);
    await page.close();
    return { initial, filled, restored, reset };
  }

  for (const form of ['form', 'x-form']) {
    it(`restores in <${form}> what native controls restore`, async (test) => {
      const origin = await listen(test, createServer(respond));
      const native = await leaveAndReturn(origin, {});
      assert.match(native.restored[1], /^text=12&emptied=&number=12&secret=&private=&/);
      assert.deepEqual(await leaveAndReturn(origin, { prefix: 'x-', form }), native);
    });
  }

  it('restores nothing in a form with autocomplete="off"', async (test) => {
    const origin = await listen(test, createServer(respond));
    const attributes = 'autocomplete="off"';
    const native = await leaveAndReturn(origin, { attributes });
    assert.notEqual(native.restored[0], native.filled);
    assert.deepEqual(await leaveAndReturn(origin, { prefix: 'x-', attributes }), native);
  });
});
