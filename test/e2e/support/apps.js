import assert from 'node:assert/strict';
import { realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { binIn, runCli } from './cli.js';
import { install, temporaryFolder } from './packed.js';

/** The command that an app has installed, as options for `runCli` and `serveCli`. */
export const within = (app) => ({ cwd: app, bin: binIn(join(app, 'node_modules/tagwright')) });

/** A folder outside the checkout, where the packed package makes apps. */
export function createWorkshop() {
  const folder = realpathSync(temporaryFolder('apps'));
  // Beside the apps, not above them, so that they cannot borrow a package that they lack.
  const tool = install(realpathSync(temporaryFolder('tool')));

  return {
    /** Creates an app, and returns its folder. */
    async create(template, ...flags) {
      const name = [template, ...flags].join('');
      const args = ['create', name, '--template', template, ...flags];
      const { code, stderr } = await runCli(args, { ...within(tool), cwd: folder });
      assert.equal(code, 0, stderr);
      return join(folder, name);
    },

    remove() {
      for (const path of [folder, tool]) rmSync(path, { recursive: true, force: true });
    },
  };
}

/** Resolves once the page is shown, and its scripts have taken over. */
export async function appStarted(page) {
  await page.locator('h1').waitFor();
  await page.locator(':not(:defined), [defer-hydration]').first().waitFor({ state: 'detached' });
}

/** Leaves out the status with which a server refuses a form, and lit-html's notice under `dev`. */
export const unexpected = (errors) =>
  errors.filter((text) => !/status of 422|^Lit is in dev mode/.test(text));

export const styleOf = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** Marks the document, so that `isSameDocument` can tell whether another was loaded since. */
export const markDocument = (page) => page.evaluate(() => (window.isMarked = true));

export const isSameDocument = (page) => page.evaluate(() => window.isMarked === true);

export const heading = (page, name) => page.getByRole('heading', { level: 1, name, exact: true });

/** Runs `check` until it passes. After half a minute, its failure is the test's. */
export async function eventually(check) {
  for (const deadline = Date.now() + 30_000; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
