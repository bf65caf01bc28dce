// What `fetch` does that takes the built files, a second origin or a slow line to see.
import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { eventually } from '../e2e/support/apps.js';
import { launchBrowser, listen, tagsLoaded } from '../e2e/support/pages.js';
import { htmlPage, moduleScript, newPage, serveSite } from '../e2e/support/site.js';

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

/** Another origin that allows everything, and the headers of each request that is no preflight. */
async function serveApi(test) {
  const requests = [];
  const server = createServer((request, response) => {
    if (request.method !== 'OPTIONS') requests.push(request.headers);
    const allowed = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
    request.resume().on('end', () => response.writeHead(204, allowed).end());
  });
  return { api: await listen(test, server), requests };
}

async function open(test, attributes, prepare) {
  const head = `<meta name="csrf-token" content="secret">${moduleScript('/dist/tags.js')}`;
  const form = `<x-form ${attributes}>
    <input type="hidden" name="csrfmiddlewaretoken" value="secret">
    <x-input name="name" label="Name"></x-input><x-file name="photo" label="Photo"></x-file>
    <x-button>Save</x-button>
  </x-form>`;
  const origin = await serveSite(test, { '/': htmlPage(head, form) });
  const { page } = await newPage(test, browser);
  await prepare?.(page);
  await page.goto(origin);
  await tagsLoaded(page);
  await page.getByLabel('Name').fill('Ada');
  return { page, save: () => page.getByRole('button', { name: 'Save' }).click() };
}

/** Calls `handle` with the route and the response of the script that sends. */
const routeSendingCode = (page, handle) =>
  page.route('**/chunks/*.js', async (route) => {
    const response = await route.fetch();
    const isSending = (await response.text()).includes('idempotency-key');
    return isSending ? handle(route, response) : route.fulfill({ response });
  });

describe('The CSRF token', () => {
  it('does not go to another origin', async (test) => {
    const { api, requests } = await serveApi(test);
    const { save } = await open(test, `fetch action="${api}" enctype="application/json"`);
    await save();
    await eventually(() => assert.equal(requests.length, 1));
    assert.equal(requests[0]['content-type'], 'application/json');
    assert.ok(!Object.values(requests[0]).includes('secret'));
  });

  it('does not follow a redirect there', async (test) => {
    const { api, requests } = await serveApi(test);
    let token;
    const { page, save } = await open(test, 'fetch action="/moved"', (page) =>
      page.route('**/moved', (route) => {
        token = route.request().headers()['x-csrf-token'];
        return route.fulfill({ status: 307, headers: { location: api } });
      }),
    );
    await save();
    await page.getByText('No answer came').waitFor();
    assert.deepEqual([token, requests], ['secret', []]);
  });
});

describe('The code that sends', () => {
  it('loads when a form gets `fetch`, and not before', async (test) => {
    let count = 0;
    const { page } = await open(test, '', (page) =>
      routeSendingCode(page, (route, response) => (count++, route.fulfill({ response }))),
    );
    assert.equal(count, 0);
    await page.locator('x-form').evaluate((form) => (form.fetch = true));
    await eventually(() => assert.equal(count, 1));
  });

  it('is waited for by a submit', async (test) => {
    const { api, requests } = await serveApi(test);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const { page, save } = await open(test, `fetch action="${api}"`, (page) =>
      routeSendingCode(page, (route, response) => released.then(() => route.fulfill({ response }))),
    );
    await save();
    await page.locator('x-form:state(submitting)').waitFor();
    release();
    await eventually(() => assert.equal(requests.length, 1));
  });

  it('leaves what was typed, and says so, if it does not come', async (test) => {
    const { page, save } = await open(test, 'fetch', (page) =>
      routeSendingCode(page, (route) => route.abort()),
    );
    await save();
    await page.getByText('The form could not be sent.').waitFor();
    assert.equal(await page.getByLabel('Name').inputValue(), 'Ada');
  });
});

it('shows how much of a file has left on a slow line', async (test) => {
  const { api, requests } = await serveApi(test);
  const { page, save } = await open(test, `fetch upload-progress action="${api}"`);
  const photo = { name: 'photo.raw', mimeType: 'image/x-raw', buffer: Buffer.alloc(2_000_000) };
  await page.locator('x-file input[type=file]').setInputFiles(photo);
  const devtools = await page.context().newCDPSession(page);
  const limitUpload = (uploadThroughput) =>
    devtools.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    });
  await devtools.send('Network.enable');
  await limitUpload(200_000);
  await save();

  const bar = page.getByRole('progressbar', { name: 'Sending' });
  await eventually(async () => {
    const position = await bar.evaluate(({ position }) => position);
    assert.ok(position > 0.1 && position < 1, `${position}`);
  });
  await limitUpload(-1);
  await bar.waitFor({ state: 'detached' });
  assert.ok(requests[0]['content-length'] > 2_000_000);
});
