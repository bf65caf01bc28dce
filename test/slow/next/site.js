// examples/next from the tarball, with the manual's pages and those in app/ added, as a production build.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { freePort } from '../../../scripts/free-port.mjs';
import { filesOn } from '../../docs/support/pages.js';
import { installApp, runScript } from '../../e2e/support/packed.js';
import { launchBrowser } from '../../e2e/support/pages.js';
import { hold, newPage } from '../../e2e/support/site.js';

/** The manual leaves `save` to its reader. */
const SAVE = `\nasync function save(values: unknown) { console.log('saved', JSON.stringify(values)); }`;

function build(folder) {
  cpSync(join(import.meta.dirname, 'app'), join(folder, 'app'), { recursive: true });
  for (const { file, code } of filesOn('docs/next.md')) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code.includes('save(') ? code + SAVE : code);
  }
  // This checks the types too.
  runScript(folder, 'build');
}

const hydrated = (page) =>
  page.waitForFunction(
    () =>
      document.querySelector('x-form, x-badge, x-button') &&
      !document.querySelector('[x-dormant]:not([style*=none], [style*=none] *), [slot=x-native]'),
  );

export function nextSite() {
  let folder, server, browser;
  const site = { origin: '', output: '', start, stop, open };

  async function start() {
    process.env.NEXT_TELEMETRY_DISABLED = '1';
    build((folder = installApp('next')));
    const port = await freePort();
    site.origin = `http://127.0.0.1:${port}`;
    server = spawn(
      process.execPath,
      ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', port],
      { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] },
    );
    server.stdout.on('data', (text) => (site.output += text));
    while (!site.output.includes('Ready')) {
      await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
      assert.equal(server.exitCode, null, site.output);
    }
    browser = await launchBrowser();
  }

  async function stop() {
    await browser?.close();
    if (server?.kill()) await once(server, 'exit');
    if (folder) rmSync(folder, { recursive: true, force: true });
  }

  /**
   * `scripts` is `on`, `off` or `late`, and late ones come when `arrive` is called. With `from`, the
   * page is reached by its link there. Anything that the page logs as a problem fails the test.
   */
  async function open(test, path, { scripts = 'on', from, ...options } = {}) {
    const javaScriptEnabled = scripts !== 'off';
    const { page, errors } = await newPage(test, browser, {
      locale: 'en-GB',
      javaScriptEnabled,
      ...options,
    });
    page.setDefaultTimeout(20_000);
    test.after(() => assert.deepEqual(errors, []));
    const held = scripts === 'late' && (await hold(page, (sent) => sent.url().endsWith('.js')));
    await page.goto(site.origin + (from ?? path), { waitUntil: 'domcontentloaded' });
    if (from) {
      await page.waitForFunction(() => document.querySelector('next-route-announcer'));
      await page.evaluate(() => (window.isSameDocument = true));
      await page.locator(`a[href="${path}"]`).click();
      await page.locator('x-form').waitFor();
      assert.ok(await page.evaluate(() => window.isSameDocument));
    }
    if (scripts === 'on') await hydrated(page);
    else await page.locator('x-form').waitFor();

    async function arrive() {
      if (!held) return;
      assert.ok(await page.locator('x-form[x-dormant]').count());
      held.release();
      await hydrated(page);
    }
    return { page, arrive };
  }

  return site;
}
