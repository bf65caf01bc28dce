import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as engine from 'tagwright/form';

const { createForm, validators: v } = engine;

const file = (name, type, size = 1) => new File(['x'.repeat(size)], name, { type });
const png = file('Photo.PNG', 'image/png', 1000);
const pdf = file('terms.pdf', 'application/pdf', 1001);
const errorOf = (rules, field, others = {}) =>
  createForm({ field, ...others }, { validators: { field: rules } }).errors.field;

/** Each rule's name, its arguments, its rule string, and what it accepts and rejects. */
const rules = [
  ['minLength', [2], 'minLength=2', ['ab', [1, 2]], ['a', [1]]],
  ['maxLength', [2], 'maxlength=2', ['ab', [1, 2]], ['abc', [1, 2, 3], '   ']],
  ['pattern', ['\\d{2,3}|x'], 'pattern=\\d{2,3}|x', ['12', 'x'], ['1234', 'ax']],
  [
    'email',
    [],
    'email',
    ['a.b+c@d.example', '\u00a0a@b.example ', 'a@münchen.example'],
    ['a@b', 'a b@c.example', 'a@b..example', 'a@-b.example', 'a@b@c.example', '@b.example'],
  ],
  [
    'url',
    [],
    'url',
    ['http://a.example', '\u00a0HTTPS://a.example/b?c '],
    [
      'a.example',
      'ftp://a.example',
      'javascript:alert(1)',
      'http:a.example',
      'https://a.exa\nmple',
    ],
  ],
  [
    'uuid',
    [],
    'uuid',
    ['123E4567-e89b-12d3-a456-426614174000'],
    ['123e4567e89b12d3a456426614174000'],
  ],
  ['alpha', [], 'alpha', ['Zoë', 'हिन्दी'], ['a1', 'a b']],
  ['alphaNumeric', [], 'alphaNumeric', ['Zoë1', '٥٠'], ['a-1']],
  [
    'numeric',
    [],
    'numeric',
    [0, '-1.5', ' 1e3 ', '５０'],
    ['12px', '0x10', 'Infinity', '5²', NaN, true],
  ],
  [
    'phone',
    [],
    'phone',
    ['+49 (30) 123-456', '０３１２３４５６７８'],
    ['12345', '1+234567', 'call me'],
  ],
  ['min', [1.5], 'min=1.5', [1.5, '10'], [0, '1', 'many']],
  ['max', [-1], 'max=-1', [-1, '-10'], [0, '0', 'few']],
  [
    'min',
    ['2025-03-01'],
    'min=2025-03-01',
    ['2025-03-01', new Date('2025-03-01'), '2025-03-01T00:30'],
    ['2025-02-28', '2024-01-01T10:00', '2025-02-31', '23:00'],
  ],
  ['max', ['2025-03'], 'max=2025-03', ['2025-03'], ['2025-04', '2020-13', '1970-01-02']],
  ['between', [1, 9], 'between=1..9', [1, 9, '5'], [0, 10, 'five']],
  ['between', ['09:00', '17:00'], 'between=09:00|17:00', ['09:00', '16:59:30'], ['17:01', '24:00']],
  ['step', [0.1], 'step=0.1', [0.3, '12345.6'], [0.35, 'x']],
  ['positive', [], 'positive', [0.1, '1'], [0, '-1', 'x']],
  ['nonNegative', [], 'nonNegative', [0, '0'], [-0.1, 'x']],
  ['integer', [], 'integer', [0, '-3'], [1.5, '1.5', 'x']],
  ['oneOf', [['a', 1]], 'oneOf=a|1', ['a', '1', ['a', 1]], ['A', 0, ['a', 'b']]],
  [
    'dateAfter',
    ['2025-03-01'],
    'dateAfter=2025-03-01',
    ['2025-03-02', new Date('2025-03-02')],
    ['2025-03-01', '2025-04-31', 'soon'],
  ],
  ['dateBefore', ['2025-03-01'], 'dateBefore=2025-03-01', ['2025-02-28'], ['2025-03-01', '1']],
  ['future', [], 'future', ['9999-01-01', new Date(4e13)], ['2000-01-01', 'later']],
  ['past', [], 'past', ['2000-01-01', new Date(1)], ['9999-01-01', 'earlier']],
  [
    'creditCard',
    [],
    'creditCard',
    ['4242 4242-4242 4242', '378282246310005'],
    ['4242424242424241', '0000000000000000', '42'],
  ],
  ['fileType', ['image/*'], 'fileType=image/*', [png, [png, png]], [pdf, [png, pdf], 'a.png']],
  [
    'fileType',
    [['.png', 'text/csv']],
    'fileType=.png|text/csv',
    [png, file('a', 'text/csv;charset=utf-8')],
    [pdf, file('apng', 'text/csvx')],
  ],
  ['fileSize', [1000], 'fileSize=1kB', [png, [png, png]], [pdf, [png, pdf], 'a.png']],
];

