import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm, validators as v } from 'tagwright/form';

const UNREADABLE = Symbol('unreadable');

function read(type, locale, text) {
  const form = createForm({ field: null }, { types: { field: type }, locale });
  form.setValue('field', text);
  if (!form.parseErrors.field) return form.values.field;
  assert.equal(form.values.field, text);
  return UNREADABLE;
}

/** Each case is a locale, what it reads as what, and what it cannot read. */
function itReads(type, cases) {
  for (const [locale, readable, unreadable] of cases) {
    it(`in ${locale ?? 'no language'}`, () => {
      for (const [text, value] of Object.entries(readable))
        assert.deepEqual(read(type, locale, text), value, text);
      for (const text of unreadable) assert.equal(read(type, locale, text), UNREADABLE, text);
    });
  }
}

describe('numbers are read', () => {
  itReads('number', [
    [
      'en',
      {
        '1,234': 1234,
        1.234: 1.234,
        '-1,234,567.5': -1234567.5,
        '.5': 0.5,
        '５０': 50,
        '٥٠': 50,
        '−5': -5,
        '\u00a05 ': 5,
        ' ': null,
        '1e3': 1000,
        '1.500000000000000000000': 1.5,
        0.30000000000000004: 0.1 + 0.2,
      },
      [
        '1,5',
        '0,123',
        '1,23',
        '1,2345',
        '1.234,5',
        '1.234.567',
        '1 2',
        '1,234 567',
        '5²',
        '½',
        '5%',
        '$5',
        '(5)',
        '5-',
        '--5',
        '+-5',
        '0x10',
        '1e999',
        '1e-999',
        '9007199254740993',
        '99999999999999.01',
        '0.1234567890123456789',
        '.',
        '-',
      ],
    ],
    [
      'de',
      { '1,5': 1.5, '1,234': 1.234, 1.234: 1234, '1.234,5': 1234.5, 1.5: 1.5, '1 234,5': 1234.5 },
      ['1,234.5', '1,234,567', '1.23,4', '1.234 567'],
    ],
    [
      'nl',
      { 0.99: 0.99, '0.990': 0.99, '0,99': 0.99, '12.50': 12.5, 1234.567: 1234.567 },
      ['1.2.3'],
    ],
    [
      'fr',
      {
        '1 234,5': 1234.5,
        '1\u202f234': 1234,
        '1,234': 1.234,
        1.5: 1.5,
        0.234: 0.234,
        '1.234,5': 1234.5,
      },
      ['1.234', '12 34'],
    ],
    ['pl', { '12 345,6': 12345.6 }, ['-12.345']],
    ['de-CH', { '1’234.5': 1234.5, "1'234": 1234, 1.234: 1.234 }, ['1,234', '1,5']],
    ['es-MX', { '1,234': 1234, 1.234: 1.234 }, ['1,5']],
    ['hi-IN', { '12,34,567.5': 1234567.5, '१,२३४': 1234 }, ['12,34', '1,234,56']],
    ['ar-EG', { '١٬٢٣٤٫٥': 1234.5, '\u061c-٥': -5, 1.234: 1.234 }, ['١,٢٣٤']],
    ['ja', { '１，２３４．５': 1234.5, '－５': -5 }, ['1万']],
    [undefined, { 1.234: 1.234, '1,234.5': 1234.5 }, ['1,234', '1,5']],
  ]);
});

describe('days are read', () => {
  const day = '2025-03-01';
  itReads('date', [
    [
      'en-US',
      { '3/1/2025': day, ' 2025-03-01\u00a0': day, '2/29/2024': '2024-02-29', ' ': '' },
      ['13/1/2025', '3/1/25', '2/29/2025', 'March'],
    ],
    ['en-GB', { '01/03/2025': day }, ['03/13/2025']],
    ['de', { '1.3.2025': day, '01. 03. 2025': day }, ['31.02.2025', '1.3.', '0.3.2025']],
    ['ar-EG', { '١\u200f/٣\u200f/٢٠٢٥': day }, []],
    ['ja', { '２０２５年３月１日': day, '2025/3/1': day }, ['3/1/2025']],
    ['sv', { '2025-3-1': day }, ['1/3/2025']],
    ['th', { [day]: day }, ['1/3/2568']],
    ['fa', { [day]: day }, ['۱۴۰۳/۱۲/۱۱']],
    [undefined, { [day]: day }, ['1/3/2025', '2025-03-01T10:00']],
  ]);
});

describe('timestamps are read', () => {
  itReads('timestamp', [
    [
      'de',
      {
        '2025-03-01T10:00+02:00': new Date('2025-03-01T08:00Z'),
        '1.3.2025': new Date('2025-03-01'),
      },
      ['2025-03-01T10:00', '2025-02-31T10:00Z'],
    ],
  ]);
});

describe('a date is the same calendar day', () => {
  for (const zone of [
    'Pacific/Kiritimati',
    'Pacific/Pago_Pago',
    'Asia/Kathmandu',
    'America/Sao_Paulo',
  ]) {
    it(`in ${zone}`, () => {
      // Each test file has a process of its own.
      process.env.TZ = zone;
      assert.notEqual(new Date(2025, 2, 1).getTimezoneOffset(), 0);
      assert.equal(read('date', 'en-US', '3/1/2025'), '2025-03-01');
      assert.equal(read('date', 'de', '4.11.2018'), '2018-11-04');
      for (const value of [
        '2025-03-01',
        new Date('2025-03-01'),
        new Date(2025, 2, 1),
        new Date(2025, 2, 1, 23, 59),
      ]) {
        assert.equal(v.between('2025-03-01', '2025-03-01')(value), null);
        assert.equal(v.dateAfter('2025-03-01')(value), 'Enter a date after Mar 1, 2025.');
        assert.equal(v.dateBefore('2025-03-02')(value), null);
      }
    });
  }
});

describe('a parse error', () => {
  it('is kept apart from rule errors, holds the rules back, and goes with the text', () => {
    const form = createForm({ age: 20 }, { validators: { age: 'min=18' } });
    form.setValue('age', '2o');
    assert.deepEqual([form.parseErrors, form.errors], [{ age: 'Enter a number.' }, {}]);
    assert.deepEqual([form.field('age').error, form.hasError('age')], ['Enter a number.', true]);
    form.setValue('age', '2');
    assert.deepEqual([form.parseErrors, form.errors], [{}, { age: 'Enter 18 or more.' }]);
  });

  it('stops a submit, also in an optional field', async () => {
    const form = createForm({ due: '' }, { types: { due: 'date' }, locale: 'en-GB' });
    form.setValue('due', '31.02.2025');
    assert.deepEqual(await form.submit(), {
      success: false,
      values: { due: '31.02.2025' },
      errors: { due: 'Enter a valid date.' },
    });
  });
});
