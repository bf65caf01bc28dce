import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { installExamples } from './support/packed.js';
import { axeViolations, launchBrowser, listen, tagsLoaded } from './support/pages.js';

const dropIn = '/node_modules/tagwright/dist/tagwright.js';

const policies = {
  wasm: {},
  js: {
    'content-security-policy':
      "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
  },
};

describe('the sign-up page, with the packed package installed outside the checkout', () => {
  let folder, browser, createSignUpServer;

  before(async () => {
    folder = installExamples();
    ({ createSignUpServer } = await import(pathToFileURL(join(folder, 'sign-up/server.mjs'))));
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  async function open(test, { headers, colorScheme } = {}) {
    const [posts, errors] = [[], []];
    const origin = await listen(
      test,
      createSignUpServer({ headers, onSignUp: (form) => posts.push(String(form)) }),
    );
    const page = await browser.newPage({ colorScheme });
    page.on('pageerror', (error) => errors.push(error));
    await page.addInitScript(() => {
      window.violations = [];
      addEventListener('securitypolicyviolation', (event) =>
        window.violations.push(event.blockedURI),
      );
    });
    await page.goto(origin);
    await tagsLoaded(page);
    return { page, posts, errors };
  }

  for (const [backend, headers] of Object.entries(policies)) {
    it(`is refused, corrected and sent by keyboard alone, on the ${backend} back end`, async (test) => {
      const { page, posts, errors } = await open(test, { headers });
      const { keyboard } = page;
      const focused = () => page.evaluate(() => document.activeElement.name);

      for (const text of ['ada@example', 'correct horse', 'correct horse']) {
        await keyboard.press('Tab');
        await keyboard.type(text);
      }
      await keyboard.press('Enter');
      await page.getByText('Enter an email address').waitFor();
      assert.equal(await focused(), 'email');

      await keyboard.press('End');
      await keyboard.type('.org');
      await keyboard.press('Enter');
      assert.equal(await focused(), 'terms');
      assert.deepEqual([posts, await page.evaluate('violations')], [[], []]);

      const list = await page.evaluate(async (url) => {
        const { each, html, patcher, render, signal } = await import(url);
        const letters = signal([...'abc']);
        const box = document.createElement('div');
        render(
          each(letters, String, (letter) => html`<i>${letter}</i>`),
          box,
        );
        letters.value = [...'cdab'];
        return [patcher.backend, box.textContent];
      }, dropIn);
      assert.deepEqual(list, [backend, 'cdab']);

      for (const key of ['Space', 'Tab', 'Enter']) await keyboard.press(key);
      await page.getByText('Welcome, ada@example.org').waitFor();
      assert.deepEqual(posts, [
        'email=ada%40example.org&password=correct+horse&again=correct+horse&terms=on',
      ]);
      assert.deepEqual(errors, []);
    });
  }

  for (const colorScheme of ['light', 'dark']) {
    it(`has nothing for axe to find when empty, invalid or disabled, in ${colorScheme}`, async (test) => {
      const { page } = await open(test, { colorScheme });
      assert.deepEqual(await axeViolations(page), []);

      await page.getByRole('button', { name: 'Sign up' }).click();
      await page.getByText('Tick this box').waitFor();
      assert.deepEqual(await axeViolations(page), []);

      await page
        .locator('x-input, x-checkbox, x-button')
        .evaluateAll((all) => all.forEach((control) => (control.disabled = true)));
      assert.equal(await page.getByRole('textbox', { name: 'Email' }).isDisabled(), true);
      assert.deepEqual(await axeViolations(page), []);
    });
  }

  it("loads a tag's code only when it appears, also inside a shadow root", async (test) => {
    const { page, errors } = await open(test);
    assert.equal(
      await page.evaluate(() => customElements.get('x-select') ?? customElements.get('x-textarea')),
      undefined,
    );

    await page.evaluate(async (url) => {
      const { XElement, html } = await import(url);
      class Notes extends XElement {
        render = () => html`<x-textarea label="Notes"></x-textarea>`;
      }
      Notes.define('my-notes');
      document.body.insertAdjacentHTML(
        'beforeend',
        '<my-notes></my-notes><p><x-select label="Size"><x-option>Small</x-option></x-select></p>',
      );
    }, dropIn);
    await page.getByRole('textbox', { name: 'Notes' }).waitFor();
    assert.match(await page.getByRole('combobox', { name: 'Size' }).textContent(), /Small/);
    assert.deepEqual(errors, []);
  });
});
