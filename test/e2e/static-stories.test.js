import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { checkout, npm, temporaryFolder } from './support/packed.js';
import { launchBrowser, listen } from './support/pages.js';
import { createStaticServer } from './support/static-server.js';

const BASE = '/projects/tagwright/';

describe('the stories as a static site, under a sub-path', () => {
  let folder, browser;

  before(async () => {
    folder = temporaryFolder('stories');
    // The script's last step. The others would rebuild `dist` under the tests that read it.
    const { scripts } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
    const command = scripts['build:stories'].split(' && ').at(-1).split(' ');
    npm(checkout, 'exec', '--no', '--', ...command, '--output-dir', folder);
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  async function open(test, path) {
    const site = (await listen(test, createStaticServer(folder, BASE))) + BASE;
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const problems = [];
    // On a busy machine, Storybook's own frames give up waiting for each other.
    page.on('pageerror', ({ message }) => /UniversalStore/.test(message) || problems.push(message));
    page.on('response', (response) => response.ok() || problems.push(`No ${response.url()}`));
    await page.route(
      ({ href }) => !href.startsWith(site),
      (route) => {
        problems.push(`Outside the site: ${route.request().url()}`);
        return route.abort();
      },
    );
    await page.goto(`${site}?path=${path}`);
    return { page, frame: page.frameLocator('#storybook-preview-iframe'), problems };
  }

  it('runs a story that posts a form, with no server to post to', async (test) => {
    const { frame, problems } = await open(test, '/story/tags-x-form--server-errors');
    const submit = frame.getByRole('button', { name: 'Claim it' });
    await submit.click();
    await frame.locator('x-input[name=username]').getByText('That name is taken').waitFor();

    await frame.getByRole('textbox', { name: 'Username' }).fill('reader');
    await frame.getByRole('textbox', { name: 'Invitation code' }).fill('WELCOME');
    await submit.click();
    await frame.getByText('Accepted: 201').waitFor();
    assert.deepEqual(problems, []);
  });

  it('loads a language on demand', async (test) => {
    const { frame, problems } = await open(test, '/story/sign-up--sign-up&globals=language:he');
    await frame.getByRole('button', { name: 'Sign up' }).click();
    await frame
      .locator('x-input[name=email]')
      .getByText(/\p{Script=Hebrew}/u)
      .waitFor();
    assert.deepEqual(problems, []);
  });

  it('goes from the sidebar to a docs page, with its table and a working tag', async (test) => {
    const { page, frame, problems } = await open(test, '/story/sign-up--sign-up');
    await page.locator('#tags-x-checkbox').click();
    await frame.locator('h1.sbdocs-title', { hasText: 'x-checkbox' }).waitFor();
    await frame.locator('.docblock-argstable').getByText('indeterminate').first().waitFor();

    const checkbox = frame.locator('.sbdocs x-checkbox').getByRole('checkbox').first();
    const wasChecked = await checkbox.isChecked();
    await checkbox.press('Space');
    assert.equal(await checkbox.isChecked(), !wasChecked);
    assert.deepEqual(problems, []);
  });
});
