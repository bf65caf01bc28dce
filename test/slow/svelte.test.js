// What docs/other-frameworks.md says of Svelte, the limits too, so that it stays true.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { samples } from '../browser/components/samples.js';
import { launchBrowser } from '../e2e/support/pages.js';
import { newPage, painted, serveSite } from '../e2e/support/site.js';
import { frameworkProject } from './support/framework-project.js';
import { svelteSite } from './support/svelte-site.js';

/** The tags that hold text get some that changes. The two with limits have tests of their own. */
const everyTag = Object.values(samples)
  .filter((markup) => !/<x-(table|field-array)/.test(markup))
  .join('\n')
  .replaceAll('>Text<', '>{text}<');

const components = {
  everyTag: `<script>let text = $state('Before');</script>
    <button onclick={() => (text = 'After')}>Change</button>${everyTag}`,
  props: `<script>
      import { createForm } from 'tagwright/form';
      const model = createForm({ name: 'Ada' });
      let isOn = $state(false);
    </script>
    <button onclick={() => (isOn = !isOn)}>Toggle</button>
    <x-form {model}><x-input name="name" label="Model"></x-input></x-form>
    <form>
      <x-input name="value" label="Value" value="given" validateOn="input" disabled={isOn}></x-input>
      <x-input name="default" label="Default" defaultValue="given"></x-input>
      <x-checkbox name="box" checked={isOn}>Box</x-checkbox>
      <x-slider name="slider" range={isOn || undefined}></x-slider>
      <x-select name="list" multiple values={['a', 'b']}>
        <x-option>a</x-option><x-option>b</x-option>
      </x-select>
    </form>`,
  wrapped: `<script>let text = $state('given');</script>
    <x-form><form><x-input label="Wrapped"><input name="a" bind:value={text}></x-input></form></x-form>
    <p>{text}</p>`,
  attachedTable: `<script>let rows = $state.raw([{ id: 'Fig' }]);</script>
    <button onclick={() => (rows = [...rows, { id: 'Plum' }])}>Add</button>
    <x-table label="Fruit" {@attach (table) => {
      table.columns = [{ key: 'id', label: 'Name' }];
      table.rows = rows;
    }}></x-table>`,
  table: `<x-table label="Fruit" columns={[{ key: 'id', label: 'Name' }]} rows={[{ id: 'Fig' }]}></x-table>`,
  bareNative: '<x-form><x-input label="A"><input name="a"></x-input></x-form>',
  fieldArray: `<x-form><x-input name="first"></x-input>
    <x-field-array name="rows"><template><x-input name="a"></x-input></template></x-field-array></x-form>`,
};

let project, browser;
const sites = {};

before(async () => {
  project = frameworkProject('svelte');
  for (const [name, source] of Object.entries(components))
    sites[name] = await svelteSite(project, name, source);
  browser = await launchBrowser();
});
after(async () => {
  await browser?.close();
  project?.remove();
});

/** Opens a component's site, and takes the steps in order. More can be taken with `run`. */
async function open(test, name, path, ...steps) {
  const { page, errors } = await newPage(test, browser);
  await page.goto((await serveSite(test, sites[name])) + path);
  async function run(step) {
    await page.evaluate(`${step}()`);
    await painted(page);
  }
  for (const step of steps) await run(step);
  const problems = () => errors.filter((text) => !text.startsWith('Lit is in dev mode'));
  return { page, run, problems };
}

const sent = (page) =>
  page.locator('main > form').evaluate((form) => `${new URLSearchParams(new FormData(form))}`);
const field = (page, name) => page.getByRole('textbox', { name });

