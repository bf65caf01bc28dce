import { expect } from '@open-wc/testing';
import 'tagwright/components/file';
import 'tagwright/components/switch';
import { defineForm } from 'tagwright/form';
import { idle } from '../support/time.js';
import { entries, mount } from './server-markup.js';
import { click, part } from './support.js';

describe('A hidden input beside a choice', () => {
  const hidden = (name, value = '') => `<input type="hidden" name="${name}" value="${value}">`;
  const pair = (make) => make('a', '') + make('b', 'checked selected');
  const inputs = (type, name) =>
    pair((value, on) => `<input type="${type}" name="${name}" value="${value}" ${on}>`);
  const tags = (tag, name = '') =>
    pair((value, on) => `<${tag} name="${name}" value="${value}" ${on}>${value}</${tag}>`);
  const one = ['b', 'a'];
  const many = [['b'], ['a']];
  const cases = {
    radios: [hidden('v') + inputs('radio', 'v'), ...one],
    'radios in <x-field>': [`<x-field>${hidden('v')}${inputs('radio', 'v')}</x-field>`, ...one],
    '<x-radio-group>': [
      `${hidden('v')}<x-radio-group name="v">${tags('x-radio')}</x-radio-group>`,
      ...one,
    ],
    checkboxes: [hidden('v[]') + inputs('checkbox', 'v[]'), ...many],
    '<x-checkbox-group>': [
      `${hidden('v[]')}<x-checkbox-group name="v[]">${tags('x-checkbox')}</x-checkbox-group>`,
      ...many,
    ],
    '<x-checkbox-group> around it': [
      `<x-checkbox-group>${hidden('v[]')}${inputs('checkbox', 'v[]')}</x-checkbox-group>`,
      ...many,
    ],
    'a multiple select': [
      `${hidden('v[]')}<select name="v[]" multiple>${tags('option')}</select>`,
      ...many,
    ],
    '<x-select multiple>': [
      `${hidden('v[]')}<x-select name="v[]" multiple>${tags('x-option')}</x-select>`,
      ...many,
    ],
  };
  for (const tag of ['input type="checkbox"', 'x-checkbox', 'x-switch']) {
    const box = `<${tag} name="v" value="true" checked></${tag.split(' ')[0]}>`;
    cases[`<${tag}>, before it`] = [hidden('v', '0') + box, true, false];
    cases[`<${tag}>, after it`] = [`${box}<input name="w">${hidden('v', 'false')}`, true, false];
  }

  for (const [name, [markup, value, other]] of Object.entries(cases)) {
    it(`is sent, but is no value: ${name}`, async () => {
      const { host, form } = await mount('x-form', markup);
      const input = host.querySelector('[type=hidden]');
      const entry = `${input.name}=${input.value}`;
      const both = async () => [
        host.values.v,
        (await defineForm({ v: value }).parse(new FormData(form))).values.v,
      ];
      expect(await both()).to.eql([value, value]);
      host.model.setValue('v', other);
      await idle();
      expect(await both()).to.eql([other, other]);
      expect(entries(form)).to.include(entry);
    });
  }

  it('is no file', async () => {
    const { host } = await mount(
      'x-form',
      `${hidden('a[]')}<input type="file" name="a[]" multiple>${hidden('b')}<x-file name="b"></x-file>`,
    );
    expect(host.values).to.eql({ a: [], b: null });
  });

  it("follows its row from the end of ASP.NET's form", async () => {
    const box = (index, on) =>
      `<p><input type="checkbox" name="Items[${index}].Done" value="true" ${on}></p>`;
    const { host, form, array } = await mount(
      'x-form',
      `<x-field-array row-name="Items[{index}].{name}">${box(0, '')}${box(1, 'checked')}</x-field-array>
      ${hidden('Items[0].Done', 'false')}${hidden('Items[1].Done', 'false')}`,
    );
    await click(part(array, 'remove'));
    expect([host.values, entries(form)]).to.eql([
      { Items: [{ Done: true }] },
      ['Items[0].Done=false', 'Items[0].Done=true'],
    ]);
  });
});

describe('Ids as keys', () => {
  const fields =
    '<x-number name="qty[1042]" value="2"></x-number><input type="number" name="qty[1700000000]" value="3">';
  const qty = { 1042: 2, 1700000000: 3 };

  it('stay keys in a keyed fieldset, and are a list without it', async () => {
    const { host, form } = await mount('x-form', `<x-fieldset name="qty">${fields}</x-fieldset>`);
    expect(host.values).to.eql({ qty: [2, 3] });
    host.firstChild.keyed = true;
    await idle();
    expect([host.values, host.model.isDirty]).to.eql([{ qty }, false]);
    expect(entries(form)).to.eql(['qty[1042]=2', 'qty[1700000000]=3']);
  });

  it('stay keys in a row, with relative names, and around a list with gaps', async () => {
    const { host } = await mount(
      'x-form',
      `<x-field-array name="a"><template><x-fieldset name="qty" keyed><input name="1042"></x-fieldset></template></x-field-array>
      <x-fieldset name="b" keyed><input name="b[7][tags][5]"></x-fieldset>`,
    );
    expect(host.values).to.eql({ a: [{ qty: { 1042: '' } }], b: { 7: { tags: [''] } } });
  });

  for (const [initial, types] of [
    [{ qty: {} }, { 'qty.*': 'number' }],
    [{}, { qty: 'object', 'qty.*': 'number' }],
  ]) {
    it(`stay keys for ${JSON.stringify([initial, types])}, in parse too`, async () => {
      const { host, form } = await mount('x-form', fields);
      host.definition = defineForm(initial, { types });
      await idle();
      const { values, success } = await host.definition.parse(new FormData(form));
      expect([host.values, values, success]).to.eql([{ qty }, { qty }, true]);
    });
  }
});
