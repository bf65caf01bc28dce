import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import { transform } from 'lightningcss';
import { samples } from '../browser/components/samples.js';
import { checkout } from './support/packed.js';
import { launchBrowser } from './support/pages.js';
import { htmlPage, newPage } from './support/site.js';

const read = (path) => readFileSync(join(checkout, path), 'utf8');

/** The default targets of Next.js 16 and 15. */
const targets = {
  "Next's targets": { chrome: 111, edge: 111, firefox: 111, safari: 16 },
  'older targets': { chrome: 64, edge: 79, firefox: 67, safari: 12 },
};
const tools = {
  'Lightning CSS': (css, browsers) =>
    transform({
      filename: 'sheet.css',
      code: Buffer.from(css),
      minify: true,
      targets: Object.fromEntries(browsers.map(([name, version]) => [name, version << 16])),
    }).code.toString(),
  esbuild: (css, browsers) =>
    transformSync(css, {
      loader: 'css',
      minify: true,
      target: browsers.map((browser) => browser.join('')),
    }).code,
};

const variants = `
  <x-input label="Wrapped" hint="Hint"><input></x-input>
  <x-textarea><label slot="label">Slotted</label><textarea></textarea><p slot="hint">Hint</p></x-textarea>
  <x-field label="Native"><select></select></x-field>
  <x-switch label-position="start" hint="Hint">Switch</x-switch>
  <x-divider orientation="vertical"></x-divider>
  <x-input hidden></x-input>`;
const tags = Object.values(samples).join('') + variants;
const settings = read('test/e2e/fixtures/settings.html').match(/<main[^]*<\/main>/)[0];
const body = `${settings}${tags}<div dir="rtl">${tags}</div>`;

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

/** Runs in the page. Lists each computed value that differs between two sheets. */
function differences([original, processed]) {
  const style = document.querySelector('#sheet');
  const targets = [...document.body.querySelectorAll('*')].flatMap((element) =>
    ['', '::before', '::after']
      .map((pseudo) => [element.localName + pseudo, getComputedStyle(element, pseudo)])
      .slice(0, element.localName.includes('-') ? 3 : 1),
  );
  // Custom properties are text, which a minifier may respell. `#accent` shows what one comes to.
  const names = [...targets[0][1]].filter((name) => !name.startsWith('--'));
  const [was, is] = [original, processed].map((css) => {
    style.textContent = css;
    return targets.flatMap(([target, values]) =>
      values.content === 'none'
        ? names.map(() => `${target} is absent`)
        : names.map((name) => `${target} ${name}: ${values.getPropertyValue(name)}`),
    );
  });
  // A minifier works out `calc()` to five places, which can move a box by a hundredth of a pixel.
  const length = /-?[\d.]+(?=px)/g;
  const isClose = (one, other) =>
    one.replace(length, '') === other.replace(length, '') &&
    one.match(length).every((size, at) => Math.abs(size - other.match(length)[at]) < 0.2);
  const changed = was.flatMap((value, at) =>
    value === is[at] || isClose(value, is[at]) ? [] : `${value} → ${is[at]}`,
  );
  return [...new Set(changed)];
}

async function open(test, colorScheme, markup, reset = '') {
  const { page } = await newPage(test, browser, { colorScheme });
  const head = `<meta name="color-scheme" content="light dark"><style>${reset}</style><style id="sheet"></style>`;
  await page.setContent(htmlPage(head, markup));
  return page;
}

/** What each tool changes in a sheet, for each set of targets. */
async function changes(page, css) {
  const found = [];
  for (const [tool, process] of Object.entries(tools)) {
    for (const [name, browsers] of Object.entries(targets)) {
      const lines = await page.evaluate(differences, [css, process(css, Object.entries(browsers))]);
      found.push(...lines.slice(0, 10).map((line) => `${tool}, ${name}: ${line}`));
    }
  }
  return found;
}

for (const scheme of ['light', 'dark']) {
  describe(`on a ${scheme} page, a build tool`, () => {
    const accent = '<p id="accent" style="color: var(--x-accent, red)">Accent</p>';

    it('keeps the meaning of the optional stylesheet', async (test) => {
      // One scheme has a reset outside any layer, which the sheet has rules against.
      const reset = scheme === 'dark' ? '* { margin: 0; padding: 0; border: 0 }' : '';
      const page = await open(test, scheme, body, reset);
      assert.deepEqual(await changes(page, read('dist/tagwright.css')), []);
    });

    it('keeps the meaning of the samples about theming', async (test) => {
      const page = await open(test, scheme, accent);
      const blocks = [...read('docs/theming.md').matchAll(/```css\n([^]*?)```/g)];
      assert.ok(blocks.some(([, css]) => css.includes('light-dark')));
      for (const [, css] of blocks) assert.deepEqual(await changes(page, css), []);
    });

    it('loses light-dark() where only a meta tag sets the scheme, as the manual warns', async (test) => {
      const page = await open(test, scheme, accent);
      const found = await changes(page, ':root { --x-accent: light-dark(teal, aqua) }');
      assert.match(found.join('\n'), /Lightning CSS, Next's targets: p .*color/);
    });
  });
}
