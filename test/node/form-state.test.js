import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inspect } from 'node:util';
import { createForm, defineForm, validators as v } from 'tagwright/form';
import { batch, effect, signal } from 'tagwright/signals';

const initial = () => ({ name: '', address: { city: 'Oslo' }, items: [{ sku: 'a', qty: 1 }] });

describe('values', () => {
  it('are read and written by path, in dots or brackets', () => {
    const form = createForm(initial());
    form.setValue('items[0][qty]', 2);
    form.setValue('items.1', { sku: 'b', qty: 3 });
    form.setValues({ name: 'Ada', address: {} });
    const expected = {
      name: 'Ada',
      address: { city: 'Oslo' },
      items: [
        { sku: 'a', qty: 2 },
        { sku: 'b', qty: 3 },
      ],
    };
    assert.deepEqual(form.values, expected);
    assert.deepEqual(structuredClone(form.getValue()), expected);
    assert.equal(form.getValue('items.1.qty'), 3);
    assert.equal(inspect(form.values), inspect(expected));
  });

  it('are copies, shared neither with the caller nor between forms', () => {
    const data = initial();
    const definition = defineForm(data);
    const [first, second] = [definition.create(), definition.create()];
    first.setValue('address.city', 'Rome');
    first.getValue().items.pop();
    assert.deepEqual([data, second.getValue()], [initial(), initial()]);
    assert.equal(first.values.items.length, 1);
  });

  it('are not taken from a definition that is passed in their place', () => {
    assert.throws(() => createForm(defineForm(initial())), /call its create\(\)/);
  });

  it('refuse a direct write', () => {
    assert.throws(() => (createForm(initial()).values.name = 'x'), /setValue/);
  });

  it('wake only the effects that read them', () => {
    const form = createForm(initial());
    const seen = [];
    effect(() => seen.push(form.values.address.city));
    effect(() => seen.push(form.values.items.length));
    form.setValue('name', 'Ada');
    form.setValue('items.0.qty', 5);
    form.setValue('address', { city: 'Rome' });
    form.setValue('items', []);
    assert.deepEqual(seen, ['Oslo', 1, 'Rome', 0]);
  });

  it('can change shape', () => {
    const form = createForm({ billing: null });
    form.setValue('billing.city', 'Rome');
    assert.deepEqual(form.values, { billing: { city: 'Rome' } });
    form.setValue('billing', null);
    assert.deepEqual(form.values, { billing: null });
  });

  it('reach no prototype', () => {
    const form = createForm({});
    form.setValue('__proto__.polluted', 1);
    form.setValue('constructor.prototype.polluted', 1);
    form.setValues(JSON.parse('{"__proto__":{"polluted":1}}'));
    form.setError('__proto__', 'x');
    assert.equal({}.polluted, undefined);
    assert.equal(form.getValue().polluted, undefined);
  });

  it('refuse an index far past the end of a list', () => {
    assert.throws(
      () => createForm(initial()).setValue('items.999999999.qty', 1),
      /"items" is a list of 1/,
    );
  });
});

describe('errors', () => {
  const validators = { name: 'required,min=2', 'items.*.qty': v.min(1) };

  it('are right from the start, and as soon as setValue returns, also in a batch', () => {
    const form = createForm(initial(), { validators });
    assert.deepEqual(form.errors, { name: 'Fill in this field.' });
    batch(() => {
      form.setValue('name', 'Ada');
      assert.equal(form.isValid, true);
      form.setValue('items.1', { sku: 'b', qty: 0 });
      assert.deepEqual(form.errors, { 'items.1.qty': 'Enter 1 or more.' });
    });
    form.setValue('items', []);
    assert.deepEqual(form.errors, {});
  });

  it('are never seen out of step with the values', () => {
    const form = createForm(initial(), { validators });
    const seen = [];
    effect(() => seen.push([form.values.name, form.isValid]));
    form.setValue('name', 'Ada');
    assert.deepEqual(seen, [
      ['', false],
      ['Ada', true],
    ]);
  });

  it('list every failing rule in errorsOf', () => {
    const form = createForm(
      { code: 'a' },
      { validators: { code: [v.minLength(2, 'Short'), v.pattern(/\d/, 'Digit')] } },
    );
    assert.deepEqual([form.errors.code, form.errorsOf('code')], ['Short', ['Short', 'Digit']]);
  });

  it('follow the other fields and the signals that a rule reads', () => {
    const limit = signal(3);
    const form = createForm(
      { password: 'a', again: 'b', seats: 4 },
      {
        validators: {
          again: 'equalTo=password',
          seats: (seats) => (seats > limit.value ? 'Full' : ''),
        },
      },
    );
    assert.deepEqual(Object.keys(form.errors).sort(), ['again', 'seats']);
    form.setValue('password', 'b');
    limit.value = 4;
    assert.equal(form.isValid, true);
  });

  it('run only the rules that an edit concerns, however large the form', () => {
    let runs = 0;
    const names = Array.from({ length: 2000 }, (_, index) => `field${index}`);
    const fill = (value) => Object.fromEntries(names.map((name) => [name, value]));
    const form = createForm(fill(''), {
      validators: fill((value) => (runs++, value ? '' : 'Empty')),
    });
    runs = 0;
    form.setValue('field7', 'x');
    assert.deepEqual([runs, form.errors.field7, form.errors.field8], [1, undefined, 'Empty']);
  });

  it('cover a field that the values lack', () => {
    const form = createForm({}, { validators: { 'contact.phone': 'required' } });
    assert.deepEqual([form.values, Object.keys(form.errors)], [{}, ['contact.phone']]);
  });

  it('given from outside last until the field changes or they are cleared', () => {
    const form = createForm(initial());
    form.setErrors({
      name: ['Taken', 'Rude'],
      'address.city': 'Closed',
      'items.0.qty': 'Sold out',
    });
    assert.deepEqual(form.errorsOf('name'), ['Taken', 'Rude']);
    form.setValue('name', 'Ada');
    form.clearError('address.city');
    assert.deepEqual([form.hasError('name'), form.errors], [false, { 'items.0.qty': 'Sold out' }]);
    form.clearErrors();
    assert.equal(form.isValid, true);
  });

  it('given for a row that does not exist land on its list', () => {
    const form = createForm(initial());
    form.setError('items.7.qty', 'Sold out');
    assert.deepEqual([form.errors, form.values.items.length], [{ items: 'Sold out' }, 1]);
  });

  it('take rules that are added and removed later', () => {
    const form = createForm(initial());
    const remove = form.addValidators('items.*.sku', 'min=2');
    form.setValue('items.1', { sku: 'b', qty: 1 });
    assert.deepEqual(Object.keys(form.errors), ['items.0.sku', 'items.1.sku']);
    remove();
    assert.equal(form.isValid, true);
  });

  it('keep a rule that was added twice until both are removed', () => {
    const form = createForm({});
    const [first, second] = [1, 2].map(() => form.addValidators('contact.phone', 'required'));
    first();
    first();
    assert.deepEqual(form.errorsOf('contact.phone'), ['Fill in this field.']);
    second();
    assert.deepEqual(form.errors, {});
  });

  it('stay right with more rules than are remembered', () => {
    const counts = Array.from({ length: 300 }, (_, index) => index + 2);
    const byCount = (make) => Object.fromEntries(counts.map((count) => [`n${count}`, make(count)]));
    const validators = byCount((count) => `min=${count}`);
    assert.deepEqual(
      createForm(
        byCount(() => 'a'),
        { validators },
      ).errors,
      byCount((count) => `Use at least ${count} characters.`),
    );
  });
});

