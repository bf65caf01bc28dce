import { aTimeout, expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { defineForm } from 'tagwright/form';
import { isCollected } from '../support/garbage.js';
import { idle } from '../support/time.js';
import { click, errorOf, manualCheck, mountForm, part, press, sent, typeInto } from './support.js';

const row =
  '<x-input name="sku" label="Product" minlength="2"></x-input><input name="qty" type="number" value="1" aria-label="Quantity">';
const list = (attributes = '', template = row) =>
  `<x-field-array name="items" label="Items" ${attributes}><template>${template}</template></x-field-array>`;

async function mountList(attributes, template, definition) {
  const form = await mountForm(list(attributes, template));
  form.host.definition = definition;
  await aTimeout(0);
  const array = form.host.firstChild;
  return { ...form, array, skus: () => [...array.querySelectorAll('x-input')] };
}

describe('<x-field-array>', () => {
  it('adds, moves and removes rows by keyboard, with focus where it is of use', async () => {
    const { host, array, skus } = await mountList();
    await typeInto(skus()[0], 'aa');
    part(array, 'add').focus();
    await press('Enter');
    await sendKeys({ type: 'bb' });
    expect(sent(host)).to.equal('items.0.sku=aa&items.0.qty=1&items.1.sku=bb&items.1.qty=1');

    for (const key of ['Tab', '7', 'Tab', 'Space']) await press(key);
    expect(host.values.items).to.eql([
      { sku: 'bb', qty: 7 },
      { sku: 'aa', qty: 1 },
    ]);
    expect(array.shadowRoot.activeElement).to.include({
      ariaLabel: 'Move Item 1 up',
      ariaDisabled: 'true',
    });
    expect(array.shadowRoot.querySelector('[role=status]').textContent).to.equal(
      'Moved to position 1 of 2.',
    );
    await expect(host).to.be.accessible();

    for (const key of ['Space', 'Tab', 'Tab', 'Enter']) await press(key);
    expect([sent(host), document.activeElement]).to.eql([
      'items.0.sku=aa&items.0.qty=1',
      skus()[0],
    ]);
    await click(part(array, 'remove'));
    expect([host.values, array.shadowRoot.activeElement]).to.eql([
      { items: [] },
      part(array, 'add'),
    ]);
  });

  it('holds to min and max', async () => {
    const { host, array, types } = await mountList('min="2" max="3"');
    const count = () => host.values.items.length;
    part(array, 'remove').focus();
    await press('Enter');
    expect(count()).to.equal(2);
    for (let presses = 0; presses < 2; presses++) {
      part(array, 'add').focus();
      await press('Enter');
    }
    expect(count()).to.equal(3);

    host.model.setValue('items', []);
    host.requestSubmit();
    await aTimeout(0);
    expect([types(), errorOf(array), document.activeElement]).to.eql([
      ['x-invalid'],
      'Give at least 2 items.',
      array,
    ]);
  });

  it('keeps value, errors and touched state with the row, and starts a new one clean', async () => {
    const { host, skus } = await mountList('initial-rows="2"');
    const { model } = host;
    const [first, second] = skus();
    await typeInto(first, 'x');
    await typeInto(second, 'ok');
    model.setError('items.1.sku', 'Sold out');
    model.array('items').swap(0, 1);
    model.array('items').insert(0, { sku: '', qty: 4 });
    await idle();
    expect([skus().slice(1), document.activeElement]).to.eql([[second, first], second]);
    expect(skus().map(errorOf)).to.eql(['', 'Sold out', 'Use at least 2 characters.']);
    expect([model.touched['items.0.sku'], model.touched['items.2.sku']]).to.eql([undefined, true]);
    expect(sent(host)).to.equal(
      'items.0.sku=&items.0.qty=4&items.1.sku=ok&items.1.qty=1&items.2.sku=x&items.2.qty=1',
    );
  });

  it('does not run an async rule again for a row that moves', async () => {
    const { calls, check } = manualCheck();
    const { host } = await mountList(
      '',
      row,
      defineForm({ items: [{ sku: 'aa' }, { sku: '' }] }, { validators: { 'items.*.sku': check } }),
    );
    const before = calls.length;
    calls.at(-1).resolve('Sold out');
    await aTimeout(0);
    host.model.array('items').swap(0, 1);
    await idle();
    expect([calls.length, { ...host.model.errors }]).to.eql([
      before,
      { 'items.1.sku': 'Sold out' },
    ]);
  });

  const starts = {
    markup: [undefined, [{ sku: '', qty: 1 }]],
    'a definition': [
      defineForm({
        items: [
          { id: 7, sku: 'aa', qty: 5 },
          { id: 8, sku: 'bb', qty: 6 },
        ],
      }),
      [
        { id: 7, sku: 'aa', qty: 5 },
        { id: 8, sku: 'bb', qty: 6 },
      ],
    ],
    'a definition without rows': [defineForm({ items: [] }), []],
  };
  for (const [source, [definition, items]] of Object.entries(starts)) {
    it(`starts from ${source}, and resets to that`, async () => {
      const { host, array, skus } = await mountList('', row, definition);
      const state = () => [host.values.items, skus().map(({ value }) => value), host.model.isDirty];
      const initial = [items, items.map(({ sku }) => sku), false];
      expect(state()).to.eql(initial);
      await click(part(array, 'add'));
      await sendKeys({ type: 'cc' });
      expect([host.values.items.at(-1), host.model.isDirty]).to.eql([{ sku: 'cc', qty: 1 }, true]);
      if (items.length) host.model.array('items').remove(0);
      host.reset();
      expect(state()).to.eql(initial);
      await idle();
      expect(state()).to.eql(initial);
    });
  }

  it('nests, with single values as rows', async () => {
    const { host, array } = await mountList(
      'initial-rows="2"',
      '<x-field-array name="tags"><template><x-input name="."></x-input></template></x-field-array>',
    );
    host.model.setValue('items', [{ tags: ['a'] }, { tags: ['b', 'c'] }]);
    host.model.array('items').swap(0, 1);
    expect(sent(host)).to.equal('items.0.tags.0=b&items.0.tags.1=c&items.1.tags.0=a');
    await click(part(array, 'remove'));
    expect(host.values).to.eql({ items: [{ tags: ['a'] }] });
  });

  it("keeps each row's native radios, labels and conditions to itself", async () => {
    const template = `<input type="radio" name="kind" value="a" id="a" checked><label for="a">A</label>
      <input type="radio" name="kind" value="b" id="b"><label for="b">B</label>
      <x-when field="kind" equals="b"><x-input name="note" value="n"></x-input></x-when>`;
    const { host, array } = await mountList('initial-rows="3"', template);
    await click(array.querySelectorAll('label')[5]);
    host.model.array('items').move(2, 0);
    await idle();
    expect(sent(host)).to.equal('items.0.kind=b&items.0.note=n&items.1.kind=a&items.2.kind=a');
  });

  it('works in a plain form', async () => {
    const form = await fixture(`<form>${list('initial-rows="2"')}</form>`);
    await aTimeout(0);
    await typeInto(form.querySelector('x-input'), 'aa');
    await click(part(form.firstChild, 'move', 1));
    expect(sent({ form })).to.equal('items.0.sku=&items.0.qty=1&items.1.sku=aa&items.1.qty=1');
  });

  it('is left out whole when disabled', async () => {
    const { host, array } = await mountList('disabled min="1"');
    expect([sent(host), host.values, part(array, 'add').disabled]).to.eql(['', {}, true]);
  });

  it('lets go of a removed row', async () => {
    const { host, skus } = await mountList('initial-rows="2"');
    const ref = new WeakRef(skus()[0]);
    host.model.array('items').remove(0);
    expect(await isCollected(ref)).to.be.true;
  });
});

describe("Rows that a page renders by index follow the model's", () => {
  it('through a swap and a removal', async () => {
    const { host, field } = await mountForm(
      '<x-input name="items.0.sku"></x-input><input name="items.1.sku">',
    );
    host.definition = defineForm({ items: [{ sku: 'a' }, { sku: 'b' }] });
    host.model.array('items').swap(0, 1);
    await idle();
    expect([field('items.0.sku').value, field('items.1.sku').value]).to.eql(['b', 'a']);
    host.model.array('items').remove(0);
    field('items.1.sku').remove();
    expect([host.values, field('items.0.sku').value]).to.eql([{ items: [{ sku: 'a' }] }, 'a']);
  });
});
