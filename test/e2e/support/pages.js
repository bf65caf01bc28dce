import axe from 'axe-core';
import { once } from 'node:events';
import { chromium } from 'playwright-core';
import { findHeadlessShell } from '../../../scripts/find-browser.mjs';

export async function launchBrowser() {
  const { executablePath, args, env } = await findHeadlessShell();
  return chromium.launch({ executablePath, args, env });
}

/** Serves on a free port until the test ends. Returns the origin. */
export async function listen(test, server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

export async function tagsLoaded(page) {
  await page.locator(':not(:defined)').first().waitFor({ state: 'detached' });
}

/** Each rule that axe finds broken, with the elements that break it. */
export async function axeViolations(page) {
  // Axe takes a page without a background to be white, even where the browser paints it dark.
  await page.evaluate(() => (document.documentElement.style.background = 'Canvas'));
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  return violations.map(
    ({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join('; ')}`,
  );
}
