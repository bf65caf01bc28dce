import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { trustedHTML } from 'tagwright';
import { defineAll } from 'tagwright/elements';
import { renderToString } from 'tagwright/server';
import { samples } from '../browser/components/samples.js';
import { definition, initial, page as orderForm } from './fixtures/rendered-form.js';
import { axeViolations, launchBrowser, listen, tagsLoaded } from './support/pages.js';

defineAll();

const checkout = fileURLToPath(new URL('../..', import.meta.url));

const clientSource = `
  import { defineAll } from 'tagwright/elements';
  import { hydrate } from 'tagwright/hydrate';
  import { definition, page } from './test/e2e/fixtures/rendered-form.js';
  defineAll();
  if (document.querySelector('x-form[defer-hydration]'))
    hydrate(page((window.model = definition.create())), document.querySelector('main'));`;

let browser;
let client;
before(async () => {
  browser = await launchBrowser();
  const stdin = { contents: clientSource, resolveDir: checkout };
  [{ text: client }] = (await build({ stdin, bundle: true, write: false })).outputFiles;
});
after(() => browser.close());

/** Opens a page whose main content `respond` renders. `posts` collects what is sent to it. */
async function open(test, respond, { headers, ...options } = {}) {
  const posts = [];
  const server = createServer(async (request, response) => {
    const { url, method } = request;
    if (url.startsWith('/dist/')) {
      response.setHeader('content-type', 'text/javascript');
      return response.end(await readFile(join(checkout, url)));
    }
    const body = Buffer.concat(await request.toArray());
    const sent =
      method === 'POST' && (await new Response(body, { headers: request.headers }).formData());
    if (sent) posts.push(sent);
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers });
    response.end(`<!doctype html><html lang="en"><title>Test</title>
      <main>${await respond(sent)}</main></html>`);
  });
  const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  test.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(await listen(test, server));
  return { page, posts };
}

const markup = (text, options) => () => renderToString(trustedHTML(text), options);

async function order(sent) {
  const model = definition.create();
  if (sent) {
    const { values, errors } = await definition.parse(sent);
    model.setValues(values);
    model.setErrors(errors ?? {});
  }
  return renderToString(orderForm(model));
}

/** The native control that a label names, and not the tag's own. */
const native = (page, label) =>
  page.getByLabel(label, { exact: true }).and(page.locator('[form^=x-form]'));

async function submit(page, act = () => native(page, 'Save').click()) {
  await Promise.all([page.waitForEvent('load'), act()]);
}

const typed = {
  name: 'Ann "<b>"',
  password: 'long enough',
  bio: 'One\nTwo',
  age: 41.5,
  born: '1985-03-04',
  code: '123456',
  country: 'jp',
  city: 'Kyoto',
  size: 'l',
  days: ['tue'],
  terms: true,
  news: true,
  nick: 'Annie',
  note: 'Ring twice',
  address: { street: 'Canal 1' },
  items: [{ sku: 'A-1', qty: 3 }],
};

async function fillIn(page) {
  const texts = {
    Password: typed.password,
    Bio: typed.bio,
    Age: '41.5',
    Born: typed.born,
    Code: typed.code,
    Nickname: typed.nick,
    Note: typed.note,
    Street: typed.address.street,
    SKU: 'A-1',
    Quantity: '3',
  };
  for (const [label, text] of Object.entries(texts)) await native(page, label).fill(text);
  await native(page, 'Country').selectOption('Japan');
  await native(page, 'City').selectOption('Kyoto');
  for (const label of ['Large', 'Tuesday', 'News']) await native(page, label).check();
  // On the words, and not on the box.
  await page.locator('x-checkbox[name=terms]').click({ position: { x: 50, y: 10 } });
  await native(page, 'Name').pressSequentially(typed.name);
}

/** Where each box is drawn, and in which colours, through all shadow roots. */
function drawnBoxes(page) {
  return page.evaluate(() => {
    const boxesIn = (parent, origin) =>
      [...(parent?.children ?? [])].flatMap((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const { color, backgroundColor } = getComputedStyle(element);
        const place = [x - origin.x, y - origin.y, width, height].map(Math.round);
        const isDrawn = element.checkVisibility() && width > 1 && height > 1;
        return [
          ...(isDrawn ? [`${element.localName} ${place} ${color} ${backgroundColor}`] : []),
          ...boxesIn(element.shadowRoot, origin),
          ...boxesIn(element, origin),
        ];
      });
    return Object.fromEntries(
      [...document.querySelectorAll('section')].map((section) => [
        section.id,
        boxesIn(section, section.getBoundingClientRect()),
      ]),
    );
  });
}

