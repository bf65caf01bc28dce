import { expect, fixture } from '@open-wc/testing';
import { render } from 'tagwright';
import { defineAll } from 'tagwright/elements';
import { loadLocale } from 'tagwright/form';
import { samples } from '../components/samples.js';
import { open, orders, settle, show, watchElements } from './support/page.js';
import { pages } from './support/pages.js';

defineAll();

/** Tags that write to their children, on the server and then again in the browser. */
const compounds = {
  // Not a type that autofill fills, whose hidden twin would come at a time of its own.
  'nested names': `<x-form><x-fieldset name="address" label="Address"><x-input name="city" value="Rome"></x-input><input name="map" type="url"></x-fieldset></x-form>`,
  rows: `<x-form><x-field-array name="rows" min="2"><template><x-input name="sku" label="SKU"></x-input></template></x-field-array></x-form>`,
  'written rows': `<x-form><x-field-array name="o[rows]" count-name="n"><div><x-input name="o[rows][4][sku]" label="SKU" value="a"></x-input></div></x-field-array></x-form>`,
  'a form of its own': `<x-form action="/echo" method="post"><form><x-input label="Name" hint="In full" required><input name="name"></x-input><x-button type="submit">Go</x-button></form></x-form>`,
  'a hidden section': `<x-form><x-checkbox name="gift">Gift</x-checkbox><x-when field="gift"><x-input name="to" required></x-input></x-when></x-form>`,
  'a disabled group': `<x-fieldset disabled label="Off"><x-input label="Name"></x-input><input></x-fieldset>`,
  'a chosen option': `<x-form><x-select name="food" label="Food"><x-option>Fig</x-option><x-option selected>Nut</x-option></x-select></x-form>`,
  'native options': `<x-form><x-select name="food" label="Food"><option value="">None</option><optgroup label="Dry"><option selected>Nut</option></optgroup></x-select></x-form>`,
  'a native select': `<x-form><x-select label="Food"><select name="food"><option>Fig</option><option selected>Nut</option></select></x-select></x-form>`,
  'local text': `<p lang="de"><x-number value="1234.5"></x-number><x-date value="2025-02-01"></x-date></p>`,
};

const cases = { ...samples, ...compounds };

const countedId = /\b(own|part|served|x-form|label|children|row)-\w+/g;

/** Attributes that only a server needs to write, with the elements that get them. */
const servedOnly = { value: 'input', id: '[part~=label], [part~=error]' };

/** The tree as a list of lines, without what may differ between two renderings. */
function outline(parent, path = '') {
  return [...parent.childNodes].flatMap((node) => {
    if (node instanceof Text) return node.data.trim() ? `${path} "${node.data.trim()}"` : [];
    if (!(node instanceof Element)) return [];
    const here = `${path}/${node.localName}`;
    const attributes = [...node.attributes]
      .filter(({ name }) => !node.matches(servedOnly[name] ?? ':not(*)'))
      .map(({ name, value }) => `${name}=${value.replace(countedId, 'ID')}`)
      .sort();
    const state = [node.value, node.checked].filter((value) => value !== undefined);
    return [
      `${here} ${attributes.join(' ')} ${JSON.stringify(state)}`,
      ...(node.shadowRoot ? outline(node.shadowRoot, `${here}#`) : []),
      ...outline(node, here),
    ];
  });
}

/** Has forms supply themselves, which in a browser they put off until they are used. */
async function outlineInUse(root) {
  await settle();
  for (const host of root.querySelectorAll('x-form')) void host.form;
  await settle();
  return outline(root);
}

describe('a hydrated tag is the same as one rendered in the browser:', () => {
  before(() => loadLocale('de'));

  for (const [name, markup] of Object.entries(cases)) {
    // Markup cannot ask for the manual slots that its list is made with.
    if (name === 'x-breadcrumb') continue;
    it(name, async () => {
      const fresh = await fixture('<div></div>');
      render(pages.markup(markup), fresh);
      const expected = await outlineInUse(fresh);
      fresh.replaceChildren();

      const page = await show('markup', markup);
      page.hydrate();
      expect(await outlineInUse(page.root)).to.eql(expected);
    });
  }
});

for (const [order, start] of Object.entries(orders)) {
  it(`every tag keeps the server's nodes and logs nothing, ${order}`, async () => {
    const page = await open('markup', Object.values(cases).join(''));
    // The rows of a list of fields are made anew, for the fields of the browser's model.
    const isKept = (element) => !element.closest('x-field-array > *');
    const lost = watchElements(page.root, isKept);
    const tags = [...page.root.querySelectorAll('*')].filter(
      (tag) => /^x-/.test(tag.localName) && isKept(tag),
    );
    expect(tags.filter((tag) => !tag.shadowRoot).map((tag) => tag.localName)).to.eql([]);
    await start(await page.loadScripts());
    expect(lost()).to.eql([]);
    expect(tags.filter((tag) => !tag.hasUpdated).map((tag) => tag.localName)).to.eql([]);
    expect(page.logged).to.eql([]);
  });
}
