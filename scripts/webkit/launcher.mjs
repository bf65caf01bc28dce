import { createPage } from './page.mjs';
import { startSession } from './session.mjs';

/**
 * Runs test files in WebKitGTK, one at a time. The runner's own WebDriver launcher cannot hold a
 * key down or size the window, so this one passes for Puppeteer, whose commands can.
 */
export function webkitLauncher(options) {
  let session;
  let page;
  let activeId;

  return {
    name: 'WebKit',
    type: 'puppeteer',
    concurrency: 1,
    getPage: () => page,
    isActive: (id) => id === activeId,
    getBrowserUrl: () => session.send('GET', 'url'),

    // Each file gets a new browser, so that a crash or a key left down fails no other.
    async startSession(id, url) {
      session = await startSession(options);
      page = createPage(session);
      activeId = id;
      await page.setViewport({ width: 800, height: 600 });
      await page.goto(url);
    },

    async stopSession() {
      activeId = undefined;
      await session.close();
      return {};
    },

    startDebugSession() {
      throw new Error('WebKit runs on a hidden screen. Debug with --manual in a browser instead.');
    },
  };
}
