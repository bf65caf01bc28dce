import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm, defineForm, validators as v } from 'tagwright/form';

const INVALID = 'Check this entry.';
const query = (text) => new URLSearchParams(text);
const noFile = new File([], '', { type: 'application/octet-stream' });
const scan = new File(['abc'], 'a.png');

function formData(...entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

describe('parse, given the wrong shape,', () => {
  const order = defineForm(
    { items: [{ sku: '' }], tags: [''], address: { city: '' }, labels: {}, billing: null },
    { validators: { 'labels.*': 'maxLength=9', 'billing.city': 'maxLength=9' } },
  );

  for (const [input, path] of [
    [{ items: { sku: 'A' } }, 'items'],
    [{ items: { other: 'A' } }, 'items'],
    [{ items: { 0: { sku: 'A' }, sku: 'B' } }, 'items'],
    [{ items: {} }, 'items'],
    [{ items: [['A']] }, 'items.0'],
    [{ tags: { a: 'b' } }, 'tags'],
    [{ address: ['Oslo'] }, 'address'],
    [{ address: [] }, 'address'],
    [{ labels: ['a'] }, 'labels'],
    [{ billing: 'Oslo' }, 'billing'],
    [{ billing: [{ city: 'Oslo' }] }, 'billing'],
    ['items.sku=A', 'items'],
    ['items[][sku]=A', 'items'],
    ['tags[a]=b', 'tags'],
    ['address[0][city]=Oslo', 'address'],
    ['address[]=Oslo', 'address'],
    ['address.city.0=Oslo', 'address.city'],
  ]) {
    it(`refuses ${JSON.stringify(input)}`, async () => {
      const { errors } = await order.parse(typeof input === 'string' ? query(input) : input);
      assert.deepEqual(errors, { [path]: INVALID });
    });
  }

  it('takes what parsers of forms make of a list', async () => {
    const { values, errors } = await order.parse({ items: { 30: { sku: 'A' } }, tags: 'a' });
    assert.deepEqual([values.items, values.tags, errors], [[{ sku: 'A' }], ['a'], {}]);
  });

  it('drops stray names beside the right ones', async () => {
    for (const text of ['tags=a&tags.count=1', 'address.city=a&address.0=b', '1700000000'])
      assert.deepEqual((await order.parse(query(text))).errors, {}, text);
  });
});

describe('a boolean', () => {
  const terms = defineForm({ consent: false });
  const outcome = async (input) => {
    const { values, errors } = await terms.parse(input);
    return errors.consent ?? values.consent;
  };

  it('in JSON is a known word or an error', async () => {
    for (const consent of [true, 1, 'true', 'ON', ' yes ', '1', 'Y'])
      assert.equal(await outcome({ consent }), true, `${consent}`);
    for (const consent of [false, 0, null, '', 'False', 'off', 'no', 'N', '0'])
      assert.equal(await outcome({ consent }), false, `${consent}`);
    for (const consent of ['nein', 'maybe', 'null', 2, -1, ['on']])
      assert.equal(await outcome({ consent }), INVALID, `${consent}`);
  });

  it('in a form is ticked by any value that a checkbox may have', async () => {
    for (const value of ['on', 'newsletter', 'none', '42'])
      assert.equal(await outcome(query({ consent: value })), true, value);
  });

  it('in a form is never ticked by a word for no', async () => {
    for (const value of ['nein', 'Non', 'いいえ', 'undefined'])
      assert.equal(await outcome(query({ consent: value })), INVALID, value);
  });

  it('is ticked whichever side its hidden input is on', async () => {
    assert.equal(await outcome(query('consent=0&consent=1')), true);
    assert.equal(await outcome(query('consent=true&consent=false')), true);
    assert.equal(await outcome(query('consent=0')), false);
  });

  it('in a live form keeps an unknown word as a parse error', () => {
    const form = terms.create();
    form.setValue('consent', 'nein');
    assert.deepEqual([form.values.consent, form.parseErrors], ['nein', { consent: INVALID }]);
    form.setValue('consent', 'yes');
    assert.deepEqual([form.values.consent, form.isValid], [true, true]);
  });
});

describe('an empty file input', () => {
  for (const types of [{}, { scans: 'file' }]) {
    const upload = defineForm({ scans: [] }, { types, validators: { scans: 'required' } });

    it(`is an empty list, with the types ${JSON.stringify(types)}`, async () => {
      for (const input of [
        formData(['scans', noFile]),
        formData(['scans[]', noFile], ['scans[]', noFile]),
        query('scans='),
        { scans: '' },
        { scans: [noFile] },
      ]) {
        const { values, errors } = await upload.parse(input);
        assert.deepEqual([values.scans, Object.keys(errors)], [[], ['scans']]);
      }
    });

    it(`adds no row beside a file, with the types ${JSON.stringify(types)}`, async () => {
      for (const input of [formData(['scans', ''], ['scans', scan]), { scans: ['', scan] }]) {
        const { values } = await upload.parse(input);
        assert.deepEqual(
          values.scans.map((file) => file.name),
          ['a.png'],
        );
      }
    });
  }

  it('keeps the place of a row that has an index', async () => {
    const upload = defineForm({ scans: [] }, { types: { scans: 'file' } });
    const { values } = await upload.parse(formData(['scans.0', noFile], ['scans.1', scan]));
    assert.deepEqual(
      values.scans.map((file) => file?.name),
      [undefined, 'a.png'],
    );
  });

  it('does not replace the file of a single field', async () => {
    const upload = defineForm({ photo: null }, { types: { photo: 'file' } });
    const { values } = await upload.parse(formData(['photo', scan], ['photo', '']));
    assert.equal(values.photo.name, 'a.png');
  });
});

describe('a row of which nothing is sent', () => {
  const plan = defineForm({
    flags: [false],
    days: [{ isOpen: false, staff: [''] }],
    people: [{ role: '' }],
  });
  const valuesOf = async (text, options) => (await plan.parse(query(text), options)).values;

  it('keeps its place before a row that is sent', async () => {
    assert.deepEqual((await valuesOf('flags.1=on')).flags, [false, true]);
    assert.deepEqual((await valuesOf('days[1][staff][]=Ada')).days, [
      { isOpen: false, staff: [] },
      { isOpen: false, staff: ['Ada'] },
    ]);
  });

  it('is there wherever the form declares it', async () => {
    const sent = query('flags.1=on&x-row:flags.0=&x-row:flags.2=&x-row:people.0=');
    for (const input of [sent, Object.fromEntries(sent)]) {
      const { values, errors } = await plan.parse(input);
      assert.deepEqual(
        [values.flags, values.people, errors],
        [[false, true, false], [{ role: '' }], {}],
      );
    }
  });

  it('is not made up for a gap between declared rows, rows of text or ids', async () => {
    assert.deepEqual((await valuesOf('x-row:flags.3=&flags.7=on')).flags, [false, true]);
    assert.deepEqual((await valuesOf('people.3.role=cook')).people, [{ role: 'cook' }]);
    assert.deepEqual((await valuesOf('flags.1700000000=on')).flags, [true]);
  });

  it('counts as an entry', async () => {
    const { errors } = await plan.parse(query('flags.8=on&days.8.isOpen=on'), { maxEntries: 10 });
    assert.match(errors[''], /10 entries/);
  });
});

describe('a number in a field without a type', () => {
  async function warningsOf(t, initial, options, input) {
    const warn = t.mock.method(console, 'warn', () => {});
    const definition = defineForm(initial, options);
    await definition.parse(input);
    await definition.parse(input);
    warn.mock.restore();
    return warn.mock.calls.map(({ arguments: [text] }) => /types: { '(.*?)'/.exec(text)[1]);
  }

  it('is reported once, where min or max would count its digits', async (t) => {
    for (const qty of ['max=5', 'required,min=1', v.combine('max=5'), v.when(() => true, 'max=5')])
      assert.deepEqual(
        await warningsOf(t, { qty: null }, { validators: { qty } }, query('qty=1234')),
        ['qty'],
      );
  });

  it('is reported by the path in the definition', async (t) => {
    const options = { validators: { 'items.*.qty': 'max=5' } };
    const input = query('items.0.qty=7&items.1.qty=8');
    assert.deepEqual(await warningsOf(t, { items: [] }, options, input), ['items.*.qty']);
  });

  it('is not reported where the meaning is clear', async (t) => {
    for (const [options, qty] of [
      [{ validators: { qty: 'max=5' }, types: { qty: 'string' } }, '1234'],
      [{ validators: { qty: 'maxLength=5' } }, '1234'],
      [{ validators: { qty: v.max(5) } }, '1234'],
      [{ validators: { qty: 'max=5' } }, 1234],
    ])
      assert.deepEqual(await warningsOf(t, { qty: null }, options, { qty }), []);
  });
});

describe('a week, a month or a time', () => {
  it('must be in the calendar', () => {
    for (const [limit, good, bad] of [
      [
        '2000-W01',
        ['2025-W01', '2025-W52', '2020-W53', '2026-W53'],
        ['2025-W99', '2025-W00', '2025-W53', '2025-W10-03'],
      ],
      ['2000-01', ['2025-12'], ['2025-13', '2025-00']],
      ['2000-01-01', ['2025-03-01T23:59Z'], ['2025-03-01T25:00', '2025-03-01T10:61']],
    ]) {
      for (const value of good) assert.equal(v.min(limit)(value), null, value);
      for (const value of bad) assert.equal(v.min(limit)(value), 'Enter a valid date.', value);
    }
    assert.equal(v.max('2000-01')('0000-01'), 'Enter a valid date.');
  });
});

describe('a pattern given as a string', () => {
  it('means what it does in the attribute', () => {
    for (const source of ['[\\p{L}--[A-Z]]+', '[\\p{L}&&\\p{Ll}]+']) {
      const form = createForm({ a: 'aé', b: 'aB' }, { validators: { '*': `pattern=${source}` } });
      assert.deepEqual(Object.keys(form.errors), ['b'], source);
    }
  });

  it('still works where only the flag u takes it', () => {
    const rule = v.pattern('[\\w(-]+', 'No');
    assert.deepEqual([rule('a-('), rule('a b')], [null, 'No']);
  });
});

describe('fileType', () => {
  const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';
  const passes = (accept, name, type) => v.fileType(accept)(new File([], name, { type })) === null;

  it('goes by the extension where the type is missing or odd', () => {
    for (const row of [
      ['image/*', 'IMG_1.HEIC', ''],
      ['image/heic', 'a.heic', 'application/octet-stream'],
      ['image/jpeg', 'a.JPG', ''],
      ['image/jpeg', 'a.jpg', 'image/jpg'],
      ['image/jpg', 'a.jpg', 'image/jpeg'],
      ['video/*', 'a.mkv', ''],
      ['audio/mp4', 'a.m4a', 'audio/x-m4a'],
      ['audio/wav', 'a.wav', 'audio/x-wav'],
      ['text/csv', 'a.csv', 'application/vnd.ms-excel'],
      ['text/markdown', 'a.md', ''],
      ['application/zip', 'a.zip', 'application/x-zip-compressed'],
      ['application/x-7z-compressed', 'a.7z', ''],
      ['application/pdf', 'a.b.pdf', ''],
      ['application/json', 'a.json', 'text/plain'],
      [DOCX, 'a.docx', 'application/zip'],
      ['application/octet-stream', 'a.bin', 'application/octet-stream'],
    ])
      assert.ok(passes(...row), `${row}`);
  });

  it('lets no extension overrule a clear type', () => {
    for (const row of [
      ['image/*', 'a.png', 'text/html'],
      ['image/*', 'a.png', 'application/x-msdownload'],
      ['image/*', 'a.png.exe', ''],
      ['image/*', 'png', ''],
      ['image/*', 'a.constructor', ''],
      ['text/csv', 'a.xls', 'application/vnd.ms-excel'],
      ['video/*', 'a.webm', 'audio/webm'],
    ])
      assert.ok(!passes(...row), `${row}`);
  });
});