for (const [name, parameters, text, accepted, rejected] of rules) {
  describe(text, () => {
    const rule = engine[name](...parameters);

    it('judges a value given alone', () => {
      for (const value of accepted) assert.equal(rule(value), null, `${value}`);
      for (const value of rejected) assert.match(rule(value) ?? '', /^[A-Z][^{}]+\.$/, `${value}`);
    });

    it('gives the same answers from a rule string', () => {
      for (const value of [...accepted, ...rejected])
        assert.equal(errorOf(text, value) ?? null, rule(value), `${value}`);
    });

    it('passes empty values', () => {
      for (const value of ['', ' ', null, undefined, []]) assert.equal(rule(value), null);
    });

    it('takes a message', () => {
      for (const value of rejected) assert.equal(v[name](...parameters, 'Mine')(value), 'Mine');
    });
  });
}

describe('required', () => {
  it('rejects blank text, false, null and an empty list', () => {
    for (const value of ['', ' \u00a0\n', false, null, undefined, [], NaN]) {
      assert.equal(v.required('Mine')(value), 'Mine');
      assert.ok(errorOf('required', value));
    }
  });

  it('accepts 0 and any other entry', () => {
    for (const value of [0, '0', true, [''], png])
      assert.equal(errorOf('required', value), undefined);
  });
});

describe('options', () => {
  it('let a regex with the g or y flag give the same answer twice', () => {
    for (const rule of [v.pattern(/a/g), v.pattern(/a/y)])
      assert.deepEqual([rule('a'), rule('a')], [null, null]);
  });

  it('let url take other schemes', () => {
    const rule = v.url({ protocols: ['FTP:'], message: 'Mine' });
    assert.deepEqual([rule('ftp://a.example'), rule('https://a.example')], [null, 'Mine']);
    assert.equal(errorOf('url=https|mailto', 'mailto:a@b.example'), undefined);
    assert.equal(errorOf('url=any', 'git://a.example'), undefined);
  });

  it('let fileType take any type', () => {
    assert.equal(v.fileType('*/*')(pdf), null);
  });
});

describe('future and past', () => {
  it('both reject today', (t) => {
    t.mock.timers.enable({ apis: ['Date'], now: +new Date(2025, 2, 1, 12, 1) });
    assert.deepEqual([v.future('No')('2025-03-01'), v.past('No')('2025-03-01')], ['No', 'No']);
    assert.deepEqual([v.future()('2025-03-02'), v.past()('2025-02-28')], [null, null]);
  });
});

