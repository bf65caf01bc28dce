import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { after, before, test } from 'node:test';
import { build } from 'esbuild';
import { checkout } from './support/packed.js';
import { launchBrowser, listen } from './support/pages.js';
import { htmlPage, moduleScript, newPage } from './support/site.js';

const source = `
  import { effect, html, signal } from 'tagwright';
  import { createRouter, layout, notFound, redirect, route } from 'tagwright/router';

  window.log = [];
  window.tick = signal(0);
  const link = (to) => html\`<a href=\${'/app' + to}>\${to}</a> \`;
  const tall = html\`<p style="height: 3000px"></p><h2 id="thé">End</h2><p style="height: 3000px"></p>\`;
  const paths = ['/', '/long', '/long#thé', '/users/1', '/users/2', '/users/0', '/slow', '/lazy', '/old', '/throws', '/search', '/search?q=1', '/nowhere'];

  window.router = createRouter({
    base: '/app',
    notFound: ({ message }) => html\`<h1>Lost: \${message}</h1>\`,
    routes: [
      layout({ render: ({ children }) => html\`<nav style="position: fixed; top: 0">\${paths.map(link)}
          <a href="/outside">outside</a> <a href="/app/long" rel="external">external</a>
          <a href="/app/long" @click=\${(event) => event.preventDefault()}>handled</a>
          \${tick.value}</nav><main style="margin-top: 5em">\${children}</main>\` }, [
        route('/', {
          render() {
            const count = signal(0);
            effect(() => (log.push('effect'), () => log.push('clean-up')));
            return html\`<h1>Home</h1><button @click=\${() => count.value++}>\${count}</button>\`;
          },
        }),
        route('/long', { load: () => new Promise((done) => setTimeout(done, 30)), render: () => html\`<h1>Long</h1>\${tall}\` }),
        route('/users/[id:int]', {
          load: ({ params }) => params.id || notFound('No such user'),
          head: ({ data }) => ({ title: 'User ' + data }),
          render: ({ data }) => html\`<h1>User \${data}</h1><input aria-label="Note" />\`,
        }),
        route('/slow', {
          load: ({ signal }) => new Promise((done) => {
            signal.onabort = () => log.push('aborted');
            window.finish = done;
          }),
          render: () => html\`<h1>Slow</h1>\`,
        }),
        route('/lazy', async () => (log.push('imported'), { default: () => html\`<h1>Lazy</h1>\` })),
        route('/old', { load: () => redirect('/users/1'), render() {} }),
        route('/loop', { load: () => redirect('/loop'), render() {} }),
        route('/throws', { render() { throw new Error('Boom'); } }),
        route('/search', { render: ({ url }) => html\`<h1>Search\${url.search}</h1><input autofocus aria-label="Query" />\` }),
      ]),
    ],
  });
`;

let browser, script;
before(async () => {
  browser = await launchBrowser();
  const stdin = { contents: source, resolveDir: checkout };
  script = (await build({ stdin, bundle: true, format: 'esm', write: false })).outputFiles[0].text;
});
after(() => browser.close());

async function open(t, path = '/') {
  const server = createServer(({ url }, response) => {
    const isScript = url === '/main.js';
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    const app = htmlPage(moduleScript('/main.js'), '<x-outlet>Loading</x-outlet>');
    response.end(isScript ? script : url.startsWith('/app') ? app : '<h1>Outside</h1>');
  });
  const origin = await listen(t, server);
  const { page, errors } = await newPage(t, browser);
  const loads = [];
  page.on('request', (request) => request.isNavigationRequest() && loads.push(request.url()));
  await page.goto(`${origin}/app${path}`);
  await page.evaluate('router.ready');
  return {
    page,
    errors,
    loads,
    follow: (name, options) => page.getByRole('link', { name, exact: true }).click(options),
    sees: (name) => page.getByRole('heading', { name, exact: true }).waitFor(),
    until: (condition) => page.waitForFunction(condition),
  };
}

test('follows links, Back and Forward, with title and route', async (t) => {
  const { page, follow, sees, loads, errors } = await open(t);
  assert.equal(await page.getByText('Loading').count(), 0);
  await follow('/users/1');
  await sees('User 1');
  assert.equal(await page.title(), 'User 1');
  assert.deepEqual(await page.evaluate('router.route.value.params'), { id: 1 });
  await follow('/users/1');
  await page.goBack();
  await sees('Home');
  assert.equal(await page.title(), 'Test');
  await page.goForward();
  await sees('User 1');
  assert.deepEqual([loads.length, errors], [1, []]);
});

