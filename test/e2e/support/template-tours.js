import assert from 'node:assert/strict';
import { eventually, heading, isSameDocument, markDocument, styleOf } from './apps.js';

const link = (page, name) => page.getByRole('link', { name, exact: true });
/** Without scripts a native control stands in for a tag's own, which Playwright would still find. */
const control = (role) => (page, name) =>
  page.getByRole(role, { name, exact: true }).and(page.locator(':not([inert])'));
const button = control('button');
const field = control('textbox');
const shows = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();

/** Gets each of the fullstack form's refusals, keeping what was typed, and then adds the book. */
export async function addBook(page, title) {
  const submit = () => button(page, 'Add to the list').click();
  await field(page, 'Author').fill('Jane <b>Austen</b>');
  await field(page, 'ISBN').fill('978-0-14-143951-7');
  await submit();
  // WebAssembly's verdict.
  await shows(page, 'One of these digits is wrong.');
  assert.equal(await field(page, 'Title').getAttribute('aria-invalid'), 'true');

  await field(page, 'Title').fill('middlemarch');
  await field(page, 'ISBN').fill('978-0-14-143951-8');
  await submit();
  // The action's.
  await shows(page, 'That book is on the list.');
  assert.equal(await field(page, 'Author').inputValue(), 'Jane <b>Austen</b>');

  await field(page, 'Title').fill(title);
  await field(page, 'Title').press('Enter');
  await heading(page, title).waitFor();
  assert.match(page.url(), /\/books\/\d+$/);
  await shows(page, 'Jane <b>Austen</b>');

  await link(page, 'Back to the list').click();
  await link(page, title).waitFor();
  assert.equal(await field(page, 'Title').inputValue(), '');
}

/** For each template, what a visitor does from its first page. */
export const tours = {
  async live(page) {
    await shows(page, 'Count: 0');
    await button(page, 'Increment').click();
    await shows(page, 'Count: 1');

    await field(page, 'Name').fill('A');
    await button(page, 'Sign').click();
    await shows(page, /at least 2/);
    await field(page, 'Name').fill('Ada <b>');
    await field(page, 'Name').press('Enter');
    await page.getByRole('listitem').getByText('Ada <b>').waitFor();
    await page.waitForFunction(() => document.querySelector('x-input').value === '');

    await page.reload();
    await shows(page, 'Count: 0');
    await shows(page, 'Ada <b>');
  },

  async base(page) {
    await heading(page, 'Your app is running').waitFor();
    assert.equal(await page.locator('x-card').count(), 4);
    assert.match(await (await fetch(page.url())).text(), /<template shadowroot[^]*Ship it/);
  },

  async counter(page) {
    const reads = (pattern) =>
      eventually(async () => assert.match(await page.getByRole('status').textContent(), pattern));
    await reads(/^\s*0\s+Not prime/);
    for (let presses = 0; presses < 5; presses++) await button(page, 'Next prime').click();
    await reads(/^\s*11\s+Prime/);
    await button(page, 'Add one').click();
    await reads(/^\s*12\s+Not prime/);
    assert.equal(await styleOf(page.locator('.count'), 'font-weight'), '700');
  },

  async todo(page) {
    const lists = (...texts) =>
      eventually(async () =>
        assert.deepEqual(await page.locator('x-checkbox').allTextContents(), texts),
      );
    await button(page, 'Add').click();
    await page.locator('x-input:state(user-invalid)').waitFor();
    const texts = ['Milk', '<b>Eggs</b>', 'Tea'];
    for (const [at, text] of texts.entries()) {
      await field(page, 'New task').pressSequentially(text);
      await page.keyboard.press('Enter');
      await lists(...texts.slice(0, at + 1));
    }
    await page.getByText('Milk').click();
    await button(page, 'Remove Tea').click();
    await shows(page, '1 left');

    await link(page, 'Done').click();
    await lists('Milk');
    await page.goBack();
    await lists('Milk', '<b>Eggs</b>');
    await page.reload();
    await lists('Milk', '<b>Eggs</b>');
    assert.ok(await page.getByRole('checkbox', { name: 'Milk' }).isChecked());
  },

  async blog(page) {
    const { origin } = new URL(page.url());
    await markDocument(page);
    await link(page, 'Layouts nest').click();
    await page.locator('article h1').waitFor();
    assert.equal(await page.title(), 'Layouts nest');
    assert.match(
      await page.locator('meta[name=description]').getAttribute('content'),
      /^Each folder/,
    );

    await link(page, '2025').click();
    await heading(page, 'Notes from 2025').waitFor();
    assert.deepEqual(await page.locator('h2').allInnerTexts(), ['HTML first']);
    assert.equal(await link(page, '2025').getAttribute('aria-current'), 'page');
    await page.goBack();
    await heading(page, 'Layouts nest').waitFor();
    assert.ok(await isSameDocument(page));

    const served = await (await fetch(`${origin}/posts/html-first`)).text();
    assert.match(served, /<title[^>]*>HTML first<\/title>[^]*Turn JavaScript off/);
    assert.match(served, /property="og:site_name"/);
    for (const path of ['archive/soon', 'archive/1999', 'posts/none']) {
      const response = await fetch(`${origin}/${path}`);
      assert.equal(response.status, 404, path);
      assert.match(await response.text(), /There is nothing at/);
    }
  },

  async fullstack(page) {
    await markDocument(page);
    await addBook(page, 'Emma');
    assert.ok(await isSameDocument(page));

    const api = new URL('/api/books', page.url());
    const post = (body) =>
      fetch(api, { method: 'POST', headers: { 'content-type': 'application/json' }, body });
    const refused = await post('{ "title": "Persuasion" }');
    assert.equal(refused.status, 422);
    assert.deepEqual(Object.keys((await refused.json()).errors), ['author']);
    assert.equal((await post('{ "title": ')).status, 400);
    assert.equal((await post('{ "title": "Persuasion", "author": "Jane Austen" }')).status, 201);

    const listed = await fetch(api);
    assert.match(listed.headers.get('server-timing'), /^app;dur=/);
    assert.deepEqual(
      (await listed.json()).map(({ title }) => title),
      ['Persuasion', 'Emma', 'Frankenstein', 'Middlemarch'],
    );
  },
};
