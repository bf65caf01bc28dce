import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { defineForm, validators as v } from 'tagwright/form';

const order = defineForm(
  {
    name: 'Initial',
    isGift: true,
    due: '',
    photo: null,
    tags: [''],
    address: { city: '' },
    items: [{ sku: '', qty: 1 }],
  },
  { types: { due: 'date', photo: 'file' }, validators: { 'items.*.qty': 'min=1' } },
);
const blank = {
  name: '',
  isGift: false,
  due: '',
  photo: null,
  tags: [],
  address: { city: '' },
  items: [],
};
const INVALID = 'Check this entry.';

function formData(entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

const parseQuery = (query, options) => order.parse(new URLSearchParams(query), options);
const valuesOf = async (query, options) => (await parseQuery(query, options)).values;

describe('parse', () => {
  it('reads dots, brackets, FormData and JSON alike', async () => {
    const values = {
      ...blank,
      isGift: true,
      tags: ['a', 'b'],
      address: { city: 'Oslo' },
      items: [{ sku: '007', qty: 2 }],
    };
    const dots = new URLSearchParams(
      'isGift=on&tags=a&tags=b&address.city=Oslo&items.0.sku=007&items.0.qty=2',
    );
    const brackets = new URLSearchParams(
      'isGift=1&tags[]=a&tags[]=b&address[city]=Oslo&items[0][sku]=007&items[0][qty]=2',
    );
    for (const input of [dots, brackets, formData(brackets), values])
      assert.deepEqual(await order.parse(input), { success: true, values, errors: {} });
  });

  it('reads what is absent as blank, a checkbox as false, and never as the initial value', async () => {
    assert.deepEqual(await valuesOf(''), blank);
    assert.deepEqual((await valuesOf('items.0.sku=a')).items, [{ sku: 'a', qty: null }]);
  });

  it('takes the last of a repeated name', async () => {
    assert.equal((await valuesOf('isGift=0&isGift=1')).isGift, true);
    assert.equal((await valuesOf('isGift=false')).isGift, false);
  });

  it('closes gaps in indexes, in the order of their numbers', async () => {
    const { values, errors } = await parseQuery(
      `items.10.qty=0&items.${'9'.repeat(400)}.qty=4&items.4294967294.qty=3&items.9.qty=1`,
    );
    assert.deepEqual(
      values.items.map(({ qty }) => qty),
      [1, 0, 3, 4],
    );
    assert.deepEqual(errors, { 'items.1.qty': 'Enter 1 or more.' });
  });

  it('trims numbers and dates, but not text, whose line breaks become LF', async () => {
    const values = await valuesOf(
      'name=+a%0D%0Ab+&due=%C2%A02025-03-01+&items.0.qty=%EF%BB%BF+2%C2%A0%09',
    );
    assert.deepEqual([values.name, values.due, values.items[0].qty], [' a\nb ', '2025-03-01', 2]);
  });

  it('keeps unreadable text, and reports it', async () => {
    const { success, values, errors } = await parseQuery('due=2025-02-31&items.0.qty=two');
    assert.deepEqual([success, values.due, values.items[0].qty], [false, '2025-02-31', 'two']);
    assert.deepEqual(errors, { due: 'Enter a valid date.', 'items.0.qty': 'Enter a number.' });
  });

  it('prefers canonical numbers, unless told that they are local', async () => {
    const qty = async (text, numbers) =>
      (await valuesOf({ 'items.0.qty': text }, { locale: 'de', numbers })).items[0].qty;
    assert.deepEqual(
      [await qty('1.234'), await qty('1.234', 'local'), await qty('1,5')],
      [1.234, 1234, 1.5],
    );
  });

  it('keeps files, and reads an empty file input as nothing', async () => {
    const upload = defineForm(
      { photo: null, scans: [] },
      { validators: { scans: v.fileSize(2, 'Large') } },
    );
    const scan = new File(['abc'], 'a.png');
    const { values, errors } = await upload.parse(
      formData([
        ['photo', new File([], '')],
        ['scans', scan],
        ['scans', scan],
      ]),
    );
    assert.deepEqual([values.photo, values.scans.length, errors], [null, 2, { scans: 'Large' }]);
    assert.equal(await values.scans[1].text(), 'abc');
  });

  it('refuses a file for text, and text for a file', async () => {
    const { errors } = await order.parse(
      formData([
        ['name', new File(['a'], 'a.txt')],
        ['photo', 'a.png'],
      ]),
    );
    assert.deepEqual(errors, { name: INVALID, photo: INVALID });
  });

  it('drops names that the definition lacks', async () => {
    const result = await parseQuery(
      'isAdmin=1&address.floor=2&items.length=9&items.-1.qty=1&*=1&=1&[]=1',
    );
    assert.deepEqual(result, { success: true, values: blank, errors: {} });
  });

  it('runs async rules without their debounce, and never onSubmit', async (t) => {
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const onSubmit = t.mock.fn();
    const name = v.async(async (name) => name !== 'Ada', { debounce: 300, message: 'Taken' });
    const user = defineForm({ name: '' }, { validators: { name }, onSubmit });
    assert.deepEqual((await user.parse({ name: 'Ada' })).errors, { name: 'Taken' });
    assert.deepEqual(
      [(await user.parse({ name: 'Bo' })).success, onSubmit.mock.callCount()],
      [true, 0],
    );
  });

  it('gives errors that a form takes back after a trip through JSON', async () => {
    const { errors } = JSON.parse(JSON.stringify(await parseQuery('items[0][qty]=0')));
    const form = order.create();
    form.setErrors(errors);
    assert.deepEqual(form.errors, { 'items.0.qty': 'Enter 1 or more.' });
  });

  it('keeps the languages of concurrent calls apart', async () => {
    const count = [v.async(() => setImmediate()), v.async(async () => false)];
    const stock = defineForm({ count: 0 }, { validators: { count } });
    const results = await Promise.all(
      ['de-AT,de;q=0.9', 'en', 'nl', '*'].map((locale) =>
        stock.parse({ count: '1,234' }, { locale }),
      ),
    );
    assert.deepEqual(
      results.slice(0, 3).map(({ values, errors }) => [values.count, errors.count]),
      [
        [1.234, 'Prüfen Sie diese Eingabe.'],
        [1234, INVALID],
        [1.234, 'Controleer deze invoer.'],
      ],
    );
    assert.equal(results[3].errors.count, INVALID);
  });
});

describe('parse, given hostile input,', () => {
  const tags = (length) => new URLSearchParams(Array.from({ length }, () => ['tags', 'a']));

  it('takes 10,000 entries and refuses one more', async () => {
    assert.equal((await order.parse(tags(10_000))).values.tags.length, 10_000);
    const refusal = {
      success: false,
      values: blank,
      errors: { '': 'The form has more than 10,000 entries.' },
    };
    for (const input of [tags(10_001), { tags: Array(4e9) }, { a: Array(10_001).fill({}) }])
      assert.deepEqual(await order.parse(input), refusal);
  });

  it('stops reading at the limit', async () => {
    const endless = new URLSearchParams();
    endless[Symbol.iterator] = function* () {
      for (;;) yield ['unknown', 'a'];
    };
    assert.match((await order.parse(endless, { maxEntries: 5 })).errors[''], /5 entries/);
  });

  it('takes a depth of 32 and refuses more', async () => {
    assert.equal((await parseQuery(`a${'[a]'.repeat(31)}=1`)).success, true);
    const circular = {};
    circular[''] = circular;
    for (const input of [
      new URLSearchParams(`a${'.a'.repeat(32)}=1`),
      { ['a.'.repeat(1e6)]: 1 },
      circular,
    ])
      assert.match((await order.parse(input)).errors[''], /32 levels/);
    assert.match((await parseQuery('address.city=a', { maxDepth: 1 })).errors[''], /1 level/);
  });

  it('refuses empty rows that would grow into far more fields', async () => {
    const wide = defineForm({
      rows: [Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`f${at}`, '']))],
    });
    assert.match(
      (await wide.parse({ rows: Array(10).fill({}) }, { maxEntries: 10 })).errors[''],
      /10 entries/,
    );
  });

  it('lets no name reach a prototype', async () => {
    const open = defineForm({ labels: {} }, { validators: { 'labels.*.text': 'max=9' } });
    for (const input of [
      new URLSearchParams(
        '__proto__[text]=1&labels.__proto__.text=1&labels[constructor][prototype][text]=1',
      ),
      JSON.parse(
        '{"__proto__":{"text":1},"labels":{"__proto__":{"text":1},"constructor":{"prototype":{"text":1}}}}',
      ),
    ]) {
      assert.deepEqual((await open.parse(input)).values, {
        labels: { constructor: { text: null } },
      });
      assert.deepEqual((await order.parse(input)).values, blank);
      assert.equal({}.text, undefined);
    }
  });

  for (const [json, path] of [
    ['{"name":{"$ne":""}}', 'name'],
    ['{"name":["a"]}', 'name'],
    ['{"isGift":{}}', 'isGift'],
    ['{"address":"Oslo"}', 'address'],
    ['{"items":[7]}', 'items.0'],
    ['{"tags":[["a"]]}', 'tags.0'],
    ['{"photo":{"name":"a.png","size":1,"arrayBuffer":1}}', 'photo'],
    ['{"due":20250301}', 'due'],
    ['{"items":[{"qty":true}]}', 'items.0.qty'],
    ['[]', ''],
    ['"text"', ''],
    ['null', ''],
  ]) {
    it(`reports the wrong shape of ${json}`, async () => {
      const { success, errors } = await order.parse(JSON.parse(json));
      assert.deepEqual([success, Object.keys(errors)], [false, [path]]);
    });
  }

  it('lets no infinite number through', async () => {
    const { errors } = await defineForm({ total: 0 }).parse(JSON.parse('{"total":1e999}'));
    assert.deepEqual(errors, { total: 'Enter a number.' });
  });
});
