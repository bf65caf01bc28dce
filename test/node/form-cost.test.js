import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { types } from 'node:util';
import { signal } from 'tagwright';
import { createForm, defineForm, validators as v } from 'tagwright/form';

const TOO_MANY = 'Give at most 5 items.';
const REPEATED = 'Another item already has this value.';
const rowsOf = (length) => Array.from({ length }, (_, index) => ({ sku: `s${index}` }));

/** A check that refuses `s42`, and counts its calls and how many ran at once. */
function countedCheck() {
  let running = 0;
  const counts = { calls: 0, most: 0 };
  const check = async (value) => {
    counts.calls++;
    counts.most = Math.max(counts.most, ++running);
    await setImmediate();
    running--;
    return value === 's42' ? 'Unknown' : null;
  };
  return { check, counts };
}

const orderWith = (validators) => defineForm({ items: [{ sku: '' }] }, { validators });

describe('parse, given a list past its limit,', () => {
  for (const [name, items] of Object.entries({
    'max=5': 'max=5',
    maxLength: v.maxLength(5),
    combine: v.combine('required', 'max=5'),
    when: v.when(() => true, 'max=5'),
  })) {
    it(`checks no row under ${name}`, async (t) => {
      const { check, counts } = countedCheck();
      const plain = t.mock.fn(() => 'Wrong');
      const order = orderWith({ items, 'items.*.sku': check, 'items.*': plain });
      for (const length of [6, 1000])
        assert.deepEqual((await order.parse({ items: rowsOf(length) })).errors, {
          items: TOO_MANY,
        });
      assert.deepEqual([counts.calls, plain.mock.callCount()], [0, 0]);
    });
  }

  it('checks the rows where the limit does not apply', async () => {
    const order = orderWith({
      items: v.when(() => false, 'max=5'),
      'items.*.sku': countedCheck().check,
    });
    assert.deepEqual((await order.parse({ items: rowsOf(200) })).errors, {
      'items.42.sku': 'Unknown',
    });
  });

  it('gives back the rows that a person could have entered, and builds no more', async () => {
    const order = orderWith({ items: 'max=5' });
    assert.deepEqual((await order.parse({ items: rowsOf(105) })).values.items, rowsOf(105));
    assert.deepEqual((await order.parse({ items: rowsOf(10_000) })).values.items, rowsOf(6));
  });

  it('refuses a list in a row, and goes on with the others', async () => {
    const { check, counts } = countedCheck();
    const shop = defineForm(
      { orders: [{ items: [{ sku: '' }] }] },
      { validators: { 'orders.*.items': 'max=5', 'orders.*.items.*.sku': check } },
    );
    const { errors } = await shop.parse({ orders: [{ items: rowsOf(500) }, { items: rowsOf(5) }] });
    assert.deepEqual([errors, counts.calls], [{ 'orders.0.items': TOO_MANY }, 5]);
  });
});

describe('async checks', () => {
  for (const [name, wrap] of Object.entries({
    'an async function': (check) => check,
    'async() with a debounce': (check) => v.async(check, { debounce: 60_000 }),
    'a plain function that returns a promise': (check) => (value) => check(value),
    'such a function in custom()': (check) => v.custom((value) => check(value)),
  })) {
    it(`run ten at a time, as ${name}`, async () => {
      for (const run of [
        (order) => order.parse({ items: rowsOf(100) }),
        (order) => createForm({ items: rowsOf(100) }, order.options).submit(),
      ]) {
        const { check, counts } = countedCheck();
        const { errors } = await run(orderWith({ 'items.*.sku': wrap(check) }));
        assert.deepEqual(
          [errors, counts],
          [{ 'items.42.sku': 'Unknown' }, { calls: 100, most: 10 }],
        );
      }
    });
  }

  it('never start for a row that left while it waited', async () => {
    const { check, counts } = countedCheck();
    const form = createForm({ items: rowsOf(100) }, { validators: { 'items.*.sku': check } });
    form.setValue('items', []);
    await setImmediate();
    assert.deepEqual([counts.calls, form.isValidating], [10, false]);
  });

  it('give up their place when they are replaced or break down', async (t) => {
    t.mock.method(console, 'error', () => {});
    const name = (value) => (value === 'last' ? Promise.resolve('Taken') : new Promise(() => {}));
    const form = createForm({ name: '' }, { validators: { name } });
    for (const { sku } of [...rowsOf(30), { sku: 'last' }]) form.setValue('name', sku);
    assert.deepEqual((await form.submit()).errors, { name: 'Taken' });

    const throwing = Object.assign(() => assert.fail(), { isAsync: true });
    for (const rule of [async () => assert.fail(), throwing]) {
      const { errors } = await orderWith({ 'items.*.sku': rule }).parse({ items: rowsOf(30) });
      assert.equal(Object.keys(errors).length, 30);
    }
  });

  it('of one request do not hold up another', async () => {
    let resolve;
    const promise = new Promise((end) => (resolve = end));
    const order = orderWith({ 'items.*.sku': async (sku) => (sku === 'quick' ? null : promise) });
    const slow = order.parse({ items: rowsOf(30) });
    assert.equal((await order.parse({ items: [{ sku: 'quick' }] })).success, true);
    resolve();
    assert.equal((await slow).success, true);
  });

  it('follow a signal that they read after waiting', async () => {
    const banned = signal('');
    const rule = async (sku) => (sku === banned.value ? 'Banned' : null);
    const form = createForm({ items: rowsOf(30) }, { validators: { 'items.*.sku': rule } });
    await form.validate();
    banned.value = 's29';
    await form.validate();
    assert.deepEqual(form.errors, { 'items.29.sku': 'Banned' });
  });
});