describe('a page from the server', () => {
  it('draws every tag as the live one is drawn', async (test) => {
    // From a server, a breadcrumb has one slot for all its links, and so other boxes.
    const gallery = Object.entries(samples)
      .filter(([tag]) => tag !== 'x-breadcrumb')
      .map(([tag, sample]) => `<section id="${tag}">${sample}</section>`)
      .join('');
    const served = await open(test, markup(gallery));
    await served.page.addStyleTag({ path: join(checkout, 'dist/tagwright.css') });
    const live = await open(test, () => gallery);
    await live.page.addStyleTag({ path: join(checkout, 'dist/tagwright.css') });
    await live.page.addScriptTag({ content: client });
    await live.page.waitForFunction(() =>
      [...document.querySelectorAll('*')].every((element) => !element.isUpdatePending),
    );
    const expected = await drawnBoxes(live.page);
    assert.ok(Object.values(expected).flat().length > 300);
    assert.deepEqual(await drawnBoxes(served.page), expected);
  });

  it('keeps the height of a form when it hydrates', async (test) => {
    const { page } = await open(test, order);
    const heights = () =>
      page.locator('x-form > :not(form)').evaluateAll((all) => all.map((tag) => tag.offsetHeight));
    const served = await heights();
    await page.addScriptTag({ content: client });
    await page
      .locator('x-form[x-states], [defer-hydration]')
      .first()
      .waitFor({ state: 'detached' });
    await page.locator('x-field-array x-input').waitFor();
    for (const [at, height] of (await heights()).entries())
      assert.ok(Math.abs(height - served[at]) <= 2, `Child ${at}: ${served[at]}, then ${height}`);
  });

  it('shows, without scripts, what only a script could reveal', async (test) => {
    const { page } = await open(
      test,
      markup(`<x-tabs><x-tab slot="tab">A</x-tab><x-tab slot="tab">B</x-tab>
          <x-tab-panel>First</x-tab-panel><x-tab-panel><p>Second</p></x-tab-panel></x-tabs>
        <x-details label="More"><p>Folded</p></x-details>
        <x-dialog label="Note" open><p>Opened</p></x-dialog>
        <x-dialog label="Note"><p>Closed</p></x-dialog>
        <x-steps><x-step label="A">One</x-step><x-step label="B"><p>Later</p></x-step>
          <button slot="finish">Finish</button></x-steps>`),
      { javaScriptEnabled: false },
    );
    for (const text of ['Second', 'Folded', 'Opened', 'Later', 'Finish'])
      assert.ok(await page.getByText(text).isVisible(), text);
    assert.ok(await page.getByText('Closed').isHidden());
  });

  it('has its styles under a policy that asks for a nonce', async (test) => {
    const headers = { 'content-security-policy': "style-src 'nonce-abc'" };
    const form = '<form><x-checkbox name="a">A</x-checkbox></form>';
    const { page } = await open(test, markup(form, { nonce: 'abc' }), { headers });
    assert.equal(await page.getByRole('checkbox').count(), 1);
    assert.equal((await page.getByRole('checkbox').boundingBox()).width, 20);
  });
});

