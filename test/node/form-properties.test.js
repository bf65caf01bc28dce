import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { createForm, defineForm, validators as v } from 'tagwright/form';

const settings = { seed: 20250301, numRuns: 200 };
const record = (fields, options) => fc.record(fields, { noNullPrototype: true, ...options });

describe('any edits and array operations', () => {
  const initial = {
    limit: 2,
    isGift: false,
    items: [{ sku: 'a', qty: 1, parts: [{ code: 'b' }] }],
  };
  const hasNoTwins = (items) =>
    new Set(items.map(({ sku }) => sku)).size < items.length ? 'Twins' : null;
  const options = {
    types: { limit: 'number', 'items.*.qty': 'number' },
    validators: {
      items: ['required,max=3', hasNoTwins],
      'items.0.sku': v.oneOf(['a']),
      'items.*.sku': v.when('isGift', 'required'),
      'items.*.qty': [
        'min=1',
        (qty, { limit }, { path }) => (qty > limit ? `${path} is over` : null),
      ],
      'items.*.parts': 'max=1',
      'items.*.parts.*.code': 'required,notEqualTo=items.*.sku',
    },
  };

  const text = fc.constantFrom('', 'a', 'b');
  const number = fc.constantFrom(0, 1, 2, 3, null, 'many');
  const part = record({ code: text });
  const item = record(
    { sku: text, qty: number, parts: fc.array(part, { maxLength: 2 }) },
    { requiredKeys: ['qty', 'parts'] },
  );
  const step = record({
    kind: fc.constantFrom(
      'set',
      'set',
      'replace',
      'append',
      'insert',
      'remove',
      'move',
      'swap',
      'top',
      'reset',
    ),
    isNested: fc.boolean(),
    picks: fc.tuple(fc.nat(9), fc.nat(9), fc.nat(9)),
    items: fc.array(item, { maxLength: 3 }),
    ...{ item, part, text, number },
  });

  /** Does the same to the form and to plain data, and returns that data. */
  function apply(form, data, { kind, isNested, picks: [outer, a, b], ...given }) {
    const at = outer % data.items.length;
    isNested &&= data.items.length > 0;
    const [path, rows] = isNested
      ? [`items.${at}.parts`, data.items[at].parts]
      : ['items', data.items];
    const row = structuredClone(isNested ? given.part : given.item);
    const [from, to] = [a % rows.length, b % rows.length];
    const list = form.array(path);
    if (kind === 'reset') {
      form.reset();
      return structuredClone(initial);
    }
    if (kind === 'top') {
      Object.assign(data, { limit: given.number, isGift: a > 4 });
      form.setValues({ limit: data.limit, isGift: data.isGift });
    } else if (kind === 'replace') {
      form.setValue('items', (data.items = structuredClone(given.items)));
    } else if (kind === 'append' || !rows.length) {
      list.append(row);
      rows.push(row);
    } else if (kind === 'set') {
      const key = isNested ? 'code' : b % 2 ? 'sku' : 'qty';
      form.setValue(
        `${path}.${from}.${key}`,
        (rows[from][key] = key === 'qty' ? given.number : given.text),
      );
    } else {
      list[kind](from, kind === 'insert' ? row : to);
      if (kind === 'insert') rows.splice(from, 0, row);
      if (kind === 'remove') rows.splice(from, 1);
      if (kind === 'move') rows.splice(to, 0, ...rows.splice(from, 1));
      if (kind === 'swap') [rows[from], rows[to]] = [rows[to], rows[from]];
    }
    return data;
  }

  it('leave the state of a form created fresh from the values', () => {
    const stateOf = ({ values, errors, parseErrors, isValid }) => ({
      values,
      errors,
      parseErrors,
      isValid,
    });
    const property = fc.property(fc.array(step, { maxLength: 15, size: 'max' }), (steps) => {
      const form = createForm(initial, options);
      let data = structuredClone(initial);
      for (const each of steps) {
        data = apply(form, data, each);
        assert.deepEqual(form.getValue(), data);
        assert.deepEqual(stateOf(form), stateOf(createForm(data, options)));
        assert.equal(form.isDirty, !isDeepStrictEqual(data, initial));
      }
    });
    fc.assert(property, settings);
  });
});

describe('any values', () => {
  const definition = defineForm(
    {
      name: '',
      isGift: false,
      due: '',
      sent: new Date(0),
      items: [{ qty: 0, isSpare: false, tags: [''] }],
    },
    { types: { due: 'date' } },
  );
  // Line breaks are normalised on the way, and text has no negative zero.
  const text = fc.string({ unit: 'binary' }).map((text) => text.replaceAll('\r', '\n'));
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
  const date = fc.date({
    min: new Date('0001-01-01'),
    max: new Date('9999-12-31'),
    noInvalidDate: true,
  });
  const values = record({
    name: text,
    isGift: fc.boolean(),
    due: date.map((date) => date.toJSON().slice(0, 10)),
    sent: date,
    items: fc.array(
      record({ qty: fc.option(number), isSpare: fc.boolean(), tags: fc.array(text) }),
    ),
  });

  /** The entries that controls would send. */
  function entriesOf(value, name, join) {
    if (value === false) return [];
    if (value instanceof Date) return [[name, value.toJSON()]];
    if (typeof value !== 'object' || !value)
      return [[name, value === true ? 'on' : `${value ?? ''}`]];
    return Object.entries(value).flatMap(([key, inner]) =>
      entriesOf(inner, name ? join(name, key) : key, join),
    );
  }

  it('survive a trip through FormData or JSON, and parse', async () => {
    const joins = fc.constantFrom(
      (name, key) => `${name}.${key}`,
      (name, key) => `${name}[${key}]`,
    );
    const locales = fc.constantFrom(undefined, 'de', 'fr', 'ar-EG', 'th');
    const property = fc.asyncProperty(values, joins, locales, async (values, join, locale) => {
      const data = new FormData();
      for (const entry of entriesOf(values, '', join)) data.append(...entry);
      for (const input of [data, JSON.parse(JSON.stringify(values))])
        assert.deepEqual(await definition.parse(input, { locale }), {
          success: true,
          values,
          errors: {},
        });
    });
    await fc.assert(property, settings);
  });
});

describe('any number that Intl writes', () => {
  const locales =
    'en en-IN en-ZA de de-AT de-CH fr fr-CH es es-MX it nl pt pt-PT pl sv ru tr he fa ar-EG ar-MA hi-IN bn mr my ja zh th-u-nu-thai';

  it('is read back exactly', () => {
    const digits = fc.oneof(
      fc.integer({ min: -2e6, max: 2e6 }),
      fc.integer({ min: -1e14, max: 1e14 }),
    );
    for (const locale of locales.split(' ')) {
      const form = createForm({ amount: 0 }, { locale });
      const property = fc.property(
        digits,
        fc.nat(6),
        fc.constantFrom('always', 'auto', false),
        (digits, places, useGrouping) => {
          const amount = Number(`${digits}e-${places}`);
          form.setValue(
            'amount',
            amount.toLocaleString(locale, { maximumFractionDigits: 6, useGrouping }),
          );
          assert.equal(form.values.amount, amount, locale);
        },
      );
      fc.assert(property, { ...settings, numRuns: 100 });
    }
  });
});