describe('a rule in parse', () => {
  it('reads plain data, which costs nothing to follow', async () => {
    const rule = (rows, values) =>
      [rows, rows[0], values, values.items].some(types.isProxy) ? 'Proxy' : values.items[1].sku;
    assert.deepEqual((await orderWith({ items: rule }).parse({ items: rowsOf(2) })).errors, {
      items: 's1',
    });
  });
});

describe('long text', () => {
  it('in a field that every row asks about is not read for each', async (t) => {
    const note = ' '.repeat(2000);
    const rules = [v.when('note', 'minLength=1'), v.dateAfter('note'), v.equalTo('note')];
    const trip = defineForm({ note: '', days: [''] }, { validators: { 'days.*': rules } });
    const trim = t.mock.method(String.prototype, 'trim');
    await trip.parse({ note, days: ['', '2025-03-01'] });
    assert.equal(trim.mock.calls.filter((call) => call.this === note).length, 0);
  });

  it('is no number', async () => {
    const { errors } = await defineForm({ total: 0 }).parse({ total: `${'0'.repeat(1000)}1` });
    assert.deepEqual(errors, { total: 'Enter a number.' });
  });
});

describe('unique', () => {
  const items = ['a', '', 'b', 'a', ''].map((sku) => ({ sku }));

  for (const [path, rule, wrong] of [
    ['items.*.sku', 'unique', ['items.0.sku', 'items.3.sku']],
    ['items.*', v.unique({ by: 'sku' }), ['items.0', 'items.3']],
    ['items', 'unique=sku', ['items']],
    ['items', v.unique(), ['items']],
  ]) {
    it(`on ${path} marks ${wrong}, in a form and in parse`, async () => {
      const order = defineForm({ items }, { validators: { [path]: rule } });
      const errors = Object.fromEntries(wrong.map((each) => [each, REPEATED]));
      assert.deepEqual(
        [order.create().errors, (await order.parse({ items })).errors],
        [errors, errors],
      );
      assert.deepEqual((await order.parse({ items: rowsOf(3) })).errors, {});
    });
  }

  it('compares dates by their time, and takes a message', () => {
    const rule = v.unique('Twice');
    assert.deepEqual(
      [rule([new Date(1), new Date(1)]), rule([new Date(1), new Date(2)])],
      ['Twice', null],
    );
  });

  it('sees the present values when it is called by hand', () => {
    const [rule, values] = [v.unique(), { tags: ['a', 'b'] }];
    assert.equal(rule('a', values, { path: 'tags.0' }), null);
    values.tags[1] = 'a';
    assert.equal(rule('a', values, { path: 'tags.0' }), REPEATED);
  });

  it('looks only in the nearest list', () => {
    const form = createForm(
      { days: [['a'], ['a', 'b', 'b']] },
      { validators: { 'days.*.*': 'unique' } },
    );
    assert.deepEqual(Object.keys(form.errors), ['days.1.1', 'days.1.2']);
  });

  it('follows edits, moves and removals', async () => {
    const form = createForm({ items: rowsOf(3) }, { validators: { 'items.*.sku': 'unique' } });
    const wrong = () => Object.keys(form.errors).sort();
    await setImmediate();
    form.setValue('items.2.sku', 's0');
    assert.deepEqual(wrong(), ['items.0.sku', 'items.2.sku']);
    form.array('items').move(2, 0);
    assert.deepEqual(wrong(), ['items.0.sku', 'items.1.sku']);
    form.array('items').remove(0);
    assert.deepEqual(wrong(), []);
    form.array('items').append({ sku: 's1' });
    assert.deepEqual(wrong(), ['items.1.sku', 'items.2.sku']);
  });

  it('runs no rule again in a row whose answer stays', (t) => {
    const other = t.mock.fn();
    const form = createForm(
      { items: rowsOf(100) },
      { validators: { 'items.*.sku': ['unique', other] } },
    );
    other.mock.resetCalls();
    form.setValue('items.7.sku', 's8');
    assert.equal(other.mock.callCount(), 2);
  });

  it('reads each row a fixed number of times', (t) => {
    const toJSON = t.mock.method(Date.prototype, 'toJSON');
    const days = Array.from({ length: 200 }, (_, time) => new Date(time));
    assert.equal(createForm({ days }, { validators: { 'days.*': 'unique' } }).isValid, true);
    assert.equal(toJSON.mock.callCount(), 400);
  });
});

describe('the errors of parse', () => {
  const open = defineForm({ groups: {} }, { validators: { 'groups.*.*': 'required' } });
  const blanksUnder = (key) => ({ groups: { [key]: Array(10_000).fill('') } });

  it('do not repeat a key that is too long', async () => {
    const { values, errors } = await open.parse(blanksUnder('k'.repeat(257)));
    assert.deepEqual([values, errors], [{ groups: {} }, { groups: 'Check this entry.' }]);
  });

  it('end at a million characters', async () => {
    const echo = defineForm(
      { note: '', tags: [''] },
      { validators: { 'tags.*': (_, { note }) => note } },
    );
    for (const { success, errors } of [
      await open.parse(blanksUnder('k'.repeat(256))),
      await echo.parse({ note: 'n'.repeat(10_000), tags: Array(1000).fill('a') }),
    ]) {
      const { length } = Object.entries(errors).flat().join('');
      assert.ok(!success && length > 1e6 && length < 1.02e6, `${length}`);
    }
  });

  it('name every row of an ordinary list', async () => {
    assert.equal(Object.keys((await open.parse(blanksUnder('team'))).errors).length, 10_000);
  });
});
