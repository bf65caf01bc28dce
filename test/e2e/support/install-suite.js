import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { evaluate, installExamples } from './packed.js';
import { launchBrowser, listen, tagsLoaded } from './pages.js';
import { newPage } from './site.js';

/** What must hold however the package was installed. `makeSource` gives what npm installs. */
export function describeInstall(name, makeSource) {
  describe(`installed from ${name}`, () => {
    let folder, browser;

    before(async () => {
      folder = installExamples(makeSource?.());
      browser = await launchBrowser();
    });
    after(async () => {
      await browser?.close();
      rmSync(folder, { recursive: true, force: true });
    });

    it('has every file that package.json names', () => {
      const root = join(folder, 'node_modules/tagwright');
      const paths = readFileSync(join(root, 'package.json'), 'utf8').match(
        /(?<="(\.\/)?)dist\/[^"]+/g,
      );
      assert.ok(paths.includes('dist/tagwright.css'));
      assert.deepEqual(
        paths.filter((path) => !path.includes('*') && !existsSync(join(root, path))),
        [],
      );
    });

    it('refuses a bad sign-up and sends a good one', async (test) => {
      const { createSignUpServer } = await import(
        pathToFileURL(join(folder, 'sign-up/server.mjs'))
      );
      const posts = [];
      const server = createSignUpServer({ onSignUp: (form) => posts.push(String(form)) });
      const { page, errors } = await newPage(test, browser);
      await page.goto(await listen(test, server));
      await tagsLoaded(page);

      const field = (label) => page.getByLabel(label).and(page.locator('input'));
      await field('Email').fill('ada@example');
      await field('Password').fill('correct horse');
      await field('Repeat it').fill('correct horse');
      await page.getByRole('checkbox').check();
      await page.getByRole('button', { name: 'Sign up' }).click();
      await page.getByText('Enter an email address').waitFor();

      await field('Email').fill('ada@example.org');
      await page.keyboard.press('Enter');
      await page.getByText('Welcome, ada@example.org').waitFor();
      assert.deepEqual(posts, [
        'email=ada%40example.org&password=correct+horse&again=correct+horse&terms=on',
      ]);
      assert.deepEqual(errors, []);
    });

    it('parses a post in Node', () => {
      const script = `
        import { defineForm } from 'tagwright/form';
        const order = defineForm({ email: '', qty: 1 }, { validators: { email: 'required,email' } });
        const good = await order.parse(new URLSearchParams('email=ada@example.org&qty=2'));
        const bad = await order.parse(new URLSearchParams('email=ada&qty=2'));
        console.log(JSON.stringify([good.success, good.values, bad.success, Object.keys(bad.errors)]));`;
      assert.deepEqual(JSON.parse(evaluate(folder, script)), [
        true,
        { email: 'ada@example.org', qty: 2 },
        false,
        ['email'],
      ]);
    });
  });
}
