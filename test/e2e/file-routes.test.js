import assert from 'node:assert/strict';
import { readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { writeFiles } from './support/cli.js';
import { buildApp, linkApp, runApp, serveApp } from './support/linked-app.js';
import { launchBrowser } from './support/pages.js';
import { newPage } from './support/site.js';

let browser, folder;
before(async () => {
  browser = await launchBrowser();
  folder = await buildApp(linkApp('shop'));
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();
const follow = (page, name) => page.getByRole('link', { name }).click();
const press = (page, name) => page.getByRole('button', { name }).click();
const field = (page, name) => page.getByRole('textbox', { name });
const started = (page) => page.waitForFunction(() => history.state?.tagwright);
const ODD = '</script><!-- <img src=x onerror="document.title=1">';

for (const command of ['start', 'dev']) {
  describe(`an app under "${command}"`, () => {
    let server;
    before(async () => (server = await serveApp(folder, command)));
    after(() => server.close());

    async function open(t, path, javaScriptEnabled = true) {
      const { page, errors } = await newPage(t, browser, { javaScriptEnabled });
      const loads = [];
      page.on('request', (request) => request.isNavigationRequest() && loads.push(request.url()));
      await page.goto(`${server.url}/shop${path}`);
      if (javaScriptEnabled) await started(page);
      return {
        page,
        loads,
        problems: () => errors.filter((text) => !/dev mode|status of/.test(text)),
      };
    }

    test('keeps the nodes and the typing from before its scripts arrived', async (t) => {
      const { page, errors } = await newPage(t, browser);
      let release;
      const held = new Promise((resolve) => (release = resolve));
      await page.route(/\.js|@tagwright/, (route) => held.then(() => route.continue()));
      await page.goto(`${server.url}/shop/login`, { waitUntil: 'commit' });
      await field(page, 'Name').fill('ada');
      await field(page, 'Password').pressSequentially('ses');
      const title = await page.locator('h1').elementHandle();
      release();
      await started(page);

      assert.equal(await title.evaluate((node) => node.isConnected), true);
      await page.keyboard.type('ame');
      await page.keyboard.press('Enter');
      await heading(page, 'Hello, ada');
      assert.deepEqual(
        errors.filter((text) => !/dev mode/.test(text)),
        [],
      );
    });

    test('moves between pages without loading, and keeps the layout', async (t) => {
      const { page, loads, problems } = await open(t, '/');
      await press(page, 'Count: 0');
      await press(page, 'Count: 1');
      await field(page, 'Search').fill('tea');
      await follow(page, 'Kettle');
      await heading(page, 'Kettle');
      assert.equal(await page.locator('time').innerText(), '1970');
      assert.equal(await page.title(), 'Kettle');
      assert.equal(await page.getAttribute('nav', 'data-pattern'), '/products/[id:int]');
      assert.equal(await page.locator('meta[name=description]').getAttribute('content'), 'Kettle');
      await follow(page, 'Docs');
      await heading(page, 'a b | c/d at 127.0.0.1');
      assert.equal(await page.title(), 'Shop & Co');
      await page.goBack();
      await heading(page, 'Kettle');
      assert.equal(await field(page, 'Search').inputValue(), 'tea');
      assert.equal(loads.length, 1);
      assert.deepEqual(problems(), []);
    });

    test('keeps data that looks like markup as text', async (t) => {
      const { page, problems } = await open(t, '/products/2');
      await heading(page, ODD);
      assert.equal(await page.title(), ODD);
      assert.equal(await page.locator('img').count(), 0);
      await follow(page, 'Home');
      await heading(page, 'Home');
      assert.equal(await page.title(), 'Shop & Co');
      assert.deepEqual(problems(), []);
    });

    test('renders a client route only in the browser', async (t) => {
      const sent = await (await fetch(`${server.url}/shop/docs/x`)).text();
      assert.doesNotMatch(sent, /<h1/);
      await heading((await open(t, '/docs/x')).page, 'x at 127.0.0.1');
    });

    test('shows error pages within the layout, and leaves files to the browser', async (t) => {
      const { page, loads } = await open(t, '/products/kettle');
      await heading(page, 'Lost: This page does not exist.');
      await follow(page, 'Gone');
      await heading(page, 'Lost: No such product.');
      assert.equal(loads.length, 1);
      await follow(page, 'Terms');
      await page.getByText('Plain terms.').waitFor();
    });

    test('tells of a loader that throws only while developing', async (t) => {
      const { page } = await open(t, '/broken');
      await heading(page, '500: Something went wrong.');
      if (command === 'dev')
        await page.locator('vite-error-overlay').getByText('broken.js:2').first().waitFor();
      else assert.doesNotMatch(await page.content(), /SERVER-ONLY/);
      assert.match(server.output(), /SERVER-ONLY-loader/);
    });

    for (const scripts of [true, false]) {
      test(`logs in through middleware and an action, scripts ${scripts ? 'on' : 'off'}`, async (t) => {
        const { page, loads } = await open(t, '/', scripts);
        await follow(page, 'Admin');
        await heading(page, 'Log in');
        await field(page, 'Name').fill('al');
        await field(page, 'Password').fill('hunter2');
        await press(page, 'Log in');
        await page
          .getByText(/at least 3/)
          .first()
          .waitFor();

        await field(page, 'Name').fill('alan');
        await field(page, 'Password').fill('hunter2');
        await press(page, 'Log in');
        await page.getByText('That is not the password.').first().waitFor();
        assert.equal(await field(page, 'Name').inputValue(), 'alan');
        assert.doesNotMatch(await page.content(), /hunter2/);

        await field(page, 'Password').fill('sesame');
        await press(page, 'Log in');
        await heading(page, 'Hello, alan');
        assert.equal(page.url(), `${server.url}/shop/admin`);
        assert.equal(loads.length === 1, scripts);
      });

      test(`shows an action's result with fresh data, scripts ${scripts ? 'on' : 'off'}`, async (t) => {
        const { page } = await open(t, '/notes', scripts);
        assert.equal(await field(page, 'Text').inputValue(), 'Note 1');
        await field(page, 'Text').fill('Buy tea');
        await press(page, 'Add');
        await page.getByText('Saved 1').waitFor();
        assert.deepEqual(await page.getByRole('listitem').allInnerTexts(), ['Buy tea']);
        if (scripts)
          await page.waitForFunction(() => document.querySelector('x-input').value === 'Note 2');
        assert.equal(await field(page, 'Text').inputValue(), 'Note 2');
        await press(page, 'Clear');
        await page.getByRole('listitem').waitFor({ state: 'detached' });
      });
    }

    test('keeps what is typed through a refresh, and when an action fails', async (t) => {
      const { page } = await open(t, '/notes');
      await field(page, 'Text').fill('Half a thought');
      await fetch(`${server.url}/shop/api/notes`, { method: 'POST', body: '"From afar"' });
      await press(page, 'Refresh');
      await page.getByText('From afar').waitFor();
      assert.equal(await field(page, 'Text').inputValue(), 'Half a thought');

      await follow(page, 'Admin');
      await field(page, 'Name').fill('crash');
      await field(page, 'Password').fill('sesame');
      await press(page, 'Log in');
      await page.locator('x-form [part=error] p').waitFor();
      assert.equal(await field(page, 'Password').inputValue(), 'sesame');
    });

    test('refuses a large body and a post from another site', async () => {
      const post = async (init) =>
        (await fetch(`${server.url}/shop/api/notes`, { method: 'POST', ...init })).status;
      assert.equal(await post({ body: JSON.stringify('x'.repeat(10_000)) }), 413);
      assert.equal(await post({ body: '1', headers: { origin: 'https://example.com' } }), 403);
    });

    test('loads the page anew when its script has gone', async (t) => {
      const { page, loads } = await open(t, '/');
      await page.route(/int.*\.js/, (route) => route.abort(), { times: 1 });
      await follow(page, 'Kettle');
      await heading(page, 'Kettle');
      assert.equal(loads.length, 2);
    });
  });
}

describe('a build', () => {
  const textIn = (part) =>
    readdirSync(join(folder, 'dist', part), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'utf8'))
      .join('\n');

  test('has no server code in the files or source maps of the browser', () => {
    const marks = (text) => [...new Set(text.match(/SERVER-ONLY-\w+/g))].length;
    assert.equal(marks(textIn('server')), 7);
    assert.match(textIn('client'), /sourcesContent/);
    assert.equal(marks(textIn('client')), 0);
  });

  const faults = {
    'two files for one URL': [
      { 'app/routes/products/[n=int]/index.js': 'export default () => 1' },
      /products\/\[id=int\]\.js and app\/routes\/products\/\[n=int\]\/index\.js claim the same URL/,
    ],
    'a server file that a page uses': [
      {
        'app/db.server.js': 'export const key = 1',
        'app/routes/leak.js': 'import { key } from "../db.server.js"; export default () => key',
      },
      /db\.server\.js is for the server only/,
    ],
    'a file that is no route': [
      { 'app/routes/util.js': 'export const one = 1' },
      /util\.js exports none of/,
    ],
  };
  for (const [name, [files, message]] of Object.entries(faults)) {
    test(`fails for ${name}`, async (t) => {
      writeFiles(folder, files);
      t.after(() => Object.keys(files).forEach((file) => rmSync(join(folder, file))));
      const { code, stderr } = await runApp(folder, 'build', '--out-dir', 'failed');
      assert.equal(code, 1);
      assert.match(stderr, message);
    });
  }
});