describe('state', () => {
  it('is dirty only while the values differ from the initial ones', () => {
    const form = createForm(initial());
    const states = [form.isDirty];
    for (const [path, value] of [
      ['address.city', 'Rome'],
      ['address.city', 'Oslo'],
      ['items', []],
      ['items', initial().items],
    ]) {
      form.setValue(path, value);
      states.push(form.isDirty);
    }
    assert.deepEqual(states, [false, true, false, true, false]);
  });

  it('of one field is in field()', () => {
    const form = createForm(initial(), { validators: { name: 'min=2' } });
    const name = form.field('name');
    name.value = 'A';
    form.setTouched('name');
    assert.deepEqual(
      [name.value, name.error, name.isValid, name.isDirty, name.touched, form.touched],
      ['A', 'Use at least 2 characters.', false, true, true, { name: true }],
    );
  });

  it('is cleared by reset, which can also set new initial values', async () => {
    const form = createForm(initial());
    form.setValues({ name: 'Ada', items: [] });
    form.setError('name', 'Taken');
    await form.submit();
    form.reset();
    assert.deepEqual(
      [form.values, form.errors, form.touched, form.submitCount],
      [initial(), {}, {}, 0],
    );
    form.reset({ name: 'Bo' });
    assert.deepEqual(
      [form.values.name, form.values.address.city, form.isDirty],
      ['Bo', 'Oslo', false],
    );
  });
});

describe('submit', () => {
  it('refuses invalid values, and marks the fields as touched', async () => {
    const form = createForm(
      { name: '' },
      { validators: { name: 'required' }, onSubmit: assert.fail },
    );
    assert.deepEqual(await form.submit(), {
      success: false,
      values: { name: '' },
      errors: { name: 'Fill in this field.' },
    });
    assert.deepEqual(
      [form.submitCount, form.touched, form.isSubmitting],
      [1, { name: true }, false],
    );
  });

  it('calls onSubmit once with plain values, however often it is asked meanwhile', async () => {
    const calls = [];
    const form = createForm(
      { name: 'Ada' },
      { onSubmit: async (values) => calls.push(structuredClone(values)) },
    );
    const results = [form.submit(), form.submit()];
    assert.equal(form.isSubmitting, true);
    assert.deepEqual(await results[1], {
      success: true,
      values: { name: 'Ada' },
      errors: {},
      data: 1,
    });
    assert.deepEqual([calls, form.isSubmitting], [[{ name: 'Ada' }], false]);
  });

  it('hands back what onSubmit threw, and keeps the values', async () => {
    const error = new Error('offline');
    const form = createForm({ name: 'Ada' }, { onSubmit: () => Promise.reject(error) });
    assert.deepEqual(await form.submit(), {
      success: false,
      values: { name: 'Ada' },
      errors: {},
      error,
    });
  });

  it("can be tried again after onSubmit's refusal, without an edit", async () => {
    const answers = [{ name: 'Try later' }, {}];
    const form = createForm(
      { name: 'Ada' },
      { onSubmit: (_, form) => form.setErrors(answers.shift()) },
    );
    assert.deepEqual((await form.submit()).errors, { name: 'Try later' });
    assert.equal((await form.submit()).success, true);
  });
});
