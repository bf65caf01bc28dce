import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { chunkOfTag, chunkWith } from '../../scripts/sizes.mjs';
import { checkout } from './support/packed.js';
import { launchBrowser, tagsLoaded } from './support/pages.js';
import { htmlPage, moduleScript, newPage, serveSite } from './support/site.js';

const fields = `<x-input name="email" label="Email" value="ada@example.org"></x-input>
  <x-checkbox name="terms" required>I agree</x-checkbox>`;
const forms = {
  '<x-form>': `<x-form action="/sent">${fields}<x-button>Send</x-button></x-form>`,
  'a plain form': `<form action="/sent">${fields}<button>Send</button></form>`,
};
const signUp = forms['<x-form>'];

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

/** `answer` may return a status for a chunk, or hold it back with a promise. */
async function open(test, body, { scripts = ['/dist/tags.js'], answer, files } = {}) {
  const origin = await serveSite(test, {
    '/': htmlPage(scripts.map(moduleScript).join(''), body),
    '/sent': 'Sent',
    ...files,
  });
  const { page, errors } = await newPage(test, browser);
  const requests = [];
  page.on('request', (request) => requests.push(request.url().slice(origin.length)));
  await page.route('**/chunks/*', async (route) => {
    const { pathname, search } = new URL(route.request().url());
    const status = await answer?.(pathname.slice(1), search);
    await (status ? route.fulfill({ status }) : route.continue());
  });
  await page.goto(origin, { waitUntil: 'commit' });
  return { page, errors, requests };
}

const send = (page) => page.getByRole('button', { name: 'Send' }).click();

async function agreeAndSend(page) {
  await page.getByRole('checkbox').check();
  await send(page);
  await page.waitForURL('**/sent?email=ada%40example.org&terms=on');
}

describe('dist/tags.js', () => {
  it('exports nothing, and fetches nothing for a page without tags', async (test) => {
    const { page, requests } = await open(test, '<p>Text</p>');
    await page.waitForLoadState();
    assert.deepEqual(
      await page.evaluate(async () => Object.keys(await import('/dist/tags.js'))),
      [],
    );
    assert.deepEqual(requests, ['/', '/dist/tags.js']);
  });

  it("asks for all that a page's tags need before any of it has come", async (test) => {
    const complete = await open(test, signUp);
    await complete.page.locator('x-form:defined').waitFor();
    const needed = complete.requests.filter((path) => path.includes('/chunks/'));

    let release;
    const all = new Promise((resolve) => (release = resolve));
    const asked = new Set();
    const answer = (path) => (asked.add(path).size === needed.length && release(), all);
    const { page, errors } = await open(test, signUp, { answer });
    await agreeAndSend(page);
    assert.deepEqual(errors, []);
  });

  it('fetches the model only for a page that has an <x-form>', async (test) => {
    const fetched = [];
    for (const body of Object.values(forms)) {
      const { page, requests } = await open(test, body);
      await page.locator('x-input:defined').waitFor();
      fetched.push(requests.includes(`/${chunkWith('form-model.ts')}`));
    }
    assert.deepEqual(fetched, [true, false]);
  });

  for (const scripts of [
    ['/dist/tags.js', '/dist/tagwright.js'],
    ['/dist/tagwright.js', '/dist/tags.js'],
  ]) {
    it(`is one copy with tagwright.js, after ${scripts[0]}`, async (test) => {
      const { page, errors, requests } = await open(test, signUp, { scripts });
      await page.locator('x-form:defined').waitFor();
      const isShared = await page.evaluate(async () => {
        const { FormControl, XElement, createForm, html } = await import('/dist/tagwright.js');
        document.querySelector('x-form').model = createForm({});
        (class extends XElement {
          render = () => html`<x-badge>New</x-badge>`;
        }).define('my-card');
        document.body.append(document.createElement('my-card'));
        return document.querySelector('x-input') instanceof FormControl;
      });
      await page.locator('x-badge:defined').waitFor();
      assert.deepEqual([isShared, errors, requests], [true, [], [...new Set(requests)]]);
    });
  }

  it('takes a prefix', async (test) => {
    const body = signUp.replace(/(?<=<\/?)x-/g, 'acme-');
    await agreeAndSend((await open(test, body, { scripts: ['/dist/tags.js?prefix=acme'] })).page);
  });

  it('can be bundled', async (test) => {
    const stdin = { contents: `import 'tagwright/dist/tags.js';`, resolveDir: checkout };
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
    const code = outputFiles[0].text;
    const { page } = await open(test, signUp, { scripts: ['/a.js'], files: { '/a.js': code } });
    await agreeAndSend(page);
  });
});

