import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { measureDropIn } from '../../scripts/sizes.mjs';
import { samples } from '../browser/components/samples.js';
import { bundlers } from './support/bundlers.js';
import { checkout } from './support/packed.js';
import { launchBrowser, tagsLoaded } from './support/pages.js';
import { htmlPage, moduleScript, newPage, painted, serveSite } from './support/site.js';

const everySample = Object.values(samples).join('');
const withPrefix = (markup) => markup.replace(/(?<=<\/?)x-/g, 'acme-');

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

/** Opens `body` with these scripts. `bundle` is the source of `/bundle.js`. */
async function open(test, { scripts, body, bundle }) {
  const origin = await serveSite(test, {
    '/': htmlPage(scripts.map(moduleScript).join(''), body),
    '/bundle.js': bundle && (await bundlers.esbuild(checkout, bundle)).code,
  });
  const { page, errors } = await newPage(test, browser);
  const requests = [];
  page.on('request', (request) => requests.push(request.url().slice(origin.length)));
  await page.goto(origin);
  await tagsLoaded(page);
  return { page, errors, requests };
}

const order = `<x-form>
  <x-input name="email" type="email" label="Email" required></x-input>
  <x-input name="again" label="Once more" rules="equalTo=email"></x-input>
  <x-number name="qty" label="Quantity" value="1"></x-number>
  <x-select name="size" label="Size"><x-option value="s">Small</x-option><x-option value="l">Large</x-option></x-select>
  <x-checkbox name="terms" required>I agree</x-checkbox>
  <x-button>Send</x-button>
</x-form>
<output></output>
<script>addEventListener('x-submit', ({ detail }) => (document.querySelector('output').value = JSON.stringify(detail.values)))</script>`;

/** Has the order refused, then fills it in and sends it. */
async function placeOrder(page) {
  const send = () => page.getByRole('button', { name: 'Send' }).click();
  await page.getByRole('textbox', { name: 'Once more' }).fill('ada@example.org');
  await send();
  await page.locator('[name=email]:focus:state(user-invalid)').waitFor();
  await page.locator('[name=again]:state(user-invalid)').waitFor();
  await page.locator('[name=terms]:state(user-invalid)').waitFor();

  await page.keyboard.type('ada@example.org');
  await page.locator('[name=qty] input').fill('3');
  await page.getByRole('combobox', { name: 'Size' }).click();
  await page.locator('[value=l]').click();
  await page.getByRole('checkbox').check();
  await send();
  assert.deepEqual(JSON.parse(await page.locator('output:not(:empty)').textContent()), {
    email: 'ada@example.org',
    again: 'ada@example.org',
    qty: 3,
    size: 'l',
    terms: true,
  });
}

const importing = (...names) =>
  names.map((name) => `import 'tagwright/components/${name}';`).join('');
const [first, second] = ['/a/dist/tagwright.js', '/b/dist/tagwright.js'];

