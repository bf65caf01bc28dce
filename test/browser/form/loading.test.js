import { aTimeout, expect, fixture } from '@open-wc/testing';

const markup = `<x-form>
  <x-error-summary></x-error-summary>
  <x-steps>
    <x-step label="One">
      <x-fieldset name="to">
        <x-input name="city" value="Oslo"></x-input>
        <input name="zip" value="1">
        <x-input><input name="street" value="Main"></x-input>
        <x-field label="Floor"><input name="floor" type="number" value="2"></x-field>
      </x-fieldset>
      <x-checkbox-group name="tags">
        <x-checkbox value="a" checked>A</x-checkbox><x-checkbox value="b">B</x-checkbox>
      </x-checkbox-group>
      <x-when field="tags" equals="a"><x-input name="shown" value="yes"></x-input></x-when>
      <x-when field="tags" equals="b"><x-input name="not" required></x-input><input name="nor" required></x-when>
    </x-step>
    <x-step label="Two">
      <x-field-array name="items" initial-rows="2"><template>
        <x-number name="qty" value="1"></x-number>
        <x-select name="size"><x-option>S</x-option><x-option selected>M</x-option></x-select>
        <x-radio-group name="wrap"><x-radio value="no" checked>No</x-radio><x-radio value="yes">Yes</x-radio></x-radio-group>
        <x-when field="wrap" equals="yes"><x-input name="note" required></x-input></x-when>
      </template></x-field-array>
    </x-step>
  </x-steps>
</x-form>`;

const item = { qty: 1, size: 'M', wrap: 'no' };
const values = {
  to: { city: 'Oslo', zip: '1', street: 'Main', floor: 2 },
  tags: ['a'],
  shown: 'yes',
  items: [item, item],
};
const tags = [...new Set(markup.match(/(?<=<x-)[a-z-]+/g))];
const sourceOf = (tag) => `/components/${tag}/index.ts`;

/** A page with a registry of its own. `load` runs a module in it. */
async function openPage(body, head = '') {
  const frame = await fixture('<iframe></iframe>');
  frame.srcdoc = `<!doctype html>${head}<body>${body}`;
  await new Promise((resolve) => (frame.onload = resolve));
  const page = frame.contentWindow;
  const errors = [];
  page.addEventListener('error', ({ message }) => errors.push(message));
  page.addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  page.addEventListener('securitypolicyviolation', ({ blockedURI }) => errors.push(blockedURI));
  const load = async (src) => {
    await page.eval(`import('${src}')`);
    await aTimeout(0);
  };
  return { page, errors, load, host: page.document.querySelector('x-form') };
}

const plain = (value) => JSON.parse(JSON.stringify(value));

function expectWorking({ host, errors }) {
  expect(errors).to.deep.equal([]);
  expect(plain(host.values)).to.deep.equal(values);
  expect(plain(host.model.errors)).to.deep.equal({});
  expect(host.model.isDirty, 'dirty').to.equal(false);
  expect(host.querySelector('x-step').matches(':state(current)')).to.equal(true);
  host.model.setValue('items.1.qty', 5);
  host.model.setValue('to.city', 'Rome');
  host.model.setValue('tags', ['b']);
  expect(new FormData(host.form).get('items.1.qty')).to.equal('5');
  expect(Object.keys(host.model.errors)).to.have.members(['not', 'nor']);
  host.reset();
  expect(plain(host.values)).to.deep.equal(values);
}

describe('A form whose tags are defined one by one', () => {
  const orders = tags.flatMap((_, at) => {
    const order = [...tags.slice(at), ...tags.slice(0, at)];
    return at % 3 ? [] : [order, order.toReversed()];
  });
  for (const order of orders) {
    it(`works in the order ${order.join(' ')}`, async () => {
      const opened = await openPage(markup);
      for (const tag of order) await opened.load(sourceOf(tag));
      expectWorking(opened);
    });
  }
});

describe('The drop-in', () => {
  it('defines the tags of a template with those around it', async () => {
    const opened = await openPage(markup);
    await opened.load('/src/drop-in/tagwright.ts');
    await opened.page.customElements.whenDefined('x-form');
    await aTimeout(0);
    expectWorking(opened);
  });

  it('works under a policy that requires Trusted Types', async () => {
    const policy = `default-src ${location.origin} 'wasm-unsafe-eval'; require-trusted-types-for 'script'`;
    const opened = await openPage(
      markup,
      `<meta http-equiv="Content-Security-Policy" content="${policy}">
      <script type="module" src="/src/drop-in/tagwright.ts"></script>`,
    );
    await opened.page.customElements.whenDefined('x-form');
    await aTimeout(0);
    expectWorking(opened);
  });
});