describe('a chunk that fails', () => {
  const checkbox = chunkOfTag('checkbox');

  it('is asked for again', async (test) => {
    let failures = 1;
    const answer = (path) => path === checkbox && failures-- > 0 && 503;
    await agreeAndSend((await open(test, signUp, { answer })).page);
  });

  it('comes under a new URL where the browser will not fetch the old one again', async (test) => {
    const answer = (path, query) => path === checkbox && !query && 503;
    await agreeAndSend((await open(test, signUp, { answer })).page);
  });

  const notices = { '<x-form>': /could not be sent/, 'a plain form': /has not loaded/ };
  for (const [kind, body] of Object.entries(forms)) {
    it(`keeps ${kind} from being sent, says so, and is tried again`, async (test) => {
      let isDown = true;
      const answer = (path) => path === checkbox && isDown && 503;
      const listener = `<script>document.querySelector('[action]').addEventListener('x-submit', () => (document.title = 'Heard'))</script>`;
      const { page, errors, requests } = await open(test, body + listener, { answer });
      await page.locator('x-input:defined').waitFor();
      assert.ok(errors.some((error) => error.startsWith('<x-checkbox> could not be loaded')));

      isDown = false;
      await send(page);
      await page.locator('[role=alert]:focus', { hasText: notices[kind] }).waitFor();
      await tagsLoaded(page);
      assert.equal(await page.getByText('has not loaded').count(), 0);
      assert.deepEqual(
        [await page.title(), requests.filter((path) => path.includes('/sent'))],
        ['Test', []],
      );
      await agreeAndSend(page);
    });
  }

  for (const tag of ['form', 'button']) {
    it(`is told of at once if it is that of <x-${tag}>, which every submit needs`, async (test) => {
      const { page } = await open(test, signUp, {
        answer: (path) => path === chunkOfTag(tag) && 503,
      });
      await page.getByRole('alert').filter({ hasText: 'has not loaded' }).waitFor();
    });
  }

  it('leaves the other forms of the page working', async (test) => {
    const body = `<x-form action="/sent"><x-input name="q" value="1"></x-input><x-button>Send</x-button></x-form>
      <form><x-checkbox name="terms"></x-checkbox></form>`;
    const { page } = await open(test, body, { answer: (path) => path === checkbox && 503 });
    await send(page);
    await page.waitForURL('**/sent?q=1');
  });
});

describe('while its tags are on their way, a form', () => {
  const never = () => new Promise(() => {});

  it('is not sent without them', async (test) => {
    const { page, requests } = await open(test, forms['a plain form'], { answer: never });
    await page.waitForLoadState('domcontentloaded');
    await send(page);
    await page.getByRole('alert').waitFor();
    assert.ok(!requests.some((path) => path.includes('/sent')));
  });

  it('is sent by the native controls inside them', async (test) => {
    const body = `<form action="/sent"><x-input><input name="q" value="1"></x-input><button>Send</button></form>`;
    const { page } = await open(test, body, { answer: never });
    await page.waitForLoadState('domcontentloaded');
    await send(page);
    await page.waitForURL('**/sent?q=1');
  });
});