describe('a form without scripts', () => {
  const noScripts = { javaScriptEnabled: false };

  it('sends what parse() reads, and comes back filled in but for the password', async (test) => {
    const { page, posts } = await open(test, order, noScripts);
    await fillIn(page);
    await native(page, 'Day').fill('2030-01-02');
    await native(page, 'Languages').selectOption(['Dutch', 'Thai']);
    await native(page, 'Stars').selectOption('4');
    await native(page, 'Volume').press('End');
    await submit(page);

    const rest = { day: '2030-01-02', languages: ['Dutch', 'Thai'], stars: 4, volume: 100 };
    const values = { ...initial, ...typed, ...rest };
    assert.deepEqual((await definition.parse(posts[0])).values, values);
    assert.equal(posts[0].get('intent'), 'save');
    assert.ok(!(await page.content()).includes(typed.password));

    await submit(page);
    assert.deepEqual((await definition.parse(posts[1])).values, { ...values, password: '' });
  });

  it('submits on Enter, and shows each error at its field', async (test) => {
    const { page } = await open(test, order, noScripts);
    await native(page, 'Password').fill('short');
    await submit(page, () => page.keyboard.press('Enter'));
    for (const name of ['name', 'password', 'terms']) {
      const error = page.locator(`x-form > [name=${name}] [part=error]`);
      assert.ok(await error.isVisible(), name);
      const control = page.locator(`input[form][name=${name}]`);
      assert.equal(await control.getAttribute('aria-invalid'), 'true');
      assert.ok((await control.getAttribute('aria-description')).endsWith(await error.innerText()));
    }
  });

  it('has one tab stop for each control', async (test) => {
    const form = `<form><x-input name="a" label="A"></x-input><x-checkbox name="b">B</x-checkbox>
      <x-select name="c" label="C"><x-option>1</x-option></x-select>
      <x-radio-group name="d"><x-radio>D</x-radio></x-radio-group><x-button>E</x-button></form>`;
    const { page } = await open(test, markup(form), noScripts);
    for (const label of 'ABCDE') {
      await page.keyboard.press('Tab');
      assert.equal(await page.locator('[slot=x-native]:focus').getAttribute('aria-label'), label);
    }
  });

  it('uploads files, and leaves out what is disabled', async (test) => {
    const form = `<x-form method="post"><x-file name="cv" label="CV"></x-file>
      <x-fieldset disabled><x-input name="a" value="1"></x-input><input name="b" value="2"></x-fieldset>
      <x-tag-input name="tags" value="x,y"></x-tag-input><x-button>Save</x-button></x-form>`;
    const { page, posts } = await open(test, markup(form), noScripts);
    const file = { name: 'cv.txt', mimeType: 'text/plain', buffer: Buffer.from('Hello') };
    await native(page, 'CV').setInputFiles(file);
    await submit(page);
    assert.deepEqual([...posts[0].keys()], ['cv', 'tags', 'tags']);
    assert.equal(await posts[0].get('cv').text(), 'Hello');
  });
});

describe('a form whose scripts come late', () => {
  it('is accessible in the meantime', async (test) => {
    const { page } = await open(test, () => order(new FormData()));
    const violations = await axeViolations(page);
    assert.deepEqual(
      violations.filter((text) => !text.startsWith('page-has-heading-one')),
      [],
    );
  });

  it('keeps what was entered, the focus and the caret, and then sends each value once', async (test) => {
    const { page } = await open(test, order);
    await fillIn(page);
    await page.keyboard.press('Home');
    await page.addScriptTag({ content: client });
    await page.waitForFunction(() => window.model.values.items[0].sku && window.model.values.news);
    await page.keyboard.type('Dr ');

    const values = await page.evaluate(() => JSON.stringify(window.model.values));
    const expected = { ...initial, ...typed, name: `Dr ${typed.name}` };
    assert.deepEqual(JSON.parse(values), expected);
    assert.equal(await page.locator('[slot=x-native], [x-restore], [inert]').count(), 0);
    const names = await page.evaluate(() => [
      ...new FormData(document.querySelector('x-form').form).keys(),
    ]);
    assert.deepEqual(names, [...new Set(names)]);
  });

  it('is taken over by the drop-in too', async (test) => {
    const form = `<x-form action="/" method="post"><x-input name="a" label="A"></x-input>
      <x-checkbox name="b">B</x-checkbox>
      <x-when field="b"><input name="c" value="shown"></x-when><x-button>Save</x-button></x-form>`;
    const { page, posts } = await open(test, markup(form));
    await native(page, 'B').check();
    await native(page, 'A').pressSequentially('early');
    await page.addScriptTag({ type: 'module', url: '/dist/tagwright.js' });
    await tagsLoaded(page);
    await page.locator('input[name=c]').waitFor();
    await page.keyboard.type(' late');
    await submit(page, () => page.getByRole('button', { name: 'Save' }).click());
    assert.equal(String(new URLSearchParams(posts[0])), 'a=early+late&b=on&c=shown');
  });
});
