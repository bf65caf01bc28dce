// The manual's Nuxt app, with the first template of its Vue page, in a production build.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { filesOn, samples } from '../docs/support/pages.js';
import { runScript } from '../e2e/support/packed.js';
import { launchBrowser } from '../e2e/support/pages.js';
import { newPage } from '../e2e/support/site.js';
import { frameworkProject } from './support/framework-project.js';

const manifest = { scripts: { build: 'nuxt build' }, dependencies: { nuxt: '4.4.5' } };
const vueSample = samples.find(
  ({ page, language }) => page === 'docs/vue.md' && language === 'vue',
);
const imports = ['dialog', 'input', 'select'].map(
  (name) => `import 'tagwright/components/${name}';`,
);

describe("the manual's samples in Nuxt", () => {
  let project, browser, origin;

  before(async () => {
    process.env.NUXT_TELEMETRY_DISABLED = '1';
    project = frameworkProject('nuxt', manifest);
    for (const { file, code } of filesOn('docs/other-frameworks.md')) project.write(file, code);
    project.write('app/pages/vue.vue', vueSample.code.replace('\n', imports.join('\n')));
    runScript(project.folder, 'build');
    origin = await project.serve('.output/server/index.mjs');
    browser = await launchBrowser();
  });
  after(async () => {
    await browser?.close();
    project?.remove();
  });

  async function open(test, path) {
    const { page, errors } = await newPage(test, browser);
    const html = await (await page.goto(origin + path)).text();
    await page.waitForFunction(() => globalThis.useNuxtApp?.().isHydrating === false);
    return { page, errors, html };
  }

  it('its page is rendered on the server, and follows typing', async (test) => {
    const { page, errors, html } = await open(test, '/');
    assert.match(html, /<x-input [^>]*value="Ada"/);
    await page.getByRole('textbox', { name: 'Name' }).press('End');
    await page.keyboard.type(' L');
    await page.getByText('Hello, Ada L.').waitFor();
    assert.deepEqual(errors, []);
  });

  it("the Vue page's first template hydrates", async (test) => {
    const { page, errors, html } = await open(test, '/vue');
    assert.doesNotMatch(html, /<x-dialog [^>]*open|\[object/);
    assert.deepEqual(await page.locator('x-select').evaluate(({ values }) => values), ['M']);
    await page.getByRole('textbox', { name: 'Name' }).fill(' Ada ');
    await page.locator('x-dialog', { hasText: 'Thank you, Ada.' }).waitFor({ state: 'attached' });
    assert.deepEqual(errors, []);
  });
});
