import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import {
  appStarted,
  createWorkshop,
  eventually,
  heading,
  isSameDocument,
  markDocument,
  styleOf,
  unexpected,
  within,
} from '../e2e/support/apps.js';
import { runCli, serveCli, writeFiles } from '../e2e/support/cli.js';
import { npmInstall } from '../e2e/support/packed.js';
import { launchBrowser, listen } from '../e2e/support/pages.js';
import { newPage } from '../e2e/support/site.js';

const serverPage = (title) => `import { html } from 'tagwright';
export const load = () => ({ title: '${title}' });
export default ({ data }: { data: { title: string } }) => html\`<h1>\${data.title}</h1>\`;
`;

describe('tagwright dev', () => {
  let workshop, browser, app;

  before(async () => {
    workshop = createWorkshop();
    app = await workshop.create('counter', '--tailwind');
    npmInstall(app);
    browser = await launchBrowser();
  });
  after(async () => {
    await browser?.close();
    workshop?.remove();
  });

  const read = (path) => readFileSync(join(app, path), 'utf8');

  /** Replaces text in one of the app's files. Returns the line where it was, and an `undo`. */
  function edit(path, from, to) {
    const original = read(path);
    assert.ok(original.includes(from), `${path} lacks ${from}`);
    writeFileSync(join(app, path), original.replace(from, to));
    const line = original.slice(0, original.indexOf(from)).split('\n').length;
    return { line, undo: () => writeFileSync(join(app, path), original) };
  }

  const hasStyle = (locator, property, value) =>
    eventually(async () => assert.equal(await styleOf(locator, property), value));

  it('follows edits', async (test) => {
    const server = await serveCli(test, ['dev'], within(app));
    const { origin } = server;
    assert.match(origin, /^http:\/\/(localhost|127\.0\.0\.1):/);
    await server.printed(/use --host to expose/);
    let page, errors, count, overlay;
    const nextPrime = () => page.getByRole('button', { name: 'Next prime' }).click();

    // An earlier edit can still ask for a reload, which cuts a visit short. Each try takes a new
    // page, since a navigation that races with the old page's reload may never end.
    const open = (path, title) =>
      eventually(async () => {
        await page?.close();
        ({ page, errors } = await newPage(test, browser));
        count = page.locator('.count');
        overlay = page.locator('vite-error-overlay');
        await Promise.all([
          page.waitForEvent('console', (line) => line.text() === '[vite] connected.'),
          page.goto(origin + path),
        ]);
        await heading(page, title).waitFor();
        await appStarted(page);
      });

    async function showsOverlayAt(place) {
      await eventually(async () => {
        const text = await overlay.locator('.window').innerText();
        assert.ok(text.includes(place), `${place} is not in:\n${text}`);
      });
    }

    await test.test(
      'swaps the styles of the page and of an element, and keeps their state',
      async () => {
        await open('/', 'Counter');
        await markDocument(page);
        await nextPrime();
        edit('app/styles/pages.css', 'color: var(--x-muted)', 'color: rgb(1, 2, 3)');
        await hasStyle(page.locator('.note'), 'color', 'rgb(1, 2, 3)');
        edit('app/elements/prime-counter.css', 'color: var(--x-accent)', 'color: rgb(4, 5, 6)');
        await hasStyle(count, 'color', 'rgb(4, 5, 6)');
        edit('app/tailwind.css', 'var(--x-muted)', 'rgb(7, 8, 9)');
        await hasStyle(page.locator('footer'), 'color', 'rgb(7, 8, 9)');

        assert.equal(await count.innerText(), '2');
        assert.ok(await isSameDocument(page));
        assert.deepEqual(unexpected(errors), []);
      },
    );

    await test.test('reloads for a page, an element and AssemblyScript', async () => {
      await open('/', 'Counter');
      edit('app/routes/index.ts', 'A signal holds', 'An edit holds');
      await page.getByText('An edit holds').waitFor();

      await open('/', 'Counter');
      edit('app/elements/app-footer.ts', 'py-6', 'py-11');
      await hasStyle(page.locator('footer'), 'padding-top', '44px');

      await open('/', 'Counter');
      edit('app/elements/primes.as.ts', 'return number > 1', 'return number > 1 || number === 0');
      await page.getByText('Prime', { exact: true }).waitFor();
    });

    await test.test(
      'gains and loses a route with its file, and reloads for its loader',
      async () => {
        await open('/news/7', 'Not found');
        writeFiles(app, { 'app/routes/news/[id=int].ts': serverPage('First') });
        await heading(page, 'First').waitFor();
        await eventually(() => assert.match(read('app/routes.d.ts'), /news/));

        await open('/news/7', 'First');
        edit('app/routes/news/[id=int].ts', 'First', 'Second');
        await heading(page, 'Second').waitFor();

        await open('/news/7', 'Second');
        rmSync(join(app, 'app/routes/news'), { recursive: true });
        await heading(page, 'Not found').waitFor();
        await eventually(() => assert.doesNotMatch(read('app/routes.d.ts'), /news/));
      },
    );

    writeFiles(app, { 'app/routes/served.ts': serverPage('Served') });
    await eventually(async () =>
      assert.match(await (await fetch(`${origin}/served`)).text(), /Served/),
    );

    for (const { kind, url = '/', title = 'Counter', file, from, to, column } of [
      {
        kind: 'a syntax error in an element',
        file: 'app/elements/prime-counter.ts',
        from: '  count = signal(0);',
        to: '  count = signal(0));',
        column: 20,
      },
      {
        kind: 'a syntax error in a server-rendered page',
        url: '/served',
        title: 'Served',
        file: 'app/routes/served.ts',
        from: 'export const load',
        to: 'export const = load',
        column: 14,
      },
      {
        kind: 'an AssemblyScript error',
        file: 'app/elements/primes.as.ts',
        from: '  return candidate;',
        to: '  return missing;',
        column: 10,
      },
    ]) {
      await test.test(
        `shows where ${kind} is, also after a reload, until it is fixed`,
        async () => {
          await open(url, title);
          const { line, undo } = edit(file, from, to);
          try {
            await showsOverlayAt(`${file}:${line}:${column}`);
            await page.reload();
            await showsOverlayAt(`${file}:${line}:${column}`);
          } finally {
            undo();
          }
          await overlay.waitFor({ state: 'detached' });
          await heading(page, title).waitFor();
        },
      );
    }

    assert.equal((await server.stop('SIGINT')).code, 0);
  });

  it("takes Vite's proxy from vite.config.ts, and leaves Tailwind out when told", async (test) => {
    const other = await listen(
      test,
      createServer(({ url }, response) => response.end(`proxied ${url}`)),
    );
    test.after(
      edit('vite.config.ts', 'plugins:', `server: { proxy: { '/old': '${other}' } }, plugins:`)
        .undo,
    );
    const flags = ['--no-tailwind', '--host', '127.0.0.1', '--cwd', app];
    const { origin } = await serveCli(test, ['dev', ...flags], { bin: within(app).bin });
    assert.equal(await (await fetch(`${origin}/old/1`)).text(), 'proxied /old/1');

    const { page } = await newPage(test, browser);
    await page.goto(origin);
    await hasStyle(page.locator('.count'), 'font-weight', '700');
    assert.equal(await styleOf(page.locator('footer'), 'padding-top'), '0px');
  });

  it('opens a browser with --open', async (test) => {
    writeFiles(app, { 'browser.js': 'console.log(`opened ${process.argv.at(-1)}`);' });
    const env = { BROWSER: join(app, 'browser.js') };
    const { origin, printed, stop } = await serveCli(test, ['dev', '--open'], {
      ...within(app),
      env,
    });
    assert.equal((await printed(/opened (.*)\n/))[1], `${origin}/`);
    assert.equal((await stop('SIGTERM')).code, 0);
  });

  it('exits with 1 if the port that was asked for is taken', async (test) => {
    const { port } = new URL(await listen(test, createServer()));
    const { code, stderr } = await runCli(
      ['dev', '--host', '127.0.0.1', '--port', port],
      within(app),
    );
    assert.match(stderr, new RegExp(`Port ${port} is in use`));
    assert.equal(code, 1);
  });
});