for (const [way, path] of Object.entries({ mounted: '/', hydrated: '/rendered' })) {
  describe(`a Svelte component, ${way} after the tags are defined`, () => {
    const steps = [path, 'defineTags', 'start'];

    it('holds every tag, and updates the text in them', async (test) => {
      const { page, problems } = await open(test, 'everyTag', ...steps);
      await page.getByRole('button', { name: 'Change' }).click();
      const text = await page.locator('main').textContent();
      assert.equal(text.match(/After/g).length, everyTag.match(/\{text\}/g).length);
      assert.deepEqual(problems(), []);
    });

    it('sets a model, values, lists, camelCase properties and false flags', async (test) => {
      const { page, problems } = await open(test, 'props', ...steps);
      const off = 'value=given&default=given&slider=50&list=a&list=b';
      assert.equal(await field(page, 'Model').inputValue(), 'Ada');
      assert.equal(
        await page
          .locator('[name=value]')
          .first()
          .evaluate((tag) => tag.validateOn),
        'input',
      );
      assert.equal(await sent(page), off);
      await page.getByRole('button', { name: 'Toggle' }).click();
      assert.match(await sent(page), /^default=given&box=on&slider=\d+&slider=\d+&list/);
      await page.getByRole('button', { name: 'Toggle' }).click();
      assert.match(await sent(page), /^value=given&default=given&slider=\d+&list/);
      assert.deepEqual(problems(), []);
    });

    it('resets to defaultValue, and to value only if the server wrote it', async (test) => {
      const { page } = await open(test, 'props', ...steps);
      await page.locator('main > form').evaluate((form) => form.reset());
      assert.equal(await field(page, 'Default').inputValue(), 'given');
      assert.equal(await field(page, 'Value').inputValue(), way === 'hydrated' ? 'given' : '');
    });

    it("follows a table's rows through an attachment", async (test) => {
      const { page, problems } = await open(test, 'attachedTable', ...steps);
      await page.getByRole('button', { name: 'Add' }).click();
      await page.getByRole('row', { name: 'Plum' }).waitFor();
      assert.deepEqual(problems(), []);
    });
  });

  describe(`a Svelte component, ${way} before the tags are defined`, () => {
    const steps = [path, 'start', 'defineTags'];

    it('holds every tag', async (test) => {
      const { problems } = await open(test, 'everyTag', ...steps);
      assert.deepEqual(problems(), []);
    });

    it('sets a model, but turns a false flag on', async (test) => {
      const { page } = await open(test, 'props', ...steps);
      assert.equal(await field(page, 'Model').inputValue(), 'Ada');
      assert.ok(await field(page, 'Value').isDisabled());
    });
  });
}

describe('what is typed before Svelte hydrates', () => {
  it('is kept under a model and defaultValue, but not under value', async (test) => {
    const { page, run } = await open(test, 'props', '/rendered', 'defineTags');
    const fields = ['Model', 'Default', 'Value'].map((name) => field(page, name));
    for (const one of fields) await one.fill('early');
    await run('start');
    const values = await Promise.all(fields.map((one) => one.inputValue()));
    assert.deepEqual(values, ['early', 'early', 'given']);
  });

  it('reaches the state that a native input is bound to', async (test) => {
    const { page, run, problems } = await open(test, 'wrapped', '/rendered');
    await page.locator('input').fill('early');
    await run('defineTags');
    await run('start');
    assert.equal(await page.locator('main > p').textContent(), 'early');
    assert.deepEqual(await page.locator('x-form').evaluate(({ values }) => values), { a: 'early' });
    assert.deepEqual(problems(), []);
  });
});

describe('the limits in Svelte', () => {
  it("a table reports the server's [object Object], and then works", async (test) => {
    const { page, problems } = await open(test, 'table', '/rendered', 'defineTags', 'start');
    await page.getByRole('row', { name: 'Fig' }).waitFor();
    assert.match(problems().join('\n'), /<x-table> cannot read its rows attribute/);
  });

  for (const name of ['bareNative', 'fieldArray']) {
    it(`hydration fails where a tag adds children: ${name}`, async (test) => {
      const { run } = await open(test, name, '/rendered', 'defineTags');
      await assert.rejects(run('start'), /hydration_failed/);
    });
  }

  it('a tag in a <template> loses its attributes', async (test) => {
    const { page } = await open(test, 'fieldArray', '/', 'defineTags', 'start');
    assert.equal(await page.locator('template').innerHTML(), '<x-input></x-input>');
  });
});
