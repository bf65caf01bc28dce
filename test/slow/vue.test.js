import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { checkout, installApp, npm, runScript, serveVite } from '../e2e/support/packed.js';
import { axeViolations, launchBrowser } from '../e2e/support/pages.js';

let folder, browser;

before(async () => {
  folder = installApp('vue');
  browser = await launchBrowser();
});

after(async () => {
  await browser?.close();
  if (folder) rmSync(folder, { recursive: true });
});

test('the Vue example passes vue-tsc, as do the template types of every tag', () => {
  const fixtures = join(folder, 'src/fixtures');
  cpSync(join(checkout, 'test/types/vue'), fixtures, { recursive: true });
  writeFileSync(join(fixtures, 'EveryTag.vue'), everyTag());
  runScript(folder, 'check');
});

/** A template that uses each tag in the manifest. */
function everyTag() {
  const manifest = JSON.parse(readFileSync(join(checkout, 'dist/custom-elements.json'), 'utf8'));
  const tags = manifest.modules.flatMap(({ declarations }) =>
    declarations.flatMap(({ tagName }) => tagName ?? []),
  );
  assert.ok(tags.includes('x-option'));
  return `<template>${tags.map((tag) => `<${tag} id="a" class="b" />`).join('\n')}</template>`;
}

for (const command of ['dev', 'preview']) {
  test(`the Vue example takes an order under vite ${command}`, async (context) => {
    if (command === 'preview') runScript(folder, 'build');
    const server = await serveVite(folder, command);
    context.after(server.close);
    const page = await browser.newPage();
    const problems = [];
    page.on('pageerror', ({ message }) => problems.push(message));
    page.on(
      'console',
      (entry) => /warning|error/.test(entry.type()) && problems.push(entry.text()),
    );
    await page.goto(server.url);
    const summary = page.getByRole('complementary');
    const press = (name) => page.getByRole('button', { name }).first().click();

    await press('Add a coffee');
    await page.getByLabel('Bags', { exact: true }).last().fill('3');
    await summary.getByText('€50').waitFor();
    await press('Remove');
    await summary.getByText('Huila').waitFor({ state: 'detached' });
    await page.locator('x-radio').first().click();
    await page.getByRole('combobox', { name: 'Grind' }).click();
    await page.locator('x-option', { hasText: 'Espresso' }).click();
    await page.keyboard.press('Escape');
    await page.getByRole('switch').click();
    await page.getByLabel('Note on the card').pressSequentially('Enjoy ');
    assert.equal(
      (await summary.innerText()).replace(/\s+/g, ' '),
      'Every week Whole bean, Espresso 3 × Sidama €39 Total €39 Enjoy',
    );

    await press('Subscribe');
    await page.locator('x-input[name=email]:state(user-invalid)').waitFor();
    assert.deepEqual(await axeViolations(page), []);
    await page.keyboard.type('ada@example.com');
    for (let round = 0; round < 2; round++) {
      await press('Subscribe');
      await page.getByRole('dialog').waitFor();
      assert.match(await page.locator('x-dialog').textContent(), /ada@example\.com/);
      await page.keyboard.press('Escape');
      await page.getByRole('dialog').waitFor({ state: 'hidden' });
    }

    await press('Start again');
    await summary.getByText('Every 2 weeks').waitFor();
    assert.equal(
      (await summary.innerText()).replace(/\s+/g, ' '),
      'Every 2 weeks Whole bean 1 × Huila €11 Total €11',
    );
    assert.equal(await page.locator('html').getAttribute('data-patcher'), 'wasm');
    // lit-html's development build announces itself with a warning.
    assert.deepEqual(
      problems.filter((text) => !text.startsWith('Lit is in dev mode')),
      [],
    );
  });
}

test('the Vue example renders in Node', async () => {
  writeFileSync(
    join(folder, 'src/server.js'),
    `import 'tagwright/components/form';
    import { tagwright } from 'tagwright/vue';
    import { createSSRApp } from 'vue';
    import { renderToString } from 'vue/server-renderer';
    import App from './App.vue';
    export const markup = await renderToString(createSSRApp(App).use(tagwright));`,
  );
  npm(folder, 'run', 'build', '--', '--ssr', 'src/server.js', '--outDir', 'server');
  const { markup } = await import(pathToFileURL(join(folder, 'server/server.js')));
  assert.match(markup, /<x-radio-group [^>]*value="2"/);
  assert.match(markup, /<x-number [^>]*name="bags\.0\.count"/);
  assert.match(markup, /<dd>€11<\/dd>/);
  assert.doesNotMatch(markup, /<x-dialog [^>]*open|\[object/);
});
