import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../e2e/support/pages.js';
import {
  deferred,
  documentOf,
  exchange,
  libraries,
  loader,
  openSite,
  ready,
} from './support/hypermedia.js';

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

const head = libraries.Turbo + loader;
const open = (test, body, answer) => openSite(test, browser, { head, body, answer });
const press = (page, name) => page.getByRole('button', { name }).click();
const title = (page) => page.getByRole('textbox', { name: 'Title' });
const shown = (page, text) => page.getByText(text, { exact: true }).waitFor();
const draftOf = (page) => page.evaluate(() => localStorage.getItem('tagwright:draft:note'));

const fields = (value = '', button = '') => `
  <x-input name="title" label="Title" value="${value}" required></x-input>
  <x-button name="do" value="save">Save</x-button>
  <x-button name="do" value="delete" formaction="/delete" formnovalidate ${button}>Delete</x-button>`;

for (const [shape, form] of Object.entries({
  'with no inner form': (settings, inner) =>
    `<x-form action="/save" method="post" ${settings}>${inner}</x-form>`,
  'with an inner form': (settings, inner) =>
    `<x-form ${settings}><form action="/save" method="post">${inner}</form></x-form>`,
})) {
  describe(`Turbo sends an x-form ${shape}`, () => {
    for (const [place, wrap] of Object.entries({
      'a page': (inner) => inner,
      'a frame': (inner) => `<turbo-frame id="f">${inner}</turbo-frame>`,
    })) {
      it(`in ${place}: refused with its draft kept, then saved`, async (test) => {
        const pageOf = (inner) => documentOf(head, wrap(inner));
        const answers = [
          { status: 422, body: pageOf(`<p>Taken</p>${form('persist="note"', fields('Fig'))}`) },
          { status: 303, headers: { location: '/done' } },
          pageOf('<p>Saved</p>'),
        ];
        const { page, lines, sent } = await open(test, wrap(form('persist="note"', fields())), () =>
          answers.shift(),
        );
        await press(page, 'Save');
        await page.locator('x-input:state(user-invalid)').waitFor();
        await title(page).fill('Fig');
        await page.waitForFunction(() => localStorage.getItem('tagwright:draft:note'));
        await press(page, 'Save');
        await shown(page, 'Taken');
        assert.match(await draftOf(page), /Fig/);
        await title(page).fill('Nut');
        await page.waitForFunction(() => localStorage['tagwright:draft:note'].includes('Nut'));
        await title(page).press('Enter');
        await shown(page, 'Saved');
        assert.deepEqual(lines(), [
          'POST /save do=save title=Fig',
          'POST /save do=save title=Nut',
          'GET /done',
        ]);
        assert.ok(sent.every(({ headers }) => headers['x-turbo-request-id']));
        assert.equal(await draftOf(page), null);
      });
    }

    it("by its own and its button's settings, and once at a time", async (test) => {
      const { promise, resolve } = deferred();
      const frames = '<turbo-frame id="a">A</turbo-frame><turbo-frame id="b">B</turbo-frame>';
      const { page, lines, sent } = await open(
        test,
        frames +
          form(
            'data-turbo-confirm="Save?" data-turbo-frame="a"',
            fields('Fig', 'data-turbo-confirm="Delete?" data-turbo-frame="b"'),
          ),
        () => promise,
      );
      const questions = [];
      page.on('dialog', (dialog) =>
        questions.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss(),
      );
      await Promise.all([page.waitForEvent('dialog'), press(page, 'Save')]);
      await press(page, 'Save');
      await page.locator('x-form:state(submitting) button[aria-busy=true]').waitFor();
      await title(page).press('Enter');
      await exchange(page, () => resolve(frames));
      await exchange(page, () => press(page, 'Delete'));
      assert.deepEqual(questions, ['Save?', 'Save?', 'Delete?']);
      assert.deepEqual(lines(), [
        'POST /save do=save title=Fig',
        'POST /delete do=delete title=Fig',
      ]);
      assert.deepEqual(
        sent.map(({ headers }) => headers['turbo-frame']),
        ['a', 'b'],
      );
    });

    it('unless it or its button opts out, or it has fetch', async (test) => {
      for (const [settings, button] of [
        ['data-turbo="false"'],
        ['', 'data-turbo="false"'],
        ['fetch'],
      ]) {
        const { page, lines, sent } = await open(test, form(settings, fields('Fig', button)));
        await ready(page);
        await Promise.all([page.waitForResponse('**/delete'), press(page, 'Delete')]);
        assert.deepEqual(lines(), ['POST /delete do=delete title=Fig']);
        assert.equal(sent[0].headers['x-turbo-request-id'], undefined);
      }
    });
  });
}

it('Turbo leaves alone an x-form that only fires x-submit', async (test) => {
  const { page } = await open(test, `<x-form>${fields('Fig')}</x-form>`);
  await page.evaluate(() => {
    addEventListener('turbo:before-fetch-request', () => (window.isSent = true));
    addEventListener('x-submit', () => setTimeout(() => (window.isDone = true)));
  });
  await press(page, 'Save');
  await page.waitForFunction(() => window.isDone);
  assert.equal(await page.evaluate(() => window.isSent), undefined);
});
