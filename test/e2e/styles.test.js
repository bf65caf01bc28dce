import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import * as elements from 'tagwright/elements';
import { tagwright } from 'tagwright/vite';
import { spareElements } from '../../dist/lib/src/vite/styles/preflight.js';
import { launchBrowser } from './support/pages.js';
import { htmlPage, moduleScript, newPage } from './support/site.js';
import { viteProject } from './support/vite-project.js';

const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 128, 0)', 'rgb(0, 0, 255)'];

const serverEntry = `
  import { html } from 'tagwright';
  import { renderToString } from 'tagwright/server';
  import './note.js';
  export const render = () => renderToString(html\`<my-note></my-note>\`);`;

const problemsIn = (errors) => errors.filter((text) => !text.startsWith('Lit is in dev mode'));

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

function project(test, files, options) {
  const app = viteProject({ ...files, 'server.ts': serverEntry }, () => [tagwright(options)]);
  test.after(() => app.remove());
  return app;
}

const styleOf = (page, selector, property) =>
  page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], property);

/** Waits, through any reload, until the element has that style. */
async function becomes(page, selector, property, expected) {
  const deadline = Date.now() + 30_000;
  let actual;
  while (actual !== expected && Date.now() < deadline)
    actual = await styleOf(page, selector, property).catch(String);
  assert.equal(actual, expected, `${property} of ${selector}`);
}

const places = {
  'in dev': async (app) => (await app.dev()).url,
  'in a build': (app) => app.preview(),
};

describe('an imported .css file', () => {
  const files = {
    'index.html': htmlPage(
      moduleScript('/main.ts'),
      '<p id="outside">Out</p><my-note></my-note><my-copy></my-copy>',
    ),
    'main.ts': `
      import './page.css';
      import names from './names.module.css';
      import './note.js';
      document.querySelector('#outside')!.className = names.wide;`,
    'note.ts': `
      import { XElement, css, html } from 'tagwright';
      import styles from './note.css';
      import { copied } from './sheets.js';
      (class extends XElement {
        static styles = styles;
        render() { return html\`<p id="inside">In</p>\`; }
      }).define('my-note');
      (class extends XElement {
        static styles = css\`\${copied} b { font-style: italic }\`;
        render() { return html\`<b id="copy">Copy</b>\`; }
      }).define('my-copy');`,
    'sheets.ts': `export { default as copied } from './copied.css';`,
    'note.css': `
      @import './colour.css';
      @property --gap { syntax: '<length>'; inherits: false; initial-value: 7px; }
      p { padding-top: var(--gap); }
      p::after { content: '\\2014 \`\${a}'; }`,
    'colour.css': 'p { color: red; }',
    'copied.css': 'b { color: red; }',
    'page.css': 'p { color: green; }',
    'names.module.css': '.wide { letter-spacing: 3px; }',
  };

  for (const [place, serve] of Object.entries(places)) {
    it(`styles only its element ${place}, while other imports stay Vite's`, async (test) => {
      const { page, errors } = await newPage(test, browser);
      await page.goto(await serve(project(test, files)));
      await becomes(page, '#inside', 'color', RED);
      await becomes(page, '#inside', 'paddingTop', '7px');
      await becomes(page, '#copy', 'color', RED);
      await becomes(page, '#outside', 'color', GREEN);
      await becomes(page, '#outside', 'letterSpacing', '3px');
      await becomes(page, '#outside', 'paddingTop', '0px');
      assert.deepEqual(problemsIn(errors), []);
    });
  }

  it('is swapped without a reload, on the server too, unless css`` has copied it', async (test) => {
    const app = project(test, files);
    const { server, url } = await app.dev();
    const onServer = async () => (await server.ssrLoadModule('/server.ts')).render();
    const { page } = await newPage(test, browser);
    await page.goto(url);
    await becomes(page, '#inside', 'color', RED);
    assert.match(await onServer(), /color: red/);
    await page.evaluate('window.isSamePage = true');

    app.write('colour.css', 'p { color: blue; }');
    await becomes(page, '#inside', 'color', BLUE);
    app.write('note.css', 'p { color: green; }');
    await becomes(page, '#inside', 'color', GREEN);
    assert.equal(await page.evaluate('window.isSamePage'), true);
    assert.match(await onServer(), /color: green/);

    app.write('copied.css', 'b { color: blue; }');
    await becomes(page, '#copy', 'color', BLUE);
  });

  it('is named if it is missing', (test) =>
    assert.rejects(
      project(test, {
        ...files,
        'sheets.ts': `export { default as copied } from './gone.css';`,
      }).build(),
      /Cannot find "\.\/gone\.css", which .*sheets\.ts imports/,
    ));
});

