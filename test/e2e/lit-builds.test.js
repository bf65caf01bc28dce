// `each` calls two members of lit-html by name, and each of its builds has names of its own.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { launchBrowser } from './support/pages.js';

const app = `
  import { each, html, render, signal } from 'tagwright';
  const items = signal([1, 2]);
  const row = (item) => html\`<p class="row \${item}" @click=\${() => (items.value = [3, item])}>\${item}</p>\`;
  render(each(items, (item) => item, row), document.body);
`;

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

for (const condition of ['development', 'production']) {
  it(`a list works with the ${condition} build of lit-html`, async (test) => {
    const { outputFiles } = await build({
      stdin: { contents: app, resolveDir: process.cwd() },
      bundle: true,
      conditions: [condition],
      write: false,
    });
    const [{ text }] = outputFiles;
    assert.equal(text.includes('Lit is in dev mode'), condition === 'development');

    const page = await browser.newPage();
    test.after(() => page.close());
    await page.addScriptTag({ content: text });
    await page.getByText('2').click();
    const rows = await page.$$eval('p', (all) => all.map((row) => row.className + row.textContent));
    assert.deepEqual(rows, ['row 33', 'row 22']);
  });
}
