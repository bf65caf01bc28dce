import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { checkout } from './packed.js';
import { listen } from './pages.js';

const types = { '': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/**
 * Serves `files`, a map from path to text, until the test ends. Any path through a folder named
 * `dist` is answered from the build, so `/a/dist` and `/b/dist` are two copies of it.
 */
export function serveSite(test, files) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const built = pathname.match(/\/dist\/.*/)?.[0];
    const body = built ? await readFile(join(checkout, built)).catch(() => {}) : files[pathname];
    const type = types[extname(pathname)] ?? 'text/plain';
    response.writeHead(body ? 200 : 404, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  return listen(test, server);
}

/** A page that closes with the test, and the list of what it throws or logs as a problem. */
export async function newPage(test, browser, options) {
  const page = await browser.newPage(options);
  test.after(() => page.close());
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => {
    const isProblem = ['error', 'warning'].includes(message.type());
    if (isProblem && !message.location().url.endsWith('favicon.ico')) errors.push(message.text());
  });
  return { page, errors };
}

/** Keeps back the requests that `isHeld` picks, and lists them, until `release` is called. */
export async function hold(page, isHeld) {
  const requests = [];
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**', async (route) => {
    if (isHeld(route.request())) {
      requests.push(route.request());
      await released;
    }
    await route.fallback();
  });
  return { requests, release };
}

export const htmlPage = (head, body) =>
  `<!doctype html><html lang="en"><title>Test</title>${head}<body>${body}`;

export const moduleScript = (source) => `<script type="module" src="${source}"></script>`;

/** Resolves once what has changed is painted. */
export const painted = (page) =>
  page.evaluate(async () => {
    for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
  });
