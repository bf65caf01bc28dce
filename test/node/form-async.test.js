import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, it, mock } from 'node:test';
import { createForm, defineForm, validators as v } from 'tagwright/form';
import { effect } from 'tagwright/signals';

const CHECK_FAILED = 'This entry could not be checked. Try again.';
const settled = () => new Promise(setImmediate);

async function elapse(milliseconds) {
  mock.timers.tick(milliseconds);
  await settled();
}

/** A form whose name is checked by requests that the test answers. */
function setUp(options, formOptions) {
  const requests = [];
  const check = (value, _, { signal }) =>
    new Promise((resolve, reject) => requests.push({ value, signal, resolve, reject }));
  const validators = { name: [v.async(check, options), 'min=2'] };
  return { form: createForm({ name: '' }, { validators, ...formOptions }), requests };
}

beforeEach(() => {
  mock.timers.enable({ apis: ['setTimeout', 'Date'] });
  mock.method(console, 'error', () => {});
});

afterEach(() => mock.reset());

describe('an async rule', () => {
  it('runs only on a value that is there and passes the other rules, in whatever order', () => {
    const { form, requests } = setUp();
    form.setValue('name', 'A');
    assert.deepEqual([requests, form.isValidating], [[], false]);
    form.setValue('name', 'Ada');
    assert.deepEqual([requests.length, form.isValidating, form.isValid], [1, true, false]);
  });

  it('can be a bare async function, and stops those after it when it fails', async () => {
    const [first, second] = [mock.fn(() => 'First'), mock.fn()];
    const name = [async () => first(), async () => second(), 'required'];
    const form = createForm({ name: '' }, { validators: { name } });
    assert.equal(first.mock.callCount(), 0);
    form.setValue('name', 'Ada');
    assert.equal(await form.validateField('name'), false);
    assert.deepEqual([form.errors, second.mock.callCount()], [{ name: 'First' }, 0]);
  });

  it('in a plain function is aborted when another rule fails', () => {
    let request;
    const check = (_, __, { signal }) => new Promise(() => (request = signal));
    const form = createForm({ name: '' }, { validators: { name: [check, 'required'] } });
    assert.deepEqual([request.aborted, form.isValidating], [true, false]);
  });

  it('works inside when and combine', async () => {
    const name = v.when(
      'isNew',
      v.combine(
        v.async(async () => false, 'Taken'),
        'min=2',
      ),
    );
    const form = createForm({ isNew: true, name: 'A' }, { validators: { name } });
    assert.match(form.errors.name, /at least 2/);
    form.setValue('name', 'Ada');
    await form.validate();
    assert.deepEqual(form.errors, { name: 'Taken' });
  });

  it('can be called with the value alone', async () => {
    const rule = v.async(async () => false, {
      debounce: 9,
      timeout: 9,
      cache: true,
      message: 'No',
    });
    assert.deepEqual([await rule('a'), rule('')], ['No', null]);
  });

  it('waits for a pause in the edits, and is pending without a gap', async () => {
    const { form, requests } = setUp({ debounce: 300 });
    const states = [];
    effect(() => states.push(form.isValidating));
    form.setValue('name', 'Ad');
    await elapse(299);
    form.setValue('name', 'Ada');
    await elapse(299);
    assert.equal(requests.length, 0);
    await elapse(1);
    assert.deepEqual([requests.map(({ value }) => value), states], [['Ada'], [false, true]]);
    requests[0].resolve(null);
    await settled();
    assert.deepEqual([states, form.isValid], [[false, true, false], true]);
  });

  for (const options of [{}, { timeout: 1000 }]) {
    it(`aborts an older request and ignores its answer, with ${JSON.stringify(options)}`, async () => {
      const { form, requests } = setUp(options);
      for (const name of ['Ad', 'Ada', 'Adam']) form.setValue('name', name);
      assert.deepEqual(
        requests.map(({ signal }) => signal.aborted),
        [true, true, false],
      );
      requests[0].reject(requests[0].signal.reason);
      await settled();
      assert.deepEqual([form.errors, form.field('name').isValidating], [{}, true]);
      requests[2].resolve('Newest');
      await settled();
      requests[1].resolve('Older');
      await settled();
      assert.deepEqual([form.errors, console.error.mock.callCount()], [{ name: 'Newest' }, 0]);
    });
  }

  it('fails, and is aborted, when its time is up', async () => {
    const { form, requests } = setUp({ timeout: 500 });
    form.setValue('name', 'Ada');
    await elapse(499);
    assert.equal(form.isValidating, true);
    await elapse(1);
    assert.equal(requests[0].signal.reason.name, 'TimeoutError');
    assert.deepEqual([form.errors, form.isValidating], [{ name: CHECK_FAILED }, false]);
  });

  it('runs again when a field that it read after an await changes', async () => {
    const coupon = async (_, values) => {
      await settled();
      return values.items[0].qty < 2 ? 'Buy more' : null;
    };
    const form = createForm({ coupon: 'X', items: [{ qty: 1 }] }, { validators: { coupon } });
    assert.equal(await form.validate(), false);
    form.setValue('items.0.qty', 2);
    assert.equal(form.isValidating, true);
    assert.equal(await form.validate(), true);
  });
});

