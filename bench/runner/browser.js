import { once } from 'node:events';
import { createServer } from 'node:http';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { findBrowser } from '../../scripts/find-browser.mjs';
import { bundle } from './bundle.js';

/** Cross-origin isolation refines `performance.now()` from 100 µs to 5 µs. */
const isolation = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

const blankPage = '<!doctype html><html lang="en"><meta charset="utf-8"><title>Benchmark</title>';

async function serve(scripts) {
  const server = createServer(({ url }, response) => {
    const script = scripts.get(url);
    const type = script ? 'text/javascript' : 'text/html';
    response.writeHead(200, { ...isolation, 'Content-Type': type }).end(script ?? blankPage);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

const specifier = (file, folder) => JSON.stringify(fileURLToPath(new URL(file, folder)));

const entryModule = ({ folder, contenders }, name) => `
  import { createHarness } from './page/harness.js';
  import { operations } from ${specifier('workload.js', folder)};
  import * as contender from ${specifier(contenders[name], folder)};
  export const harness = createHarness(operations, contender);
`;

/** A page that holds one contender. */
async function openTab(context, origin, path, script) {
  const page = await context.newPage();
  const devTools = await context.newCDPSession(page);
  let uncaught;
  page.on('pageerror', (error) => (uncaught ??= error));
  await page.goto(origin);
  const harness = await page.evaluateHandle(async (url) => (await import(url)).harness, path);

  return {
    devTools,
    script,

    /** Calls a method of the page's harness. */
    async call(method, ...args) {
      const result = await harness.evaluate((target, call) => target[call.method](...call.args), {
        method,
        args,
      });
      if (uncaught) throw uncaught;
      return result;
    },

    /** The bytes in use after garbage collection, by JavaScript and by the DOM. */
    async heap() {
      // What the first pass finalizes can release more.
      await devTools.send('HeapProfiler.collectGarbage');
      await devTools.send('HeapProfiler.collectGarbage');
      const usage = await devTools.send('Runtime.getHeapUsage');
      return { script: usage.usedSize, dom: usage.embedderHeapUsedSize };
    },

    close: () => page.close(),
  };
}

/** Starts Chromium. Each contender gets a page, and so a heap and compiled code, of its own. */
export async function openBrowser(options) {
  const { args, ...found } = await findBrowser();
  const browser = await chromium.launch({
    ...found,
    headless: true,
    args: [...args, '--js-flags=--expose-gc'],
  });
  const context = await browser.newContext();
  const scripts = new Map();
  const server = await serve(scripts);
  const origin = `http://127.0.0.1:${server.address().port}`;

  return {
    description: `Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0]?.model}`,

    async open(suite, contender) {
      const script = await bundle(entryModule(suite, contender), options);
      const path = `/${scripts.size}.js`;
      scripts.set(path, script);
      return openTab(context, origin, path, script);
    },

    /** A page with a cache and connections of its own. */
    newPage: (settings) => browser.newPage(settings),

    async close() {
      await browser.close();
      server.close();
    },
  };
}
