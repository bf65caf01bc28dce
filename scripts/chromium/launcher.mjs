import { chromeLauncher } from '@web/test-runner';
import { keepFocus } from '../test/keep-focus.mjs';

async function createPage({ context }) {
  const page = await context.newPage();
  keepFocus(page, async () => {
    // The first takes focus from the toolbar to the tab, and the second on to its document.
    await page.bringToFront();
    await page.evaluate('window.focus()');
  });
  return page;
}

/** Runs test files in Chromium, one at a time. */
export function chromiumLauncher({ args, ...options }) {
  const launchOptions = {
    ...options,
    args: [...args, '--js-flags=--expose-gc'],
    // Nothing listens for the requests, and reporting them takes longer than making them.
    networkEnabled: false,
  };
  return chromeLauncher({ concurrency: 1, launchOptions, createPage });
}