describe('two copies on one page', () => {
  const mixtures = {
    'two drop-ins': { scripts: [first, second] },
    "a bundle's form around the drop-in's controls": {
      scripts: ['/bundle.js', first],
      bundle: importing('form'),
    },
    "the drop-in's form around controls of both": {
      scripts: ['/bundle.js', first],
      bundle: importing('input', 'number', 'button'),
    },
    'a bundle of everything beside the drop-in': {
      scripts: [first, '/bundle.js'],
      bundle: `import { defineAll } from 'tagwright/elements'; defineAll();`,
    },
  };

  for (const [name, mixture] of Object.entries(mixtures)) {
    it(`${name}: every tag loads, and a form is refused, corrected and sent`, async (test) => {
      const body = `${order}<div hidden>${everySample}</div>`;
      const { page, errors } = await open(test, { ...mixture, body });
      await placeOrder(page);
      assert.deepEqual(errors, []);
    });
  }

  it("the first drop-in loads the tags, also those inside the second's elements", async (test) => {
    const { page, requests } = await open(test, {
      scripts: [first, second],
      body: '<x-badge>New</x-badge>',
    });
    await page.evaluate(async (source) => {
      const { XElement, html } = await import(source);
      (class extends XElement {
        render = () => html`<x-rating label="Stars"></x-rating>`;
      }).define('my-review');
      document.body.append(document.createElement('my-review'));
    }, second);
    await page.locator('x-rating:defined').waitFor();
    const { files } = measureDropIn('tagwright.js', []);
    assert.equal(requests.filter((path) => path.startsWith('/b/')).length, files);
  });

  describe('with overlays of both', () => {
    const scripts = [first, `${second}?prefix=acme`];
    const opened = (page) =>
      page.evaluate(() => [...document.querySelectorAll('[id][open]')].map(({ id }) => id));

    it('Escape closes one at a time, from the top', async (test) => {
      const body = `<x-dialog id="dialog" label="Dialog" open>
        <x-popover id="outer" label="Outer"><button slot="trigger">Outer</button>
          <acme-popover id="inner" label="Inner"><button slot="trigger">Inner</button>Text</acme-popover>
        </x-popover>
      </x-dialog>`;
      const { page, errors } = await open(test, { scripts, body });
      for (const name of ['Outer', 'Inner']) await page.getByRole('button', { name }).click();
      for (const left of [['dialog', 'outer', 'inner'], ['dialog', 'outer'], ['dialog'], []]) {
        await painted(page);
        assert.deepEqual(await opened(page), left);
        await page.keyboard.press('Escape');
      }
      assert.deepEqual(errors, []);
    });

    it('the page stays locked until the dialogs of both have closed', async (test) => {
      const body = `<x-dialog label="One" open></x-dialog><acme-dialog label="Two" open></acme-dialog>`;
      const { page } = await open(test, { scripts, body });
      for (const overflow of ['hidden', 'hidden', 'visible']) {
        await page.waitForFunction(
          (wanted) => getComputedStyle(document.body).overflow === wanted,
          overflow,
        );
        await page.keyboard.press('Escape');
        await painted(page);
      }
      assert.equal(await page.getByRole('dialog').count(), 0);
    });

    it('toasts share one stack', async (test) => {
      const body = `<x-toast open duration="0">One</x-toast><acme-toast open duration="0">Two</acme-toast>`;
      const { page, errors } = await open(test, { scripts, body });
      await painted(page);
      const boxes = await page.locator(':popover-open').evaluateAll(async (panels) => {
        await Promise.all(
          panels.flatMap((panel) => panel.getAnimations().map(({ finished }) => finished)),
        );
        return panels.map((panel) => panel.getBoundingClientRect().toJSON());
      });
      const [upper, lower] = boxes.sort((a, b) => a.top - b.top);
      assert.ok(upper.bottom <= lower.top, 'The toasts overlap.');
      assert.deepEqual(errors, []);
    });
  });
});

describe('the drop-in with a prefix', () => {
  const scripts = [`${first}?prefix=acme`];

  it('loads every tag under it and none under x, from one copy', async (test) => {
    const body = withPrefix(`${order}<div hidden>${everySample}</div>`);
    const { page, errors, requests } = await open(test, { scripts, body });
    await placeOrder(page);
    assert.equal(await page.evaluate(() => customElements.get('x-input')), undefined);
    assert.deepEqual(
      [requests.filter((path) => path.includes('tagwright.js')), errors],
      [scripts, []],
    );
  });

  it('shows a toast before that tag has loaded', async (test) => {
    const { page } = await open(test, { scripts, body: '' });
    await page.evaluate(async (source) => void (await import(source)).toast('Saved'), scripts[0]);
    await page.locator('acme-toast :popover-open').waitFor();
    assert.equal(await page.locator('x-toast').count(), 0);
  });

  it('says what is wrong with a bad one', async (test) => {
    const { errors } = await open(test, { scripts: [`${first}?prefix=Acme-`], body: '' });
    assert.match(errors.join(), /^"Acme-" cannot be the prefix of a tag/);
  });
});
