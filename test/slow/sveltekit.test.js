// Each Svelte sample of the manual, as a page of a SvelteKit app in a production build.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { samples } from '../docs/support/pages.js';
import { samplesOf } from '../docs/support/suite.js';
import { runScript } from '../e2e/support/packed.js';
import { launchBrowser } from '../e2e/support/pages.js';
import { hold, newPage } from '../e2e/support/site.js';
import { frameworkProject } from './support/framework-project.js';

const sampleWith = (text) =>
  samples.find(({ page, code }) => page === 'docs/other-frameworks.md' && code.includes(text)).code;
const routes = samplesOf('sveltekit').map(({ code }, at) => ({ code, path: `/sample-${at}` }));
const pathOf = (text) => routes.find(({ code }) => code.includes(text)).path;

const manifest = {
  scripts: { build: 'vite build', check: 'svelte-kit sync && svelte-check' },
  devDependencies: {
    '@sveltejs/adapter-node': '5.5.8',
    '@sveltejs/kit': '2.70.4',
    '@sveltejs/vite-plugin-svelte': '7.4.0',
    svelte: '5.65.0',
    'svelte-check': '4.8.2',
    typescript: '~6.0',
    vite: '8.4.6',
  },
};

const files = {
  'svelte.config.js': `import adapter from '@sveltejs/adapter-node';
    export default { kit: { adapter: adapter() } };`,
  'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite';
    export default { plugins: [sveltekit()] };`,
  'tsconfig.json': JSON.stringify({
    extends: './.svelte-kit/tsconfig.json',
    compilerOptions: { strict: true, skipLibCheck: true },
  }),
  'src/app.d.ts': sampleWith(`import 'tagwright/svelte'`),
  'src/app.html': `<!doctype html><html lang="en"><head><title>Test</title>%sveltekit.head%</head>
    <body><div>%sveltekit.body%</div></body></html>`,
  'src/routes/+layout.svelte': `<script lang="ts">
      import 'tagwright/tagwright.css';
      let { children } = $props();
      $effect(() => void (document.body.dataset.hydrated = ''));
    </script>
    {@render children()}`,
  ...Object.fromEntries(routes.map(({ path, code }) => [`src/routes${path}/+page.svelte`, code])),
  [`src/routes${pathOf('use:enhance')}/+page.server.ts`]: `${sampleWith('export const actions')}
    function isFree(email: unknown) { return Promise.resolve(email !== 'taken@example.com'); }
    async function save(values: object) {}`,
};

describe("the manual's samples in SvelteKit", () => {
  let project, browser, origin;

  before(async () => {
    project = frameworkProject('sveltekit', manifest);
    for (const [path, text] of Object.entries(files)) project.write(path, text);
    runScript(project.folder, 'build');
    origin = await project.serve('build/index.js');
    browser = await launchBrowser();
  });
  after(async () => {
    await browser?.close();
    project?.remove();
  });

  /** Shows the server's HTML, with the scripts held back until `hydrate()`. */
  async function open(test, path) {
    const { page, errors } = await newPage(test, browser);
    const { release } = await hold(page, (request) => request.url().endsWith('.js'));
    await page.goto(origin + path, { waitUntil: 'domcontentloaded' });
    const served = await page.locator('x-input').first().elementHandle();
    async function hydrate() {
      release();
      await page.locator('[data-hydrated]').waitFor();
      assert.ok(await served.evaluate((tag) => tag.isConnected), 'The page was rendered again.');
    }
    return { page, errors, hydrate };
  }

  it('pass svelte-check', () => {
    assert.match(runScript(project.folder, 'check'), /\b0 errors/i);
  });

  it('the first one validates and submits', async (test) => {
    const { page, errors, hydrate } = await open(test, routes[0].path);
    await hydrate();
    await page.getByRole('textbox', { name: 'Name' }).pressSequentially('Ada');
    await page.getByRole('button', { name: 'Invite Ada' }).click();
    await page.locator('x-input[name=email]:state(user-invalid)').waitFor();
    await page.keyboard.type('ada@example.com\n');
    await page.getByText('Sent to ada@example.com.').waitFor();
    assert.deepEqual(errors, []);
  });

  it('the action keeps early text, and shows the same refusal twice', async (test) => {
    const { page, errors, hydrate } = await open(test, pathOf('use:enhance'));
    const email = page.getByRole('textbox', { name: 'Email' });
    const error = page.locator('x-input [part=error]:not(:empty)');
    await email.fill('taken@example.com');
    await hydrate();
    for (let round = 0; round < 2; round++) {
      await email.press('Enter');
      await error.waitFor();
      assert.equal(await email.inputValue(), 'taken@example.com');
      await email.press('x');
      await email.press('Backspace');
      await error.waitFor({ state: 'detached' });
    }
    await email.fill('ada@example.com');
    await email.press('Enter');
    await page.getByText('Subscribed.').waitFor();
    assert.deepEqual(errors, []);
  });

  it('the action works without JavaScript', async (test) => {
    const { page } = await newPage(test, browser, { javaScriptEnabled: false });
    await page.goto(origin + pathOf('use:enhance'));
    const email = page.getByRole('textbox', { name: 'Email' });
    await email.fill('taken@example.com');
    await email.press('Enter');
    const error = await page.locator('x-input[error]').getAttribute('error');
    assert.ok((await page.locator('form').innerText()).includes(error));
    assert.equal(await email.inputValue(), 'taken@example.com');
    await email.fill('ada@example.com');
    await email.press('Enter');
    await page.getByText('Subscribed.').waitFor();
  });

  it('the rows keep their values when one is removed', async (test) => {
    const { page, errors, hydrate } = await open(test, pathOf('{#each'));
    await hydrate();
    const guest = (number) => page.getByRole('textbox', { name: `Guest ${number}` });
    const press = (name) => page.getByRole('button', { name }).click();
    assert.equal(await guest(1).inputValue(), 'Ada');
    for (const [number, name] of [
      [2, 'Grace'],
      [3, 'Edith'],
    ]) {
      await press('Add a guest');
      await guest(number).fill(name);
    }
    await press('Remove guest 1');
    await guest(3).waitFor({ state: 'detached' });
    await guest(1).press('End');
    await page.keyboard.type(' H.');
    await press('Save');
    await page.getByText('Grace H., Edith', { exact: true }).waitFor();
    assert.deepEqual(errors, []);
  });
});
