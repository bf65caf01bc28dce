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

/** The controls that have no native twin. A source gives the options of `city`. */
const options = '<x-option value="1">One</x-option><x-option value="2">Two</x-option>';
const ownFields = `
  <x-combobox name="choice">${options}</x-combobox>
  <x-combobox name="cleared" value="1">${options}</x-combobox>
  <x-combobox name="choices" multiple value="1">${options}</x-combobox>
  <x-combobox name="city" debounce="0"></x-combobox>
  <x-tag-input name="tags"></x-tag-input>
  <x-date name="date" lang="de"></x-date>
  <x-calendar name="day" value="2025-03-10"></x-calendar>
  <x-switch name="switch">Switch</x-switch>
  <x-slider name="level"></x-slider>
  <x-slider name="range" range></x-slider>
  <x-rating name="rating"></x-rating>
  <x-otp name="code"></x-otp>
  <x-file name="file"></x-file>
  <script>document.querySelector('[name=city]').source = () => [{ value: 47, label: 'Oslo' }];</script>`;

async function respond({ url }, response) {
  const { pathname, searchParams } = new URL(url, 'http://localhost');
  if (pathname.startsWith('/dist/')) {
    response.setHeader('content-type', 'text/javascript');
    return response.end(await readFile(new URL(`../..${pathname}`, import.meta.url)));
  }
  const { prefix = '', form = 'form', attributes = '' } = Object.fromEntries(searchParams);
  response.setHeader('content-type', 'text/html');
  response.end(`<!doctype html><script type="module" src="/dist/tagwright.js"></script>
    <${form} ${attributes}>${searchParams.has('own') ? ownFields : fields(prefix)}</${form}>`);
}

const fieldOf = (page, name) => page.locator(`[name=${name}]`).first();

async function pressIn(page, keysByName) {
  for (const [name, keys] of Object.entries(keysByName)) {
    // Playwright's own focus() goes round an element's method.
    await fieldOf(page, name).evaluate((element) => element.focus());
    for (const key of keys) await page.keyboard.press(key);
  }
}

async function fillInOwn(page) {
  await pressIn(page, {
    choice: ['t', 'Enter'],
    cleared: ['ControlOrMeta+a', 'Delete'],
    choices: ['t', 'Enter'],
    city: ['o', 'Enter'],
    date: [...'3.4.2025'],
    day: ['ArrowRight', 'Enter'],
    switch: ['Space'],
    level: ['Home'],
    range: ['PageUp'],
    rating: ['4'],
    code: ['7'],
    tags: [...'a,b'],
  });
  const file = { name: '領収書.txt', mimeType: 'text/plain', buffer: Buffer.from('text') };
  await page.locator('[type=file]').setInputFiles(file);
}

async function fillIn(page) {
  for (const name of ['text', 'number', 'secret', 'private', 'slotted', 'lines'])
    await pressIn(page, { [name]: ['1', '2'] });
  await pressIn(page, {
    emptied: ['ControlOrMeta+a', 'Delete'],
    ticked: ['Space'],
    unticked: ['Space'],
    radio: ['ArrowDown'],
    one: ['c'],
  });
  await fieldOf(page, 'several').evaluate(
    ({ options }) => (options[0].selected = options[2].selected = true),
  );
}

/** Waits a task, since the browser restores a page's own controls after it has loaded. */
function entries(page) {
  return page.evaluate(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    const form = document.querySelector('x-form')?.form ?? document.forms[0];
    const sent = [...new FormData(form)];
    return sent.map(([name, value]) => `${name}=${value.name ?? value}`).join('&');
  });
}

describe('going Back to a page with the drop-in', () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());

  async function leaveAndReturn(origin, settings, fill = fillIn) {
    const page = await browser.newPage();
    await page.goto(`${origin}/?${new URLSearchParams(settings)}`);
    await tagsLoaded(page);
    const initial = await entries(page);
    await fill(page);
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
    const shown = await page
      .locator(':is(x-combobox:not([multiple]), x-date) input')
      .evaluateAll((inputs) => inputs.map(({ value }) => value));
    await page.evaluate(() => document.querySelector('form').reset());
    const reset = await entries(page);
    await page.close();
    return { initial, filled, restored, shown, reset };
  }

  for (const form of ['form', 'x-form']) {
    it(`restores in <${form}> what native controls restore`, async (test) => {
      const origin = await listen(test, createServer(respond));
      const native = await leaveAndReturn(origin, {});
      assert.match(native.restored[1], /^text=12&emptied=&number=12&secret=&private=&/);
      assert.deepEqual(await leaveAndReturn(origin, { prefix: 'x-', form }), native);
    });

    it(`restores in <${form}> the other controls, but no code and no file`, async (test) => {
      const origin = await listen(test, createServer(respond));
      const trip = await leaveAndReturn(origin, { own: '', form }, fillInOwn);
      const kept =
        'choice=2&cleared=&choices=1&choices=2&city=47&tags=a&tags=b&date=2025-04-03' +
        '&day=2025-03-11&switch=on&level=0&range=10&range=100&rating=4';
      assert.equal(trip.filled, `${kept}&code=7&file=領収書.txt`);
      assert.deepEqual(trip.restored, [`${kept}&code=&file=`, `${kept}&code=&file=`]);
      assert.deepEqual(trip.shown, ['Two', '', 'Oslo', '03.04.2025']);
      assert.equal(trip.reset, trip.initial);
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
