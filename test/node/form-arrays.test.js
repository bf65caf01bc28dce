import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm, validators as v } from 'tagwright/form';
import { effect } from 'tagwright/signals';

const row = (sku, tags = []) => ({ sku, qty: 1, tags });

function setUp(
  validators = { 'items.*.sku': v.required('Sku'), 'items.*.tags.*': v.minLength(2, 'Tag') },
) {
  const form = createForm({ items: [row('a'), row('', ['ok', 'x']), row('c')] }, { validators });
  return { form, items: form.array('items') };
}

describe('a list', () => {
  it('keeps the key and the object of each row through every operation', () => {
    const { items } = setUp();
    const [a, b, c] = items.rows;
    items.append(row('d'));
    items.insert(1, row('e'));
    items.move(0, 4);
    items.swap(1, 2);
    items.remove(0);
    assert.deepEqual(
      items.rows.map(({ value }) => value.sku),
      ['c', '', 'd', 'a'],
    );
    assert.deepEqual(
      [c, b, a].map((known) => items.rows.indexOf(known)),
      [0, 1, 3],
    );
    assert.deepEqual([a.index, a.path], [3, 'items.3']);
    assert.equal(new Set(items.rows.map(({ key }) => key)).size, 4);
  });

  for (const [operation, parameters, index] of [
    ['insert', [0, row('d')], 2],
    ['remove', [0], 0],
    ['move', [1, 2], 2],
    ['swap', [0, 1], 0],
  ]) {
    it(`takes a row's errors and touched state along through ${operation}`, () => {
      const { form, items } = setUp();
      form.setTouched('items.1.tags.1');
      form.setError('items.1.qty', 'Sold out');
      items[operation](...parameters);
      const path = `items.${index}`;
      assert.deepEqual(form.errors, {
        [`${path}.sku`]: 'Sku',
        [`${path}.tags.1`]: 'Tag',
        [`${path}.qty`]: 'Sold out',
      });
      assert.deepEqual(form.touched, { [`${path}.tags.1`]: true });
    });
  }

  it('starts a new row clean, and blank if given no value', () => {
    const { form, items } = setUp({});
    form.setTouched('items.2.sku');
    form.setError('items.2.sku', 'Unknown');
    items.remove(2);
    items.append();
    assert.deepEqual(
      [form.getValue('items.2'), form.touched, form.errors],
      [{ sku: '', qty: null, tags: [] }, {}, {}],
    );
  });

  it('nests', () => {
    const { form, items } = setUp();
    const tags = form.array('items.1.tags');
    const [, short] = tags.rows;
    tags.move(1, 0);
    items.remove(0);
    assert.deepEqual([short.path, form.errors[short.path]], ['items.0.tags.0', 'Tag']);
  });

  it("lets a moved row's check run on, and aborts a removed row's", async () => {
    const requests = [];
    const check = (_, __, { signal }) =>
      new Promise((resolve) => requests.push({ signal, resolve }));
    const { form, items } = setUp({ 'items.*.sku': v.async(check) });
    items.remove(0);
    assert.deepEqual(
      requests.map(({ signal }) => signal.aborted),
      [true, false],
    );
    requests[1].resolve('Gone');
    await form.validate();
    assert.deepEqual(form.errors, { 'items.1.sku': 'Gone' });
  });

  it('takes rules of its own', () => {
    const total = (items) => (items.reduce((sum, { qty }) => sum + qty, 0) > 5 ? 'Heavy' : null);
    const { form, items } = setUp({ items: ['required,max=3', total] });
    form.setValue('items.0.qty', 9);
    items.append(row('d'));
    assert.deepEqual(form.errorsOf('items'), ['Give at most 3 items.', 'Heavy']);
    form.setValue('items', []);
    assert.deepEqual(form.errors, { items: 'Fill in this field.' });
  });

  it('leaves a rule or a wording for one index at that index', () => {
    const form = createForm(
      { tags: ['', ''] },
      {
        validators: { 'tags.*': 'required', 'tags.1': () => 'Second' },
        messages: { 'tags.0': { required: 'First' } },
      },
    );
    form.array('tags').swap(0, 1);
    assert.deepEqual(form.errors, { 'tags.0': 'First', 'tags.1': 'Second' });
    form.array('tags').insert(0, 'a');
    assert.deepEqual(form.errorsOf('tags.1'), ['Second', 'Fill in this field.']);
  });

  it('adds the rules for one index to those for every row, at any depth', () => {
    const { form, items } = setUp({
      'items.*.tags.*': () => 'Every',
      'items.1.tags.0': () => 'One',
    });
    assert.deepEqual(form.errorsOf('items.1.tags.0'), ['One', 'Every']);
    items.remove(0);
    assert.deepEqual(form.errorsOf('items.0.tags.0'), ['Every']);
  });

  it("wakes the reader of a path's error only if a move changes it", () => {
    const form = createForm(
      { tags: ['', '', 'a'] },
      { validators: { 'tags.*': v.required('Tag') } },
    );
    const seen = [];
    effect(() => seen.push([form.errors['tags.0'], form.isValid]));
    form.array('tags').swap(0, 1);
    form.array('tags').swap(0, 2);
    assert.deepEqual(seen, [
      ['Tag', false],
      [undefined, false],
    ]);
  });

  it('can take the place of an object whose keys are numbers, and give it back', () => {
    const form = createForm({ seats: { 0: 'a' } });
    form.setValue('seats', ['b']);
    assert.deepEqual([form.values.seats[0], Object.keys(form.values.seats)], ['b', ['0']]);
    form.reset();
    assert.deepEqual([form.values, form.isDirty], [{ seats: { 0: 'a' } }, false]);
  });

  it('tells of its rows when they change, and not when one is edited', () => {
    const { form, items } = setUp();
    const lengths = [];
    effect(() => lengths.push(items.rows.length));
    form.setValue('items.0.sku', 'z');
    items.insert(0);
    items.append();
    assert.deepEqual(lengths, [3, 4, 5]);
  });

  it('is dirty when a row lacks a field of the one that it replaced', () => {
    const form = createForm({ items: [{ sku: 'a', note: 'b' }] });
    form.array('items').remove(0);
    form.array('items').append({ sku: 'a' });
    assert.equal(form.isDirty, true);
  });

  it('can start as null', () => {
    const form = createForm({ tags: null });
    form.array('tags').append('a');
    assert.deepEqual(form.values, { tags: ['a'] });
  });

  it('refuses an index that it lacks, and stays as it was', () => {
    const { form, items } = setUp();
    for (const act of [
      () => items.remove(3),
      () => items.insert(4),
      () => items.move(0, -1),
      () => items.swap(0.5, 1),
    ])
      assert.throws(act, /"items" is a list of 3/);
    assert.throws(() => form.array('items.0.sku').append(), /not a list/);
    assert.equal(form.isDirty, false);
  });
});

describe('a * rule on an object', () => {
  it('lets go of a key that has left', () => {
    const validators = { 'people.*': 'required', 'people.*.name': 'required' };
    const form = createForm({ people: { ada: { name: '' } } }, { validators });
    form.setValue('people', { bo: {} });
    assert.deepEqual(Object.keys(form.errors), ['people.bo.name']);
  });
});