test('leaves to the browser what is not a plain click on a route', async (t) => {
  const { page, follow, sees, loads } = await open(t);
  await follow('handled');
  await Promise.all([
    page.context().waitForEvent('page'),
    follow('/long', { modifiers: ['Control'] }),
  ]);
  assert.match(page.url(), /\/app\/$/);
  await follow('external');
  await sees('Long');
  await follow('outside');
  await sees('Outside');
  assert.equal(loads.length, 3);
});

test('aborts a loader that is overtaken, and ignores what it gives', async (t) => {
  const { page, follow, sees } = await open(t, '/users/1');
  await follow('/slow');
  assert.equal(await page.evaluate('router.pending.value.pathname'), '/app/slow');
  await follow('/lazy');
  await sees('Lazy');
  await page.evaluate('finish(), new Promise(requestAnimationFrame)');
  assert.deepEqual(await page.evaluate('[log, router.pending.value]'), [
    ['aborted', 'imported'],
    undefined,
  ]);
  await sees('Lazy');
  await page.goBack();
  await sees('User 1');
});

test('starts at the top, and restores the scroll on Back, Forward and reload', async (t) => {
  const { page, follow, sees, until } = await open(t, '/long');
  await page.mouse.move(300, 300);
  await page.mouse.wheel(0, 1200);
  await until('scrollY === 1200');
  await follow('/users/1');
  await sees('User 1');
  await page.goBack();
  await sees('Long');
  await until('scrollY === 1200');
  await page.reload();
  await sees('Long');
  await until('scrollY === 1200');
  await page.evaluate('router.refresh()');
  assert.equal(await page.evaluate('scrollY'), 1200);
  await follow('/long');
  await until('scrollY === 0');
});

test('goes to a fragment, on another page and on the same', async (t) => {
  const { page, follow, until } = await open(t);
  await follow('/long#thé');
  await until('scrollY > 2900 && document.activeElement.id === "thé"');
  await follow('/long');
  await until('scrollY === 0');
  await follow('/long#thé');
  await until('scrollY > 2900 && router.route.value.url.hash');
  await page.goBack();
  await until('scrollY === 0 && !router.route.value.url.hash');
});

test('moves focus into a new page, but not for a new query', async (t) => {
  const { page, follow, sees, until } = await open(t);
  await page.getByRole('link', { name: '/users/1' }).press('Enter');
  await until('document.activeElement.matches("h1")');
  await page.keyboard.press('Tab');
  await until(
    'document.activeElement.ariaLabel === "Note" && !document.querySelector("h1[tabindex]")',
  );
  await follow('/search');
  await until('document.activeElement.ariaLabel === "Query"');
  await page.keyboard.type('te');
  await page.evaluate('router.navigate("?q=te", { replace: true })');
  await sees('Search?q=te');
  await page.keyboard.type('a');
  assert.equal(await page.getByLabel('Query').inputValue(), 'tea');
});

test('starts each page afresh, and ends its effects', async (t) => {
  const { page, follow, sees } = await open(t);
  await page.getByRole('button').click();
  await page.evaluate('tick.value++');
  assert.equal(await page.getByRole('button').innerText(), '1');
  await follow('/users/1');
  await page.getByLabel('Note').fill('About the first');
  await follow('/users/2');
  await sees('User 2');
  assert.equal(await page.getByLabel('Note').inputValue(), '');
  assert.deepEqual(await page.evaluate('log'), ['effect', 'clean-up']);
});

test('redirects without a trap for Back, and stops a loop', async (t) => {
  const { page, follow, sees } = await open(t);
  await follow('/old');
  await sees('User 1');
  await page.goBack();
  await sees('Home');
  await assert.rejects(page.evaluate('router.navigate("/loop")'), /redirects in a loop/);
  await assert.rejects(page.evaluate('router.navigate("javascript:1")'), /not a web address/);
  assert.equal(await page.evaluate('router.pending.value'), undefined);
  assert.match((await open(t, '/old')).page.url(), /\/app\/users\/1$/);
});

test('shows errors and goes on', async (t) => {
  const { page, follow, sees, errors } = await open(t);
  await follow('/users/0');
  await sees('Lost: No such user');
  await follow('/throws');
  await sees('500');
  assert.deepEqual(errors, ['Boom']);
  await page.goBack();
  await sees('Lost: No such user');
  await follow('/nowhere');
  await sees('Lost: This page does not exist.');
});

test('leaves links to the browser once stopped', async (t) => {
  const { page, follow, sees, loads } = await open(t);
  await page.evaluate('router.stop()');
  await follow('/users/1');
  await sees('User 1');
  assert.equal(loads.length, 2);
});
