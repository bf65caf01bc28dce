import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { checkout } from '../../e2e/support/packed.js';
import { listen, tagsLoaded } from '../../e2e/support/pages.js';
import { moduleScript, newPage } from '../../e2e/support/site.js';

const script = (path) => `<script src="/node_modules/${path}"></script>`;

export const libraries = {
  'htmx 2': script('htmx.org/dist/htmx.js'),
  'htmx 4': script('htmx4/dist/htmx.js'),
  'htmx 2 with idiomorph':
    script('htmx.org/dist/htmx.js') + script('idiomorph/dist/idiomorph-ext.js'),
  idiomorph: script('idiomorph/dist/idiomorph.js'),
  Turbo: moduleScript('/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js'),
};

export const loader = moduleScript('/dist/tags.js');

export const documentOf = (head, body) =>
  `<!doctype html><html lang="en"><head><title>Test</title>${head}</head><body>${body}</body></html>`;

/** The entries of a request as sorted `name=value` lines. A file is its name and its text. */
async function entriesOf(request, url) {
  const body = await buffer(request);
  const headers = { 'content-type': request.headers['content-type'] };
  const data = body.length ? await new Response(body, { headers }).formData() : url.searchParams;
  const lines = [...data].map(async ([name, value]) =>
    typeof value === 'string' ? `${name}=${value}` : `${name}=${value.name}:${await value.text()}`,
  );
  return (await Promise.all(lines)).sort();
}

/**
 * Opens a page with `head` and `body`. Requests for any other path are listed in `sent`, and get
 * what `answer` gives: markup, or `{ status, headers, body }`.
 */
export async function openSite(test, browser, { head, body, answer = () => 'Done', before }) {
  const sent = [];
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, 'http://localhost');
    const path = url.pathname;
    if (path === '/favicon.ico') return response.writeHead(204).end();
    if (/^\/(dist|node_modules)\//.test(path)) {
      const file = await readFile(join(checkout, path));
      return response.writeHead(200, { 'content-type': 'text/javascript' }).end(file);
    }
    let reply;
    if (path === '/') reply = documentOf(head, typeof body === 'function' ? body() : body);
    else {
      const { method, headers } = request;
      sent.push({ line: `${method} ${path}`, entries: await entriesOf(request, url), headers });
      reply = await answer(sent.at(-1));
    }
    const {
      status = 200,
      headers,
      body: text,
    } = typeof reply === 'string' ? { body: reply } : reply;
    response
      .writeHead(status, { 'content-type': 'text/html; charset=utf-8', ...headers })
      .end(text);
  });
  const origin = await listen(test, server);
  const { page, errors } = await newPage(test, browser);
  page.setDefaultTimeout(15_000);
  await before?.(page);
  await page.goto(origin);
  if (!before) await ready(page);
  return {
    page,
    errors,
    sent,
    /** Each request so far, as one line. */
    lines: () => sent.map(({ line, entries }) => [line, ...entries].join(' ')),
  };
}

/** Waits for the tags, and for the code that they load for the page's library. */
export async function ready(page) {
  await tagsLoaded(page);
  await page.evaluate(async () => {
    await Promise.all([...document.querySelectorAll('*')].map((tag) => tag.updateComplete));
  });
}

/** Does `action`, and waits until the library has had the answer to the request that it causes. */
export async function exchange(page, action) {
  await page.evaluate(() => {
    window.answered = new Promise((resolve) => {
      for (const type of ['htmx:afterRequest', 'htmx:finally:request', 'turbo:submit-end'])
        addEventListener(type, () => setTimeout(resolve), { once: true });
    }).then(() => (window.answered = true));
  });
  await action();
  await page.waitForFunction(() => window.answered === true);
}

/** A promise with the function that resolves it. */
export function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}
