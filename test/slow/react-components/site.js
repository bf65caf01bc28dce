// Renders the pages of pages.jsx with plain `renderToString`, and starts them in Chromium.
import { build } from 'esbuild';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, before, describe } from 'node:test';
import assert from 'node:assert/strict';
import { checkout, npmInstall, temporaryFolder } from '../../e2e/support/packed.js';
import { launchBrowser, listen } from '../../e2e/support/pages.js';
import { newPage } from '../../e2e/support/site.js';

const SERVER = `
  import { renderToString } from 'react-dom/server';
  import * as pages from './pages.jsx';
  export function render(name, props) {
    const Page = pages[name];
    return renderToString(<Page {...props} />);
  }`;

const CLIENT = `
  import { StrictMode, useEffect } from 'react';
  import { createRoot, hydrateRoot } from 'react-dom/client';
  import * as pages from './pages.jsx';
  function Started({ then, children }) {
    useEffect(() => void then(), [then]);
    return children;
  }
  window.start = (name, props) => new Promise((resolve) => {
    const [Page, root] = [pages[name], document.querySelector('main')];
    const app = <StrictMode><Started then={resolve}><Page {...props} /></Started></StrictMode>;
    if (root.firstChild) hydrateRoot(root, app);
    else createRoot(root).render(app);
  });`;

/** React's development build, so that its warnings fail the tests. */
async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    logLevel: 'error',
    ...options,
  });
  return outputFiles[0].text;
}

async function buildSite(version, folder) {
  let alias = {};
  if (version === 18) {
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    npmInstall(folder, 'react@18', 'react-dom@18');
    alias = Object.fromEntries(
      ['react', 'react-dom'].map((name) => [name, join(folder, 'node_modules', name)]),
    );
  }
  const server = join(folder, 'server.cjs');
  writeFileSync(server, await bundle(SERVER, { alias, platform: 'node' }));
  const { render } = createRequire(import.meta.url)(server);
  return { render, client: await bundle(CLIENT, { alias, conditions: ['production'] }) };
}

/** What React logs on a server is a fault too. */
function renderQuietly(test, render) {
  const { mock } = test.mock.method(console, 'error', () => {});
  const html = render();
  assert.deepEqual(
    mock.calls.map((call) => call.arguments),
    [],
  );
  mock.restore();
  return html;
}

/**
 * Describes the components under each version of React. `define` gets `{ version, open }`, where
 * `open(test, name, options)` serves a page and gives `{ page, start, posted }`.
 */
export function describeInReact(title, define) {
  for (const version of [18, 19])
    describe(`${title}, in React ${version}`, () => {
      const folder = temporaryFolder('react');
      let site, browser;
      before(async () => {
        site = await buildSite(version, folder);
        browser = await launchBrowser();
      });
      after(async () => {
        await browser?.close();
        rmSync(folder, { recursive: true, force: true });
      });

      /** `from` is `server`, or `link` for a page that only the browser renders. */
      async function open(
        test,
        name,
        { props = {}, from = 'server', head = '', waits, ...options } = {},
      ) {
        const body = from === 'server' ? renderQuietly(test, () => site.render(name, props)) : '';
        const posted = [];
        const files = {
          '/client.js': ['text/javascript', site.client],
          '/tagwright.css': ['text/css', readFileSync(join(checkout, 'dist/tagwright.css'))],
          '/': [
            'text/html',
            `<!doctype html><html lang="en"><title>Test</title><meta name="color-scheme" content="light dark">${head}<link rel="stylesheet" href="/tagwright.css"><main>${body}</main>`,
          ],
        };
        const origin = await listen(
          test,
          createServer(async (request, response) => {
            if (request.method === 'POST')
              posted.push([...new URLSearchParams(await text(request))]);
            const [type, content] = files[request.url] ?? ['text/html', '<h1>Saved</h1>'];
            response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(content);
          }),
        );
        const { page, errors } = await newPage(test, browser, { locale: 'en-GB', ...options });
        page.setDefaultTimeout(10_000);
        test.after(() => assert.deepEqual(errors, []));
        await page.goto(origin);
        const load = () => page.addScriptTag({ url: '/client.js' });
        const hydrate = () =>
          page.evaluate(([name, props]) => window.start(name, props), [name, props]);
        const start = () => load().then(hydrate);
        if (!waits && options.javaScriptEnabled !== false) await start();
        return { page, posted, load, hydrate, start };
      }

      define({ version, open });
    });
}

/** Waits until `read` gives `expected`, and fails with the difference if it never does. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 10_000;
  for (;;) {
    const actual = await read();
    try {
      return assert.deepEqual(actual, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export const valuesOf = (page) => page.locator('x-form').evaluate((form) => form.values);

export const entriesOf = (page) =>
  page
    .locator('form')
    .evaluate((form) => [...new FormData(form)].filter(([, value]) => typeof value === 'string'));

/** What the page's handlers have been called with. */
export const logOf = (page) => page.evaluate(() => window.log ?? []);

export const focusedName = (page) =>
  page.evaluate(() => document.activeElement.getAttribute('name'));

export const errorOf = (page, name) =>
  page.locator(`[name="${name}"] [part=error]`).first().textContent();
