import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import {
  appStarted,
  createWorkshop,
  heading,
  styleOf,
  unexpected,
  within,
} from '../e2e/support/apps.js';
import { folderOf, runCli, serveCli } from '../e2e/support/cli.js';
import { checkout, npmInstall, runScript } from '../e2e/support/packed.js';
import { axeViolations, launchBrowser } from '../e2e/support/pages.js';
import { newPage } from '../e2e/support/site.js';
import { addBook, tours } from '../e2e/support/template-tours.js';

const templates = readdirSync(join(checkout, 'templates')).filter(
  (name) => !['shared', 'tailwind'].includes(name),
);
const staticTemplates = ['counter', 'todo'];

/** Text that only a template's loaders, actions and middleware hold. */
const serverOnly = {
  blog: ['Turn JavaScript off', 'posts.find'],
  fullstack: ['Middlemarch', 'That book is on the list', 'server-timing'],
  live: ['That name is in the book', 'REDIS_URL', 'Increment'],
};

/** All the text of a part of the build, source maps included. */
const textOf = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => /\.(js|map|html|css)$/.test(path))
    .map((path) => readFileSync(join(folder, path), 'utf8'))
    .join('\n');

/** Serves a copy of the build, which has none of the source and none of the build's tools. */
function deploy(test, app) {
  const folder = folderOf(test);
  const { dependencies } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  const packages = Object.keys(dependencies).map((name) => `node_modules/${name}`);
  for (const path of ['dist', 'package.json', ...packages]) {
    cpSync(join(app, path), join(folder, path), { recursive: true });
  }
  return serveCli(test, ['start'], within(folder));
}

describe('an app made by the packed package', () => {
  let workshop, browser, lastWithTailwind;

  before(async () => {
    workshop = createWorkshop();
    browser = await launchBrowser();
  });
  after(async () => {
    await browser?.close();
    workshop?.remove();
  });

  async function visit(test, url, options) {
    const { page, errors } = await newPage(test, browser, options);
    await page.goto(url);
    await appStarted(page);
    return { page, errors };
  }

  for (const template of templates) {
    describe(template, () => {
      let app;

      it('installs, passes tsc and builds', async () => {
        app = await workshop.create(template);
        npmInstall(app);
        runScript(app, 'check');
        assert.match(runScript(app, 'build'), /^ {2}\/ +(server|client|live)( +[\d.]+ kB){3}$/m);
        assert.equal(
          existsSync(join(app, 'dist/server/index.js')),
          !staticTemplates.includes(template),
        );
        for (const text of serverOnly[template] ?? []) {
          assert.ok(textOf(join(app, 'dist/server')).includes(text), `the server lacks ${text}`);
          assert.ok(!textOf(join(app, 'dist/client')).includes(text), `the client has ${text}`);
        }
      });

      it('works in a browser', async (test) => {
        const server = await deploy(test, app);
        const { page, errors } = await visit(test, server.origin);
        const script = await page
          .locator('script[src]')
          .first()
          .evaluate(({ src }) => src);
        assert.match((await fetch(script)).headers.get('cache-control'), /immutable/);

        await tours[template](page);
        assert.deepEqual(unexpected(errors), []);

        await page.goto(`${server.origin}/no/such/page`);
        await heading(page, 'Not found').waitFor();
        const { code, stderr } = await server.stop();
        assert.deepEqual([code, stderr], [0, '']);
      });

      it('works under dev', async (test) => {
        const server = await serveCli(test, ['dev'], within(app));
        const { page, errors } = await visit(test, server.origin);
        await tours[template](page);
        assert.deepEqual(unexpected(errors), []);
        assert.equal(server.output.stderr, '');
      });

      it('is accessible in light and dark, and fits a phone', async (test) => {
        const { origin } = await serveCli(test, ['start'], within(app));
        const { page } = await visit(test, origin, {
          viewport: { width: 320, height: 640 },
          reducedMotion: 'reduce',
        });
        for (const [colorScheme, text] of [
          ['light', 'rgb(28, 30, 38)'],
          ['dark', 'rgb(236, 236, 241)'],
        ]) {
          await page.emulateMedia({ colorScheme });
          assert.equal(await styleOf(page.locator('h1'), 'color'), text);
          assert.deepEqual(await axeViolations(page), [], colorScheme);
        }
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
      });

      if (template === 'fullstack') {
        it('has a form that works with JavaScript off', async (test) => {
          const { origin } = await serveCli(test, ['start'], within(app));
          const { page } = await newPage(test, browser, { javaScriptEnabled: false });
          await page.goto(origin);
          await addBook(page, 'Pride & Prejudice');
        });
      }

      it('works with --tailwind, whose classes reach a shadow root', async (test) => {
        const styled = await workshop.create(template, '--tailwind');
        // Only `live` has dependencies of its own, so one install serves the others.
        if (lastWithTailwind)
          renameSync(join(lastWithTailwind, 'node_modules'), join(styled, 'node_modules'));
        if (!lastWithTailwind || template === 'live') npmInstall(styled);
        if (!lastWithTailwind) runScript(styled, 'check');
        lastWithTailwind = styled;
        const { code, stderr } = await runCli(['build'], within(styled));
        assert.deepEqual([code, stderr], [0, '']);

        const { origin } = await serveCli(test, ['start'], within(styled));
        const { page, errors } = await visit(test, origin);
        const footer = page.locator('app-footer footer');
        assert.equal(await styleOf(footer, 'border-top-width'), '1px');
        assert.equal(await styleOf(footer.locator('span'), 'color'), 'rgb(79, 70, 229)');
        assert.equal(await styleOf(page.locator('h1'), 'font-weight'), '700');
        await tours[template](page);
        assert.deepEqual(unexpected(errors), []);
      });
    });
  }
});
