import { aTimeout, expect } from '@open-wc/testing';
import { defineForm } from 'tagwright/form';
import { idle, until } from '../support/time.js';
import { click, mountForm, part, sent } from './support.js';

const rich = `<x-field-array name="items" label="Items"><template>
  <x-select name="size" label="Size"><x-option>S</x-option><x-option selected>M</x-option><x-option>L</x-option></x-select>
  <x-radio-group name="wrap"><x-radio value="no" checked>No</x-radio><x-radio value="yes">Yes</x-radio></x-radio-group>
  <x-when field="wrap" equals="yes"><x-input name="note" required></x-input></x-when>
  <x-checkbox-group name="tags"><x-checkbox value="a" checked>A</x-checkbox><x-checkbox value="b">B</x-checkbox></x-checkbox-group>
  <x-field label="Side"><input type="radio" name="side" value="l" checked><input type="radio" name="side" value="r"></x-field>
  <x-field-array name="parts"><template><x-number name="qty" value="1"></x-number></template></x-field-array>
</template></x-field-array>`;
const fresh = { size: 'M', wrap: 'no', tags: ['a'], side: 'l', parts: [{ qty: 1 }] };
const other = {
  size: 'L',
  wrap: 'yes',
  note: 'Hi',
  tags: ['b'],
  side: 'r',
  parts: [{ qty: 2 }, { qty: 3 }],
};
const entries = (index, row) =>
  (row === fresh
    ? ['size=M', 'wrap=no', 'tags=a', 'side=l', 'parts.0.qty=1']
    : ['size=L', 'wrap=yes', 'note=Hi', 'tags=b', 'side=r', 'parts.0.qty=2', 'parts.1.qty=3']
  ).map((entry) => `items.${index}.${entry}`);

function expectRows(host, ...rows) {
  expect(host.values).to.deep.equal({ items: rows });
  expect(sent(host).split('&')).to.deep.equal(rows.flatMap((row, index) => entries(index, row)));
}

beforeEach(() => localStorage.clear());

describe('Rows with every kind of control', () => {
  it('are added, moved, removed and reset', async () => {
    const { host, field } = await mountForm(rich);
    expectRows(host, fresh);
    host.model.array('items').append(other);
    expectRows(host, fresh, other);
    part(field('items'), 'add').click();
    expectRows(host, fresh, other, fresh);
    part(field('items'), 'move', 2).click();
    expectRows(host, other, fresh, fresh);
    await idle();
    expectRows(host, other, fresh, fresh);
    host.reset();
    expectRows(host, fresh);
    part(field('items'), 'remove').click();
    expect(host.values).to.deep.equal({ items: [] });
    host.reset();
    expectRows(host, fresh);
    await idle();
    expectRows(host, fresh);
    expect(host.model.isDirty).to.equal(false);
  });

  it("return to a definition's values by the native reset()", async () => {
    const { host } = await mountForm(rich);
    host.definition = defineForm({ items: [other, fresh] });
    expectRows(host, other, fresh);
    host.model.array('items').remove(0);
    await idle();
    host.form.reset();
    await idle();
    expectRows(host, other, fresh);
  });

  it('come back from a draft, hidden branches too, each to its own form', async () => {
    const mount = async (key) => (await mountForm(rich, `persist="${key}"`)).host;
    const [first, second] = [await mount('a'), await mount('b')];
    first.model.array('items').insert(0, { ...other, wrap: 'no' });
    second.model.array('items').append(other);
    await until(() => localStorage.length === 2);
    const [firstAgain, secondAgain] = [await mount('a'), await mount('b')];
    await until(() => [firstAgain, secondAgain].every(({ values }) => values.items.length === 2));
    expectRows(secondAgain, fresh, other);
    firstAgain.model.setValue('items.0.wrap', 'yes');
    expectRows(firstAgain, other, fresh);
    for (const host of [first, second, firstAgain, secondAgain]) host.remove();
  });

  it('are kept while their list is out of the form', async () => {
    const { host, field } = await mountForm(rich);
    const list = field('items');
    host.model.array('items').append(other);
    for (const isSlow of [false, true, true]) {
      list.remove();
      if (isSlow) await aTimeout(0);
      host.append(list);
      await aTimeout(0);
      expectRows(host, fresh, other);
    }
    host.reset();
    expectRows(host, fresh);
  });

  it('are reset in a plain form', async () => {
    const { host } = await mountForm('');
    const form = Object.assign(document.createElement('form'), { innerHTML: rich });
    host.after(form);
    await aTimeout(0);
    part(form.firstChild, 'add').click();
    await aTimeout(0);
    expect(sent({ form }).split('&')).to.deep.equal([...entries(0, fresh), ...entries(1, fresh)]);
    form.reset();
    await aTimeout(0);
    expect(sent({ form }).split('&')).to.deep.equal(entries(0, fresh));
  });

  it('give focus to a new row whose first control is inside a group', async () => {
    const { field } = await mountForm(`<x-field-array name="items" initial-rows="0"><template>
      <x-fieldset name="to"><input name="city"></x-fieldset></template></x-field-array>`);
    await click(part(field('items'), 'add'));
    expect(document.activeElement.name).to.equal('items.0.to.city');
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`fit 320 pixels, ${dir}`, async () => {
      const long = 'Donaudampfschifffahrtsgesellschaftskapitänsanwärterausbildung';
      const { host } = await mountForm(
        `<x-error-summary></x-error-summary><x-steps>
          <x-step label="${long}"><x-number name="n" label="${long}" required></x-number><x-fieldset label="${long}" hint="${long}">${rich}</x-fieldset></x-step>
          ${'<x-step label="Delivery address"></x-step>'.repeat(6)}</x-steps>`,
        `dir="${dir}" style="inline-size: 304px; overflow: auto"`,
      );
      host.model.submit();
      await aTimeout(0);
      expect(host.scrollWidth).to.equal(host.clientWidth);
    });
  }
});
