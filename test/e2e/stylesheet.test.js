import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { samples } from '../browser/components/samples.js';
import { checkout } from './support/packed.js';
import { launchBrowser, tagsLoaded } from './support/pages.js';
import { htmlPage, moduleScript, newPage, painted, serveSite } from './support/site.js';

const read = (path) => readFileSync(join(checkout, path), 'utf8');
const link = '<link rel="stylesheet" href="/dist/tagwright.css">';
const withSheet = (markup) => markup.replace('<title>', `${link}<title>`);

/** Only what is seen can shift, so each page gets something below its tags. */
const footer = `<footer>${'<p>The terms of sale, the privacy notice and how to reach us.</p>'.repeat(8)}</footer>`;

const pages = Object.fromEntries(
  Object.entries({
    'sign-up': 'examples/sign-up/index.html',
    checkout: 'examples/checkout/index.html',
    settings: 'test/e2e/fixtures/settings.html',
  }).map(([name, path]) => [name, read(path).replace('</main>', `${footer}</main>`)]),
);
const checkoutScripts = Object.fromEntries(
  ['main.js', 'page.js', 'order.js'].map((name) => [`/${name}`, read(`examples/checkout/${name}`)]),
);
const viewports = { desktop: { width: 1280, height: 800 }, phone: { width: 375, height: 667 } };

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

/** Paints a page whose scripts are held back until `release()`, which resolves once its tags are drawn. */
async function openWaiting(test, markup, { files, ...options } = {}) {
  const origin = await serveSite(test, { '/': markup, ...checkoutScripts, ...files });
  const { page } = await newPage(test, browser, options);
  let letGo;
  const released = new Promise((resolve) => (letGo = resolve));
  await page.route('**/*.js*', (route) => released.then(() => route.continue()));
  await page.goto(origin, { waitUntil: 'commit' });
  await page.waitForFunction(
    () => document.readyState !== 'loading' && performance.getEntriesByType('paint').length,
  );
  await painted(page);
  async function release() {
    letGo();
    await tagsLoaded(page);
    await painted(page);
  }
  return { page, release };
}

/** Puts the page where it is after waiting so long, whatever the speed of the machine. */
const waitFor = (page, milliseconds) =>
  page.evaluate((time) => {
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = time;
    }
  }, milliseconds);

/**
 * The greater of two measures. One is the sum of every layout shift, which is never less than the
 * page's Cumulative Layout Shift. The browser leaves out of it what is inside a tag or out of view,
 * so the other is how far the footer moves, in heights of the window.
 */
async function movement(test, markup, options) {
  const { page, release } = await openWaiting(test, markup, options);
  const footerTop = () =>
    page.locator('main > footer').evaluate(({ offsetTop }) => offsetTop / innerHeight);
  await waitFor(page, 2000);
  const start = await footerTop();
  await release();
  const drift = Math.abs((await footerTop()) - start);
  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
  test.diagnostic(`layout shift ${shift.toFixed(3)}, footer ${drift.toFixed(3)}`);
  return Math.max(shift, drift);
}

const visible = (page, selector) =>
  page.locator(selector).filter({ visible: true }).allTextContents();
const closed = '[data-closed]';
const closedCount = pages.settings.match(/data-closed/g).length;

describe('with scripts two seconds late', () => {
  for (const [name, markup] of Object.entries(pages)) {
    for (const [device, viewport] of Object.entries(viewports)) {
      it(`the ${name} page shifts by less than 0.1 on a ${device}`, async (test) => {
        assert.ok((await movement(test, withSheet(markup), { viewport })) < 0.1);
      });

      it(`the ${name} page shifts by more on a ${device} without the sheet`, async (test) => {
        assert.ok((await movement(test, markup, { viewport })) > 0.1);
      });
    }
  }

  it('closed overlays and inactive panels are hidden, and the rest is shown', async (test) => {
    const { page } = await openWaiting(test, withSheet(pages.settings));
    await waitFor(page, 2000);
    assert.deepEqual(await visible(page, closed), []);
    assert.deepEqual(await visible(page, 'h2, [slot=trigger]'), [
      'More',
      'Workspace',
      'Notifications',
      'Quiet hours',
    ]);
  });

  it('they all show without the sheet', async (test) => {
    const { page } = await openWaiting(test, pages.settings);
    assert.equal((await visible(page, closed)).length, closedCount);
  });

  it('they stay hidden on a page that cuts animations short', async (test) => {
    const reset = '<style>* { animation-duration: 0s !important }</style>';
    const { page } = await openWaiting(test, withSheet(pages.settings) + reset);
    assert.deepEqual(await visible(page, closed), []);
  });

  it('no step or panel is shown in place of the one that is asked for', async (test) => {
    const body = `<h1>Title</h1>
      <x-steps><x-step disabled>Off</x-step><x-step>First</x-step><x-step>Second</x-step></x-steps>
      <x-steps current="1"><x-step>First</x-step><x-step>Second</x-step></x-steps>
      <x-tabs value="b"><x-tab-panel value="a">A</x-tab-panel><x-tab-panel value="b">B</x-tab-panel></x-tabs>`;
    const { page } = await openWaiting(test, htmlPage(link, body));
    assert.deepEqual(await visible(page, 'x-step, x-tab-panel'), ['First']);
  });

  it('a native input inside a tag can be typed in, and keeps the text', async (test) => {
    const { page, release } = await openWaiting(test, withSheet(pages.settings));
    await page.locator('x-input > input').fill('Typed early');
    await release();
    assert.equal(await page.locator('x-form').evaluate(({ values }) => values.name), 'Typed early');
  });

  it('the sheet serves another prefix once its names are replaced', async (test) => {
    const rename = (text) => text.replace(/(?<![\w-])x-/g, 'acme-');
    const markup = rename(pages.settings)
      .replace('tagwright.js', '$&?prefix=acme')
      .replace('<title>', '<link rel="stylesheet" href="/acme.css">$&');
    const files = { '/acme.css': rename(read('dist/tagwright.css')) };
    assert.ok((await movement(test, markup, { files, viewport: viewports.phone })) < 0.1);
  });
});

