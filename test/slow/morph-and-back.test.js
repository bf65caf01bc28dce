import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { launchBrowser } from '../e2e/support/pages.js';
import { documentOf, exchange, libraries, loader, openSite, ready } from './support/hypermedia.js';

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

const form = (settings, value = 'Fig', error = '') => `<x-form id="note" persist="note" ${settings}>
  <x-input name="title" label="Title" value="${value}" error="${error}" required></x-input>
  <input name="twin" aria-label="Twin" value="${value}">
  <x-input name="secret" label="Secret" type="password"></x-input>
  <x-checkbox name="on">On</x-checkbox>
  <x-select name="size" label="Size"><x-option>S</x-option><x-option>L</x-option></x-select>
  <x-select label="Colour"><select name="colour"><option>red</option><option>blue</option></select></x-select>
  <x-button name="do" value="save">Save</x-button>
</x-form>`;

const title = (page) => page.getByRole('textbox', { name: 'Title' });
const save = (page) => exchange(page, () => page.getByRole('button', { name: 'Save' }).click());

async function edit(page) {
  await title(page).fill('Nut');
  await page.getByLabel('Twin').fill('Nut');
  await page.getByRole('textbox', { name: 'Secret' }).fill('98765');
  await page.getByText('On', { exact: true }).click();
  await page.getByRole('combobox', { name: 'Size' }).press('l');
  await page.locator('select[name=colour]').selectOption('blue');
}

const edited = 'colour=blue do=save on=on secret=98765 size=L title=Nut twin=Nut';
const unedited = (value) => `colour=red do=save secret= size=S title=${value} twin=${value}`;

const native = 'action="/save" method="post"';
const morphMeta = '<meta name="turbo-refresh-method" content="morph">';
const stream = (markup) => ({
  headers: { 'content-type': 'text/vnd.turbo-stream.html' },
  body: `<turbo-stream action="replace" method="morph" target="note"><template>${markup}</template></turbo-stream>`,
});

for (const [
  name,
  { head, settings, wrap = (markup) => markup, then = unedited('New') },
] of Object.entries({
  'a Turbo refresh': {
    head: libraries.Turbo + morphMeta,
    settings: native,
    wrap: (markup, head) => ({ status: 422, body: documentOf(head, markup) }),
  },
  'a Turbo stream': { head: libraries.Turbo, settings: native, wrap: stream },
  'htmx 2': {
    head: libraries['htmx 2 with idiomorph'],
    settings: 'hx-post="/save" hx-ext="morph" hx-swap="morph"',
  },
  'htmx 4': {
    head: libraries['htmx 4'],
    settings: 'hx-post="/save" hx-swap="outerMorph"',
    then: edited.replaceAll('Nut', 'New'),
  },
})) {
  it(`a form that ${name} has morphed shows the answer and is sent again`, async (test) => {
    const { page, lines } = await openSite(test, browser, {
      head: head + loader,
      body: form(settings),
      answer: () => wrap(form(settings, 'New', 'Taken'), head + loader),
    });
    const original = await page.locator('x-form').elementHandle();
    await edit(page);
    for (let round = 0; round < 2; round++) {
      await save(page);
      await page.getByText('Taken').waitFor();
    }
    assert.ok(await original.evaluate(({ isConnected }) => isConnected));
    assert.deepEqual(lines(), [`POST /save ${edited}`, `POST /save ${then}`]);
  });
}

for (const [name, { settings, kept }] of Object.entries({
  Turbo: { settings: native, kept: edited.replace('98765', '') },
  'htmx 2': { settings: 'hx-post="/save" hx-swap="none"', kept: unedited('Fig') },
})) {
  it(`after Back under ${name}, a form has what native controls keep, and works`, async (test) => {
    const head = libraries[name] + loader;
    const { page, lines, errors } = await openSite(test, browser, {
      head,
      body: `${form(settings).replace('persist="note"', '')}<a href="/next" hx-boost="true">Next</a>`,
      answer: ({ line }) =>
        line === 'GET /next' ? documentOf(head, '<h1>Next</h1>') : { status: 204 },
    });
    await edit(page);
    await page.getByRole('link').click();
    await page.getByRole('heading').waitFor();
    await page.goBack();
    await title(page).waitFor();
    await ready(page);
    await save(page);
    await page.locator('x-form').evaluate((host) => host.reset());
    await save(page);
    assert.deepEqual(
      lines().filter((line) => line.startsWith('POST')),
      [`POST /save ${kept}`, `POST /save ${unedited('Fig')}`],
    );
    assert.equal(await page.locator('form:not(x-input form)').count(), 1);
    assert.deepEqual(errors, []);
  });
}

const rows = `<x-form ${native}><x-field-array name="rows" label="Rows">
  <template><x-input name="sku" label="SKU"></x-input></template>
  <div><x-input name="rows[0][sku]" label="SKU" value="a"></x-input></div>
</x-field-array><x-button>Save</x-button></x-form><a href="/next">Next</a>`;

it('rows last through Back, and can be added to after a morph', async (test) => {
  const head = libraries.Turbo + morphMeta + loader;
  const { page, sent } = await openSite(test, browser, {
    head,
    body: rows,
    answer: ({ line }) =>
      line === 'GET /next'
        ? documentOf(head, '<h1>Next</h1>')
        : { status: 422, body: documentOf(head, `${rows}<p>Refused</p>`) },
  });
  const add = async (text) => {
    await page.getByRole('button', { name: 'Add' }).click();
    await page.getByRole('textbox').nth(1).fill(text);
  };
  await add('b');
  await page.getByRole('link').click();
  await page.getByRole('heading').waitFor();
  await page.goBack();
  await save(page);
  await page.getByText('Refused').waitFor();
  await add('c');
  await save(page);
  assert.deepEqual(
    sent
      .filter(({ line }) => line === 'POST /save')
      .map(({ entries }) => entries.map((entry) => entry.at(-1))),
    [
      ['a', 'b'],
      ['a', 'c'],
    ],
  );
});
