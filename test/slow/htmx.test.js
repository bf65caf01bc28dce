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

const fields = `<x-input name="title" label="Title" required></x-input>
  <x-select name="tags" label="Tags" multiple><x-option selected>a</x-option><x-option selected>b</x-option></x-select>`;
const buttons = (tag = 'x-button') => `<${tag} name="do" value="save">Save</${tag}>
  <${tag} name="do" value="delete" formnovalidate>Delete</${tag}>`;
const out = '<p id="out"></p>';
const saved = 'do=save tags=a tags=b title=Fig';

const press = (page, name) => page.getByRole('button', { name }).click();
const title = (page) => page.getByRole('textbox', { name: 'Title' });
const draftOf = (page) => page.evaluate(() => localStorage.getItem('tagwright:draft:note'));

for (const library of ['htmx 2', 'htmx 4']) {
  const open = (test, body, options) =>
    openSite(test, browser, { head: libraries[library] + loader, body: body + out, ...options });
  const inherited = library === 'htmx 4' ? ':inherited' : '';

  describe(library, () => {
    const request = 'hx-post="/save" hx-target="#out"';
    for (const [shape, wrap] of Object.entries({
      'x-form': (inner) => `<x-form ${request}>${inner}</x-form>`,
      'x-form with a trigger and an action': (inner) =>
        `<x-form ${request} hx-trigger="submit" action="/native">${inner}</x-form>`,
      'x-form around a boosted form': (inner) =>
        `<div hx-boost${inherited}="true"><x-form ${request}><form action="/native">${inner}</form></x-form></div>`,
      'an inner form': (inner) => `<x-form><form ${request}>${inner}</form></x-form>`,
      'a plain form': (inner) => `<form ${request}>${inner}</form>`,
    })) {
      it(`posts ${shape} once for each valid submit, with the pressed button`, async (test) => {
        const { page, lines, errors } = await open(test, wrap(fields + buttons()));
        await title(page).click();
        await press(page, 'Save');
        await page.locator('x-input:state(user-invalid)').waitFor();
        await exchange(page, () => press(page, 'Delete'));
        await title(page).fill('Fig');
        await exchange(page, () => press(page, 'Save'));
        await exchange(page, () => title(page).press('Enter'));
        assert.deepEqual(lines(), [
          'POST /save do=delete tags=a tags=b title=',
          `POST /save ${saved}`,
          `POST /save ${saved}`,
        ]);
        assert.equal(await page.textContent('#out'), 'Done');
        assert.deepEqual(errors, []);
      });
    }

    it('sends every verb, with native controls and buttons and hx-vals', async (test) => {
      const verbs = ['get', 'put', 'patch', 'delete'];
      const form = (
        verb,
      ) => `<x-form name="note" hx-${verb}="/save" hx-target="#out" hx-vals='{"n":2}'>
        <x-input name="a" value="1"></x-input><input name="n" value="1"><x-checkbox name="off">Off</x-checkbox>
        <x-file name="file"></x-file><button name="do" value="it">${verb}</button></x-form>`;
      const { page, lines } = await open(test, verbs.map(form).join(''));
      for (const verb of verbs) await exchange(page, () => press(page, verb));
      assert.deepEqual(
        lines(),
        verbs.map((verb) => `${verb.toUpperCase()} /save a=1 do=it n=2`),
      );
    });

    it('sends files, after async rules, and replaces itself', async (test) => {
      const form = `<x-form hx-post="/save" hx-swap="outerHTML">${fields}<x-file name="file"></x-file>${buttons()}</x-form>`;
      const { page, lines } = await open(test, form, { answer: () => form });
      await page.evaluate(() => {
        const checked = new Promise((resolve) => (window.finishCheck = resolve));
        document.querySelector('x-input').validators = [() => checked];
      });
      await title(page).fill('Fig');
      const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('text') };
      await page.locator('input[type=file]').setInputFiles(file);
      await press(page, 'Save');
      await page.locator('x-form:state(submitting)').waitFor();
      assert.deepEqual(lines(), []);
      await exchange(page, () => page.evaluate(() => window.finishCheck(null)));
      await page.waitForFunction(() => !document.querySelector('.htmx-settling, .htmx-added'));
      await exchange(page, () => press(page, 'Delete'));
      assert.deepEqual(lines(), [
        'POST /save do=save file=a.txt:text tags=a tags=b title=Fig',
        'POST /save do=delete tags=a tags=b title=',
      ]);
    });

    it('follows formaction and formmethod as for a native button', async (test) => {
      const form = (tag, button) => `<${tag} ${request}><input name="a" value="1">
        <${button} formaction="/other" formmethod="get" name="do" value="it">Go</${button}></${tag}>`;
      const { page, lines } = await open(
        test,
        form('form', 'button') + form('form', 'x-button') + form('x-form', 'x-button'),
      );
      for (const button of await page.getByRole('button').all())
        await exchange(page, () => button.click());
      const native = library === 'htmx 2' ? 'GET /other a=1 do=it' : 'POST /save a=1 do=it';
      assert.deepEqual(lines(), [native, native, native]);
    });

    it('asks once, shows that it is busy, and takes no second submit meanwhile', async (test) => {
      const { promise, resolve } = deferred();
      const disable = library === 'htmx 2' ? 'hx-disabled-elt' : 'hx-disable';
      const { page, lines } = await open(
        test,
        `<x-form ${request} hx-confirm="Sure?" hx-indicator="#out" ${disable}="find x-select">${fields}${buttons()}</x-form>`,
        { answer: () => promise },
      );
      let questions = 0;
      page.on('dialog', (dialog) => (questions++ ? dialog.accept() : dialog.dismiss()));
      await title(page).click();
      await title(page).fill('Fig');
      await press(page, 'Save');
      await press(page, 'Save');
      for (const sign of ['x-form:state(submitting)', '#out.htmx-request', 'x-select:disabled'])
        await page.locator(sign).waitFor({ state: 'attached' });
      assert.equal(await page.locator('button[aria-busy=true]').count(), 1);
      await title(page).press('Enter');
      await exchange(page, () => resolve('Done'));
      await exchange(page, () => press(page, 'Delete'));
      assert.equal(questions, 3);
      assert.deepEqual(lines(), [
        `POST /save ${saved}`,
        'POST /save do=delete tags=a tags=b title=Fig',
      ]);
    });

    it('boosts a form that has no inner one, and leaves a fetch form alone', async (test) => {
      const { page, lines, sent } = await open(
        test,
        `<main hx-boost${inherited}="true"><x-form action="/save" method="post">${fields}${buttons()}</x-form>
        <x-form fetch><form action="/api"><x-button>Fetch</x-button></form></x-form></main>`,
        { answer: () => documentOf('', '<h1>Saved</h1>') },
      );
      await Promise.all([page.waitForResponse('**/api'), press(page, 'Fetch')]);
      await title(page).fill('Fig');
      await press(page, 'Save');
      await page.getByRole('heading', { name: 'Saved' }).waitFor();
      assert.deepEqual(lines(), ['POST /api', `POST /save ${saved}`]);
      assert.deepEqual(
        sent.map(({ headers }) => headers['hx-boosted']),
        [undefined, 'true'],
      );
    });

    it('lets a control or a button make a request of its own', async (test) => {
      const get = 'hx-get="/find" hx-target="#out"';
      const { page, lines } = await open(
        test,
        `<x-form id="f" action="/native"><x-fieldset name="who"><x-input name="q" label="Query" ${get} hx-trigger="input changed"></x-input></x-fieldset>
          <x-switch name="on" checked ${get}>On</x-switch>
          <x-checkbox-group name="days" ${get} hx-trigger="change"><x-checkbox value="1" checked>One</x-checkbox><x-checkbox value="2">Two</x-checkbox></x-checkbox-group>
          <x-button name="do" value="copy" hx-post="/copy" hx-target="#out">Copy</x-button></x-form>
        <button ${get} hx-include="#f">All</button>`,
      );
      await exchange(page, () => page.getByRole('textbox').press('a'));
      await exchange(page, () => page.getByText('On', { exact: true }).click());
      await exchange(page, () => page.getByText('Two').click());
      await exchange(page, () => press(page, 'Copy'));
      await exchange(page, () => press(page, 'All'));
      assert.deepEqual(
        lines().map((line) => line.replace('who[q]', 'who.q')),
        [
          'GET /find who.q=a',
          'GET /find',
          'GET /find days=1 days=2',
          'POST /copy days=1 days=2 do=copy who.q=a',
          'GET /find days=1 days=2 who.q=a',
        ],
      );
    });

    it('keeps the draft when the server refuses, and clears it when it accepts', async (test) => {
      const statuses = [422, 204];
      const { page } = await open(
        test,
        `<x-form persist="note" ${request}>${fields}${buttons()}</x-form>`,
        { answer: () => ({ status: statuses.shift() }) },
      );
      await title(page).fill('Fig');
      await page.waitForFunction(() => localStorage.getItem('tagwright:draft:note'));
      await exchange(page, () => press(page, 'Save'));
      assert.match(await draftOf(page), /Fig/);
      await exchange(page, () => press(page, 'Save'));
      assert.equal(await draftOf(page), null);
      assert.equal(await page.evaluate(() => sessionStorage.getItem('tagwright:sent:note')), null);
    });

    it('posts nothing for a click before the tags have come, and holds an early submit', async (test) => {
      const [tags, bridge] = [deferred(), deferred()];
      const { page, lines } = await open(
        test,
        `<x-form ${request}>${fields}${buttons()}</x-form>`,
        {
          before: (page) =>
            page.route('**/chunks/*', async (route) => {
              const response = await route.fetch();
              const isBridge = (await response.text()).includes('htmx:beforeSend');
              await (isBridge ? bridge : tags).promise;
              await route.fulfill({ response });
            }),
        },
      );
      await page.getByText('Save').click();
      tags.resolve();
      await ready(page);
      await title(page).click();
      await title(page).fill('Fig');
      await press(page, 'Save');
      await exchange(page, bridge.resolve);
      assert.deepEqual(lines(), [`POST /save ${saved}`]);
    });

    it('works when htmx comes last, as a module', async (test) => {
      const folder = library === 'htmx 2' ? 'htmx.org' : 'htmx4';
      const { page, lines } = await open(
        test,
        `<x-form ${request}>${fields}${buttons()}</x-form>`,
        {
          head: loader,
        },
      );
      await page.evaluate(async (url) => {
        const started = new Promise((resolve) => {
          for (const type of ['htmx:load', 'htmx:after:process']) addEventListener(type, resolve);
        });
        await Promise.all([import(url), started]);
      }, `/node_modules/${folder}/dist/htmx.esm.js`);
      await title(page).click();
      await title(page).fill('Fig');
      await exchange(page, () => press(page, 'Save'));
      assert.deepEqual(lines(), [`POST /save ${saved}`]);
    });
  });
}
