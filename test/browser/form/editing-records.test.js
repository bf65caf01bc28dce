import { expect, oneEvent } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'tagwright/components/combobox';
import { idle } from '../support/time.js';
import { answering, click, mountForm, part, press, textOf, typeInto } from './support.js';

const choices = (tag, values) =>
  values.map((value) => `<${tag} value="${value}">Shop ${value}</${tag}>`).join('');

/** Each control with the keys that lead from shop 1 to shop 2, and those that lead back. */
const pickers = {
  '<x-select>': [
    `<x-select name="shop">${choices('x-option', [1, 2])}</x-select>`,
    ['Enter', 'ArrowDown', 'Enter'],
    ['Enter', 'ArrowUp', 'Enter'],
  ],
  '<select>': [
    `<select name="shop">${choices('option', [1, 2])}</select>`,
    ['ArrowDown'],
    ['ArrowUp'],
  ],
  '<x-radio-group>': [
    `<x-radio-group name="shop">${choices('x-radio', [1, 2])}</x-radio-group>`,
    ['ArrowDown'],
    ['ArrowUp'],
  ],
  '<x-combobox>': [
    `<x-combobox name="shop">${choices('x-option', [1, 2])}</x-combobox>`,
    ['Control+a', '2', 'ArrowDown', 'Enter'],
    ['Control+a', '1', 'ArrowDown', 'Enter'],
  ],
};

describe("A record's id, with no definition,", () => {
  for (const [name, [markup, there, back]] of Object.entries(pickers)) {
    it(`is still a number after ${name}`, async () => {
      const { host, field } = await mountForm(markup);
      host.model.reset({ id: 7, shop: 1 });
      field('shop').focus();
      for (const key of there) await press(key);
      expect([host.values, host.model.isDirty]).to.eql([{ id: 7, shop: 2 }, true]);
      for (const key of back) await press(key);
      expect([host.values, host.model.isDirty]).to.eql([{ id: 7, shop: 1 }, false]);
    });
  }

  it('is a number in a list, and in a new row', async () => {
    const { host } = await mountForm(
      `<x-checkbox-group name="tags">${choices('x-checkbox', [1, 2])}</x-checkbox-group>
      <x-field-array name="items"><template>
        <x-select name="shop">${choices('x-option', [2, 1])}</x-select>
      </template></x-field-array>`,
    );
    host.model.reset({ tags: [1], items: [{ shop: 1 }] });
    await click(host.querySelectorAll('x-checkbox')[1]);
    await click(part(host.querySelector('x-field-array'), 'add'));
    expect(host.values).to.eql({ tags: [1, 2], items: [{ shop: 1 }, { shop: 2 }] });
  });

  for (const [loaded, chosen, value] of [
    [1, '', null],
    [1, '007', '007'],
    [1, '9007199254740993', '9007199254740993'],
    [1, 'new', 'new'],
    ['1', '2', '2'],
    [true, 'false', false],
  ]) {
    it(`gives ${JSON.stringify(value)} for the option "${chosen}", after ${JSON.stringify(loaded)}`, async () => {
      const { host, field } = await mountForm(
        `<select name="shop">${choices('option', [loaded, chosen])}</select>`,
      );
      host.model.reset({ shop: loaded });
      field('shop').focus();
      await press('ArrowDown');
      expect(host.values).to.eql({ shop: value });
    });
  }

  it('leaves the form clean when text is put back, also for null', async () => {
    const { host, field } = await mountForm('<x-input name="a"></x-input><input name="b">');
    host.model.reset({ a: null, b: 12 });
    for (const [name, text] of [
      ['a', 'x'],
      ['a', ''],
      ['b', '12'],
    ])
      await typeInto(field(name), text);
    expect([host.values, host.model.isDirty]).to.eql([{ a: null, b: 12 }, false]);
  });
});

describe('markSaved()', () => {
  const content = `<x-input name="name" value="Markup"></x-input><x-input name="note"></x-input>
    <x-field-array name="items"><template><x-input name="sku"></x-input></template></x-field-array>`;
  const saved = { name: 'ADA', version: 2, items: [{ id: 1 }, { id: 2 }] };

  /** Loads a record, edits it and submits. `meanwhile` runs before the request leaves. */
  async function save(answer, meanwhile, attributes = '') {
    const form = await mountForm(content, `${answering(200, answer)} ${attributes}`);
    const { host, field } = form;
    host.model.reset({ note: '', version: 1, items: [{ id: 1, sku: 'a' }] });
    await typeInto(field('name'), 'Ada');
    await click(part(field('items'), 'add'));
    await sendKeys({ type: 'b' });
    expect(host.model.isDirty).to.equal(true);
    host.addEventListener(
      'x-submit',
      ({ detail }) => meanwhile && detail.waitUntil(meanwhile(form)),
    );
    host.addEventListener('x-success', ({ detail }) => host.model.markSaved(detail.data));
    host.requestSubmit();
    await oneEvent(host, 'x-success');
    await idle();
    return form;
  }

  const items = [
    { id: 1, sku: 'a' },
    { id: 2, sku: 'b' },
  ];

  it('shows what the server made of the record, is clean, and resets to that', async () => {
    const { host, field } = await save(saved);
    const record = { name: 'ADA', note: '', version: 2, items };
    expect([host.values, host.model.isDirty, textOf(field('name'))]).to.eql([record, false, 'ADA']);
    await typeInto(field('name'), 'Other');
    await click(part(field('items'), 'remove', 1));
    host.reset();
    expect([host.values, host.model.isDirty]).to.eql([record, false]);
  });

  it('takes what was sent when the answer has no record', async () => {
    const { host } = await save('OK');
    expect([host.values.name, host.values.items.length, host.model.isDirty]).to.eql([
      'Ada',
      2,
      false,
    ]);
  });

  it('keeps what was edited while the answer was awaited', async () => {
    const { host, field } = await save(saved, async ({ host, field }) => {
      await idle();
      host.model.array('items').move(1, 0);
      await typeInto(field('note'), 'late');
      await press('ArrowLeft');
    });
    await sendKeys({ type: '!' });
    expect([host.values, host.model.isDirty]).to.eql([
      { name: 'ADA', note: 'lat!e', version: 2, items: items.toReversed() },
      true,
    ]);
    await typeInto(field('note'), '');
    host.model.array('items').move(1, 0);
    expect(host.model.isDirty).to.equal(false);
  });

  it('sends a removed row once, and knows a saved new row as stored', async () => {
    const { host, field } = await mountForm(
      content.replace('name="items"', 'name="items" remove-name="_destroy"'),
    );
    const remove = () => click(part(field('items'), 'remove'));
    host.model.reset({ items: [{ id: 1, sku: 'a' }] });
    await remove();
    await click(part(field('items'), 'add'));
    await sendKeys({ type: 'b' });
    expect(host.values.items).to.eql([{ sku: 'b' }, { id: 1, sku: 'a', _destroy: true }]);
    host.requestSubmit();
    host.model.markSaved({ items: [{ id: 2, sku: 'b' }] });
    expect([host.values.items, host.model.isDirty]).to.eql([[{ sku: 'b', id: 2 }], false]);
    await idle();
    await press('Tab');
    await remove();
    expect(host.values.items).to.eql([{ id: 2, sku: 'b', _destroy: true }]);
  });

  it('leaves no draft', async () => {
    await save(saved, undefined, 'persist="saved-record"');
    dispatchEvent(new Event('pagehide'));
    expect(localStorage.getItem('tagwright:draft:saved-record')).to.equal(null);
  });
});
