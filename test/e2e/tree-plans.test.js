import fc from 'fast-check';
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { pagePairs } from '../browser/patcher/patch-trees.js';
import { bundle, loadPlanner } from '../node/tree-source.js';
import { launchBrowser } from './support/pages.js';

const { plan } = await loadPlanner();

const client = `
  import { build } from './build.js';
  import { applyPlan } from './interpreter.js';
  import { outline } from '../../../test/browser/patcher/patch-outline.js';

  const parse = (markup) => Object.assign(document.createElement('div'), { innerHTML: markup });
  window.start = (markup) => document.body.replaceChildren((window.root = parse(markup)));
  window.receive = (message) => applyPlan({ root }, JSON.parse(message), build);
  window.outlines = (markup) => [outline(root), outline(parse(markup))];`;

describe('a plan made in Node', () => {
  let browser;
  let page;
  before(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
    await page.addScriptTag({ content: await bundle(client, { format: 'iife' }) });
  });
  after(() => browser.close());

  const messageFor = (previous, next) => JSON.stringify(plan(previous, next));

  async function assertApplies(pairs) {
    const results = await page.evaluate(
      (cases) =>
        cases.map(([previous, next, message]) => {
          window.start(previous);
          window.receive(message);
          return window.outlines(next);
        }),
      pairs.map((pages) => [...pages, messageFor(...pages)]),
    );
    results.forEach(([got, wanted], at) => assert.deepEqual(got, wanted, pairs[at].join('\n')));
  }

  it('gives the next page in a browser, for random pairs of pages', () =>
    assertApplies(fc.sample(pagePairs, { seed: 7, numRuns: 300 })));

  it('makes nodes that only a parser can, and runs no script', async () => {
    const next = `<o:p a:b="c" =d></o:p><pre>\n\na</pre><script>window.ran = true</script>
      <svg xmlns:xlink="e"><script>window.ran = true</script><foreignObject><a@b></a@b></svg>`;
    await assertApplies([['', next]]);
    assert.equal(await page.evaluate(() => window.ran), undefined);
  });

  it('keeps what is being typed, and what an element has added to itself', async () => {
    const pages = ['', '<p>a</p>', '<p>a</p><p>b</p>'].map(
      (notes) => `<some-tag>${notes}<input name="q" value="${notes.length || ''}"></some-tag>`,
    );
    await page.evaluate((markup) => window.start(markup), pages[0]);
    const send = (...pair) => page.evaluate((text) => window.receive(text), messageFor(...pair));
    await send(pages[0], pages[0]);
    await page.evaluate(() => window.root.firstChild.prepend(document.createElement('hr')));
    await page.focus('input');
    for (const step of [0, 1]) {
      await page.keyboard.type('x');
      await send(pages[step], pages[step + 1]);
    }
    assert.equal(await page.inputValue(':focus'), 'xx');
    assert.equal(await page.locator('hr, p').count(), 3);
  });

  it('is refused by a page that it was not made for', async () => {
    await page.evaluate(() => window.start('<p></p><p></p>'));
    const sending = page.evaluate((text) => window.receive(text), messageFor('<p>a', '<p>b'));
    await assert.rejects(sending, /not the one that this patch was made for/);
  });
});