describe('Tailwind', () => {
  const shipped = `
    <x-card><p>Text</p></x-card>
    <x-input label="Name"><input></x-input>
    <x-alert open><a href="/">Link</a></x-alert>
    <x-badge>New</x-badge>
    <x-divider></x-divider>`;
  const theme = (brand) => `
    @import 'tailwindcss' source(none);
    @source '../*.{ts,html}';
    @theme { --color-brand: ${brand}; }
    @utility quiet { opacity: 0.5; }
    .dark { --color-brand: green; }
    .button { @apply p-2; }`;
  const files = {
    'index.html': htmlPage(
      moduleScript('/main.ts'),
      `<h1 class="p-4">Title</h1><my-note></my-note><my-heir class="dark"></my-heir>
      <div id="shipped" style="font: 16px/1.5 serif">${shipped}</div><x-badge id="spaced" class="m-3">A</x-badge>`,
    ),
    'main.ts': `
      ${['card', 'input', 'alert', 'badge', 'divider'].map((name) => `import 'tagwright/components/${name}';`).join('')}
      import './note.js';`,
    'note.ts': `
      import { XElement, css, html } from 'tagwright';
      class Note extends XElement {
        static styles = css\`:host { display: block; padding: 5px }\`;
        render() { return html\`<p class="border p-4 text-brand shadow-md">Note</p>\`; }
      }
      Note.define('my-note');
      class Heir extends Note {
        static get styles() { return css\`p { padding: 1px }\`; }
      }
      Heir.define('my-heir');`,
    'app/tailwind.css': theme('red'),
  };

  async function assertStyled(page) {
    await becomes(page, 'my-note p', 'paddingTop', '16px');
    assert.equal(await styleOf(page, 'my-note p', 'color'), RED);
    assert.equal(await styleOf(page, 'my-note', 'paddingTop'), '5px');
    // These two depend on the initial values of @property rules.
    assert.equal(await styleOf(page, 'my-note p', 'borderTopWidth'), '1px');
    assert.match(await styleOf(page, 'my-note p', 'boxShadow'), /0px 4px 6px -1px/);
  }

  /** The boxes and colours of the shipped tags and of their children. */
  async function looksOf(page) {
    await page.locator('x-input label').waitFor();
    return page.locator('#shipped *').evaluateAll((all) =>
      all.map((element) => {
        const { margin, padding, borderWidth, borderRadius, color, backgroundColor } =
          getComputedStyle(element);
        const looks = [margin, padding, borderWidth, borderRadius, color, backgroundColor];
        return `${element.localName}: ${looks.join(' | ')}`;
      }),
    );
  }

  for (const [place, serve] of Object.entries(places)) {
    it(`styles the page and the app's elements ${place}, and spares shipped tags`, async (test) => {
      const { page, errors } = await newPage(test, browser, { reducedMotion: 'reduce' });
      await page.goto(await serve(project(test, files, { tailwind: true })));
      await assertStyled(page);
      assert.equal(await styleOf(page, 'h1', 'paddingTop'), '16px');
      assert.equal(await styleOf(page, 'h1', 'marginTop'), '0px');
      assert.equal(await styleOf(page, '#spaced', 'marginTop'), '12px');
      assert.equal(await styleOf(page, 'my-heir p', 'color'), GREEN);
      assert.equal(await styleOf(page, 'my-heir p', 'paddingTop'), '1px');

      const withTailwind = await looksOf(page);
      await page.locator('link[rel=stylesheet]').evaluate((link) => link.remove());
      await becomes(page, 'h1', 'paddingTop', '0px');
      assert.deepEqual(withTailwind, await looksOf(page));
      assert.deepEqual(problemsIn(errors), []);
    });
  }

  it('spares the children of every shipped tag that styles them', () => {
    const textOf = (styles) =>
      [styles ?? []]
        .flat(Infinity)
        .map(({ cssText }) => cssText)
        .join();
    const expected = Object.entries(elements)
      .filter(([, { styles }]) => textOf(styles).includes('::slotted'))
      .map(([name]) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase());
    const spared = spareElements('[hidden]:where(:not([hidden=until-found]))').match(/\bx-[\w-]+/g);
    assert.deepEqual(spared, expected.sort());
  });

  it('styles a server-rendered element without JavaScript', async (test) => {
    const app = project(test, files, { tailwind: true });
    const url = await app.preview();
    const markup = await (await app.buildServer('server.ts')).render();
    const shell = await (await fetch(url)).text();
    app.write(
      'dist/rendered.html',
      shell.replace('<my-note></my-note>', () => markup),
    );
    const { page } = await newPage(test, browser, { javaScriptEnabled: false });
    await page.goto(`${url}rendered.html`);
    await assertStyled(page);
  });

  it('follows the theme without a reload, and picks up a new class', async (test) => {
    const app = project(test, files, { tailwind: true });
    const { page } = await newPage(test, browser);
    await page.goto((await app.dev()).url);
    await becomes(page, 'my-note p', 'color', RED);
    await page.evaluate('window.isSamePage = true');
    app.write('app/tailwind.css', theme('blue'));
    await becomes(page, 'my-note p', 'color', BLUE);
    assert.equal(await page.evaluate('window.isSamePage'), true);
    app.write('note.ts', files['note.ts'].replace('p-4', 'p-11'));
    await becomes(page, 'my-note p', 'paddingTop', '44px');
  });

  it('is left out by the flag, also where the page links its stylesheet', async (test) => {
    const link = '<link rel="stylesheet" href="/app/tailwind.css">';
    const index = files['index.html'].replace('<body>', `${link}<body>`);
    const app = project(test, { ...files, 'index.html': index }, { tailwind: true });
    const { page, errors } = await newPage(test, browser);
    await page.goto(await app.preview({ tagwrightFlags: { tailwind: false } }));
    await becomes(page, 'my-note', 'paddingTop', '5px');
    assert.equal(await styleOf(page, 'my-note p', 'paddingTop'), '0px');
    assert.equal(await styleOf(page, 'h1', 'fontSize'), '32px');
    const brand = `getComputedStyle(document.body).getPropertyValue('--color-brand')`;
    assert.equal(await page.evaluate(brand), 'red');
    assert.deepEqual([errors, app.log.filter((line) => /warn|unknown/i.test(line))], [[], []]);
  });

  it('names the stylesheet that it needs', (test) =>
    assert.rejects(
      project(test, files, { tailwind: 'src/style.css' }).build(),
      /Tailwind needs the file src\/style\.css/,
    ));
});
