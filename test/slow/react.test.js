import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { installApp, node, runScript, serveVite } from '../e2e/support/packed.js';
import { axeViolations, launchBrowser } from '../e2e/support/pages.js';

describe('the React example, with the packed package installed outside the checkout', () => {
  let folder, browser;

  before(async () => {
    folder = installApp('react');
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  it('type-checks, and would not with a wrong prop', (test) => {
    runScript(folder, 'check');
    const wrong = join(folder, 'src/wrong.tsx');
    test.after(() => rmSync(wrong));
    writeFileSync(wrong, 'export const wrong = <x-button variant="loud" />;');
    assert.throws(() => runScript(folder, 'check'), /"loud"' is not assignable/);
  });

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`passes its own tests in ${environment}, with no warning`, () => {
      const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--no-color'];
      const { status, stdout, stderr } = node(folder, ...vitest, `--environment=${environment}`);
      assert.equal(status, 0, stdout + stderr);
      assert.match(stdout, /Tests +2 passed/);
      assert.doesNotMatch(stderr, /act\(|Error|Warning/);
    });
  }

  it('has hooks and tags that render in plain Node', () => {
    const script = `
      import { createElement } from 'react';
      import { renderToString } from 'react-dom/server';
      import 'tagwright/components/form';
      import { defineForm } from 'tagwright/form';
      import { useClientProps, useField, useForm, useSignalValue } from 'tagwright/react';

      const person = defineForm({ name: 'Ada' }, { validators: { name: 'min=4' } });
      function App() {
        const form = useForm(person);
        const text = useField(form, 'name').value + ' ' + useSignalValue(() => form.isValid);
        return createElement('x-form', useClientProps('x-form', { model: form }), text);
      }
      process.stdout.write(renderToString(createElement(App)));`;
    const html = execFileSync(process.execPath, ['--input-type=module'], {
      cwd: folder,
      input: script,
    });
    assert.equal(String(html), '<x-form>Ada false</x-form>');
  });

  describe('served by Vite', () => {
    before(() => {
      // The app has no use for the patcher itself, so only this copy shows it to the test.
      const probe = "import { patcher } from 'tagwright'; Object.assign(window, { patcher });";
      appendFileSync(join(folder, 'src/main.tsx'), probe);
      runScript(folder, 'build');
    });

    for (const command of ['dev', 'preview']) {
      it(`takes a booking under vite ${command}`, async (test) => {
        const server = await serveVite(folder, command);
        test.after(() => server.close());
        const page = await browser.newPage({ locale: 'en-GB' });
        test.after(() => page.close());
        const problems = [];
        page.on('pageerror', ({ message }) => problems.push(message));
        page.on('console', (message) => {
          if (['error', 'warning'].includes(message.type())) problems.push(message.text());
        });
        await page.goto(server.url);

        await book(page);
        assert.equal(await page.evaluate('patcher.backend'), 'wasm');
        assert.deepEqual(
          problems.filter((text) => !text.startsWith('Lit is in dev mode')),
          [],
        );
      });
    }
  });
});

async function book(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const field = (name) =>
    page.locator(`[name="${name}"] > #control, [name="${name}"] input`).first();
  const summary = () => page.locator('dl > div').allTextContents();

  await button('Book').click();
  await page.locator('[name=email]:state(user-invalid):focus').waitFor();
  await page.keyboard.type('ada@example.com');
  await field('day').fill('2031-12-31');
  await field('guests.0.name').fill('Ada');
  for (const [index, name] of [
    [1, 'Bo'],
    [2, 'Cy'],
  ]) {
    await button('Add a guest').click();
    await field(`guests.${index}.name`).pressSequentially(name);
  }
  await page.getByRole('combobox', { name: 'Menu' }).last().click();
  await page.locator('x-option:visible', { hasText: 'Tasting' }).click();
  await button('Remove guest 2').click();
  await page.getByRole('switch').press('Space');
  assert.deepEqual(await summary(), ['Ada€38', 'Cy€64', 'Wine pairing€48', 'Total€150']);
  assert.equal(await field('guests.1.name').inputValue(), 'Cy');

  await button('Book').click();
  await page.getByText('We are full that evening.').first().waitFor();
  assert.deepEqual(await axeViolations(page), []);
  await field('day').fill('2031-12-30');
  await page.keyboard.press('Enter');
  await page.getByText('on its way to ada@example.com').waitFor();

  await page.keyboard.press('Escape');
  await page.getByText('A table for 1').waitFor();
  assert.deepEqual(await summary(), ['Guest 1€38', 'Total€38']);
  assert.equal(await field('email').inputValue(), '');
}