describe('where scripts never come', () => {
  it('everything shows after ten seconds', async (test) => {
    const { page } = await openWaiting(test, withSheet(pages.settings));
    await waitFor(page, 10_000);
    assert.equal((await visible(page, closed)).length, closedCount);
  });

  it('nothing is hidden if they are turned off', async (test) => {
    const { page } = await newPage(test, browser, { javaScriptEnabled: false });
    await page.goto(await serveSite(test, { '/': withSheet(pages.settings) }));
    assert.equal((await visible(page, closed)).length, closedCount);
  });
});

describe('a native input named as the manual says', () => {
  const [, sample] = read('docs/loading.md').match(/### Naming a native[^]*?```html\n([^]*?)```/);
  const markup = htmlPage(link + moduleScript('/dist/tags.js'), sample);

  /** What the browser itself tells a screen reader about each text box. */
  async function announced(page) {
    const session = await page.context().newCDPSession(page);
    const { nodes } = await session.send('Accessibility.getFullAXTree');
    return nodes
      .filter(({ role }) => role?.value === 'textbox')
      .map(({ name, description }) => [name.value, description?.value]);
  }
  const expected = [['Email', 'We send the receipt here.']];

  it('has its name, hint and border with scripts off, and its label focuses it', async (test) => {
    const { page } = await newPage(test, browser, { javaScriptEnabled: false });
    await page.goto(await serveSite(test, { '/': markup }));
    assert.deepEqual(await announced(page), expected);
    await page.getByText('Email').click();
    await page.keyboard.type('ada@example.com');
    const input = page.getByLabel('Email');
    assert.equal(await input.inputValue(), 'ada@example.com');
    assert.match(await input.evaluate((node) => getComputedStyle(node).border), /^1px solid/);
  });

  it('keeps them, and its height, when the tag loads', async (test) => {
    const { page, release } = await openWaiting(test, markup);
    const height = async () => (await page.locator('x-input').boundingBox()).height;
    const waiting = await height();
    await release();
    assert.deepEqual(await announced(page), expected);
    assert.ok(Math.abs((await height()) - waiting) < 1, `${waiting} became ${await height()}`);
    await page.getByText('Email').click();
    assert.equal(await page.locator('x-input > input:focus').count(), 1);
  });
});

it('each tag waits in the room that it will take, give or take a line', async (test) => {
  const takesNoText =
    /calendar|date|file|input|number|otp|rating|slider|textarea|avatar|divider|icon|progress|skeleton|spinner|summary/;
  const row = '<template><x-input name="a" label="Name"></x-input></template>';
  const uses = { ...samples, 'x-field-array': `<x-field-array name="rows">${row}</x-field-array>` };
  const body = Object.entries(uses).map(
    ([tag, markup]) =>
      `<section id="${tag}" style="display: flow-root">${takesNoText.test(tag) ? markup.replace('>Text<', '><') : markup}</section>`,
  );
  const head = link + moduleScript('/dist/tagwright.js');
  const { page, release } = await openWaiting(test, htmlPage(head, body.join('')));
  await waitFor(page, 2000);
  const measure = () =>
    page
      .locator('section')
      .evaluateAll((all) =>
        all
          .filter(({ id }) => id.startsWith('x-'))
          .map(({ id, offsetHeight }) => [id, offsetHeight]),
      );
  const waiting = new Map(await measure());
  await release();
  const changes = (await measure()).map(([tag, height]) => [tag, height - waiting.get(tag)]);
  assert.deepEqual(
    changes.filter(([, change]) => Math.abs(change) > 16),
    [],
  );
});