describe('cross-field rules', () => {
  it('equalTo, also as match, judges an empty value', () => {
    for (const rule of [v.equalTo('other', 'No'), v.match('other', 'No')]) {
      assert.equal(errorOf(rule, '', { other: 'a' }), 'No');
      assert.equal(errorOf(rule, 'a', { other: 'a' }), undefined);
      assert.equal(errorOf(rule, '', { other: null }), undefined);
    }
    assert.equal(errorOf('match=other', 'b', { other: 'a' }), 'The two entries do not match.');
  });

  it('notEqualTo lets two empty values be', () => {
    assert.equal(errorOf(v.notEqualTo('other', 'No'), 'a', { other: 'a' }), 'No');
    assert.equal(errorOf('notEqualTo=other', 'b', { other: 'a' }), undefined);
    assert.equal(errorOf('notEqualTo=other', '', { other: '' }), undefined);
  });

  it('dateAfter reads another field, and leaves its faults to it', () => {
    assert.match(errorOf('dateAfter=start', '2025-03-01', { start: '2025-03-01' }), /Mar 1, 2025/);
    for (const start of ['', 'nonsense', '2025-02-28'])
      assert.equal(errorOf('dateAfter=start', '2025-03-01', { start }), undefined);
  });

  it('find a field of the same row, by * or by its name alone', () => {
    for (const rule of ['equalTo=rows.*.a', 'equalTo=a']) {
      const rows = [
        { a: 1, b: 1 },
        { a: 2, b: 1 },
      ];
      const form = createForm({ rows }, { validators: { 'rows.*.b': rule } });
      assert.deepEqual(Object.keys(form.errors), ['rows.1.b']);
    }
  });
});

describe('when, custom and combine', () => {
  it('when follows a path or a function', () => {
    for (const condition of ['isGift', (_, values) => values.isGift]) {
      const note = v.when(condition, 'required', 'Mine');
      const form = createForm({ isGift: false, note: '' }, { validators: { note } });
      assert.deepEqual(form.errors, {});
      form.setValue('isGift', true);
      assert.deepEqual(form.errors, { note: 'Mine' });
    }
  });

  it('custom takes booleans or messages, and skips empty values', () => {
    const isEven = (number) => number % 2 === 0;
    assert.deepEqual(
      [2, 3, undefined].map((value) => v.custom(isEven, 'Odd')(value)),
      [null, 'Odd', null],
    );
    assert.equal(v.custom(isEven)(3), 'Check this entry.');
    assert.equal(v.custom(() => 'Own')(3), 'Own');
  });

  it('combine takes a message after a list', () => {
    const rule = v.combine(['required', v.minLength(3)], 'Mine');
    assert.deepEqual(
      ['', 'a', 'abc'].map((value) => rule(value)),
      ['Mine', 'Mine', null],
    );
  });

  it('combine stops at the first error', (t) => {
    const last = t.mock.fn();
    assert.equal(v.combine('required', v.minLength(3, 'Short'), last)('a'), 'Short');
    assert.equal(last.mock.callCount(), 0);
  });
});

describe('hostile text', () => {
  // At this length a quadratic rule would hang for minutes on each text, so ending is the proof.
  const repeated = (unit) => unit.repeat(400_000 / unit.length);
  const texts = [
    ...['a', '1', 'a.', 'a@', '1,', ',111', '-', '٥', 'T1'].map((unit) => `${repeated(unit)}!`),
    `a${repeated(' ')}!`,
    `a@${repeated('a-')}!`,
    `https://${repeated('äö')}!`,
    `2025-03-01T10:00:00.${repeated('1')}!`,
  ];

  it('is judged by every rule in linear time', () => {
    for (const [name, parameters] of rules.filter(([name]) => name !== 'minLength'))
      for (const text of texts) v[name](...parameters)(text);
    for (const text of texts) assert.ok(v.email()(text) && v.url()(text) && v.numeric()(text));
  });

  it('is refused as a number or a date in linear time', () => {
    const types = { number: 'number', day: 'date', time: 'timestamp' };
    for (const text of texts) {
      const form = createForm({ number: text, day: text, time: text }, { types, locale: 'de' });
      assert.equal(Object.keys(form.parseErrors).length, 3);
    }
  });
});