describe('the cache', () => {
  it('answers at once for a known value, until it expires', async () => {
    const { form, requests } = setUp({ cache: 1000 });
    const retype = () => ['', 'Ada'].forEach((name) => form.setValue('name', name));
    retype();
    requests[0].resolve('Taken');
    await settled();
    retype();
    assert.deepEqual([form.errors, requests.length], [{ name: 'Taken' }, 1]);
    await elapse(1000);
    retype();
    assert.equal(requests.length, 2);
  });

  it('keeps no answer that depended on another field', async () => {
    const coupon = v.async(async (_, { total }) => total >= 50, { cache: true });
    const order = defineForm({ coupon: '', total: 0 }, { validators: { coupon } });
    assert.equal((await order.parse({ coupon: 'X', total: 50 })).success, true);
    assert.equal((await order.parse({ coupon: 'X', total: 1 })).success, false);
  });

  it('gives no answer in the wrong language', async () => {
    const name = v.async(async (_, __, { locale }) => locale, { cache: true });
    const user = defineForm({ name: '' }, { validators: { name } });
    for (const locale of ['de', 'fr'])
      assert.deepEqual((await user.parse({ name: 'Ada' }, { locale })).errors, { name: locale });
  });
});

describe('a submit', () => {
  it('skips the debounce, and waits for the newest check', async () => {
    const onSubmit = mock.fn();
    const { form, requests } = setUp({ debounce: 300 }, { onSubmit });
    form.setValue('name', 'Ada');
    const result = form.submit();
    await settled();
    form.setValue('name', 'Adam');
    requests[0].resolve(null);
    await settled();
    assert.equal(onSubmit.mock.callCount(), 0);
    requests[1].resolve(null);
    assert.deepEqual((await result).values, { name: 'Adam' });
    assert.equal(onSubmit.mock.callCount(), 1);
  });

  it('is cancelled by a reset, with the check that it waits for', async () => {
    const onSubmit = mock.fn();
    const { form, requests } = setUp({}, { onSubmit });
    form.setValue('name', 'Ada');
    const result = form.submit();
    form.reset();
    assert.deepEqual(
      [requests[0].signal.aborted, form.isValidating, form.isSubmitting],
      [true, false, false],
    );
    requests[0].resolve('Late');
    assert.equal((await result).error.name, 'AbortError');
    await settled();
    assert.deepEqual([form.errors, onSubmit.mock.callCount()], [{}, 0]);
  });

  it('tries a check that broke down again', async () => {
    const { form, requests } = setUp({ cache: true });
    form.setValue('name', 'Ada');
    requests[0].reject(new Error('offline'));
    await settled();
    const result = form.submit();
    requests[1].resolve(true);
    assert.equal((await result).success, true);
  });

  const breakDown = () => {
    throw new Error('broken');
  };
  for (const [how, name] of Object.entries({
    throws: breakDown,
    rejects: async () => breakDown(),
    'throws under a time-out': v.async(breakDown, { timeout: 9 }),
  })) {
    it(`is refused, with nothing left pending, when a rule ${how}`, async () => {
      const form = createForm({ name: 'Ad' }, { validators: { name } });
      form.setValue('name', 'Ada');
      const { success, errors } = await form.submit();
      assert.deepEqual([success, errors], [false, { name: CHECK_FAILED }]);
      assert.deepEqual([form.isValidating, form.isSubmitting], [false, false]);
      assert.equal(console.error.mock.calls[0].arguments[1].message, 'broken');
    });
  }
});
