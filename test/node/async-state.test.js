import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate as settled } from 'node:timers/promises';
import {
  ErrorBoundary,
  asyncEffect,
  asyncState,
  effect,
  resource,
  scope,
  signal,
  suspense,
} from 'tagwright/signals';

/** A task that the test answers by hand, and that takes no notice of its signal. */
function manualTask(read = () => {}) {
  const calls = [];
  const task = (signal) => {
    const input = read();
    return new Promise((resolve, reject) => calls.push({ input, signal, resolve, reject }));
  };
  return { calls, task };
}

const view = ({ data, loading, error }) => [data, loading, error];

describe('asyncEffect', () => {
  it('aborts on a new run and on disposal, and reports only real errors', async () => {
    const id = signal(1);
    const { calls, task } = manualTask(() => id.value);
    const errors = [];
    const dispose = asyncEffect(task, { onError: ({ message }) => errors.push(message) });
    id.value++;
    calls[0].reject(new Error('stale'));
    calls[1].reject(new Error('real'));
    await settled();
    id.value++;
    assert.deepEqual(
      calls.map(({ signal }) => signal.aborted),
      [true, true, false],
    );
    dispose();
    calls[2].reject(calls[2].signal.reason);
    await settled();
    assert.deepEqual([calls[2].signal.aborted, errors], [true, ['real']]);
  });

  it('runs a clean-up that the task resolves to, also one that comes late', async () => {
    const id = signal(1);
    const log = [];
    const dispose = asyncEffect(async () => {
      const own = id.value;
      return () => log.push(own);
    });
    id.value++;
    await settled();
    assert.deepEqual(log, [1]);
    dispose();
    assert.deepEqual(log, [1, 2]);
  });

  it('hands an error to the boundary around it', async () => {
    const boundary = new ErrorBoundary({ onError() {} });
    boundary.run(() => asyncEffect(() => Promise.reject('late')));
    await settled();
    assert.equal(boundary.error, 'late');
  });
});

describe('asyncState', () => {
  it('lets only the newest answer in, and is loading without a gap', async () => {
    const users = asyncState('none');
    const { calls, task } = manualTask();
    const seen = [];
    effect(() => seen.push(view(users)));
    const outcomes = [users.execute(task), users.execute(task)];
    calls[1].resolve('new');
    await settled();
    calls[0].resolve('old');
    assert.deepEqual(await Promise.all(outcomes), [
      { success: false },
      { success: true, data: 'new' },
    ]);
    assert.deepEqual(seen, [
      ['none', false, null],
      ['none', true, null],
      ['new', false, null],
    ]);
  });

  it('keeps its data through an error, and clears the error on refetch', async () => {
    const users = asyncState(null);
    const error = new Error('offline');
    const answers = [
      () => 'first',
      () => {
        throw error;
      },
      () => 'third',
    ];
    await users.execute(() => answers.shift()());
    assert.deepEqual(
      [await users.refetch(), view(users)],
      [{ success: false, error }, ['first', false, error]],
    );
    await users.refetch();
    assert.deepEqual(view(users), ['third', false, null]);
  });

  it('takes an abort for no error, and resets', async () => {
    const users = asyncState('none');
    const { calls, task } = manualTask();
    await users.execute(() => 'some');
    const outcome = users.execute(task);
    users.abort();
    assert.deepEqual(
      [await outcome, calls[0].signal.aborted, view(users)],
      [{ success: false }, true, ['some', false, null]],
    );
    users.refetch();
    users.reset();
    calls[1].resolve('late');
    await settled();
    assert.deepEqual(view(users), ['none', false, null]);
  });
});

describe('resource and suspense', () => {
  const views = {
    pending: (previous) => `pending ${previous}`,
    ready: (data) => `ready ${data}`,
    error: (error) => `error ${error}`,
  };

  it('fetches again when what it read changes, and stops with its scope', async () => {
    const id = signal(1);
    const { calls, task } = manualTask(() => id.value);
    const seen = [];
    let user;
    const dispose = scope(() => {
      const shown = suspense((user = resource(task)), views);
      effect(() => seen.push(shown.value));
    });
    id.value = 2;
    calls[1].resolve('two');
    calls[0].resolve('one');
    await settled();
    const outcome = user.refetch();
    calls[2].reject('offline');
    assert.deepEqual(await outcome, { success: false, error: 'offline' });
    id.value = 3;
    dispose();
    id.value = 4;
    assert.deepEqual(seen, [
      'pending undefined',
      'ready two',
      'pending two',
      'error offline',
      'pending two',
    ]);
    assert.deepEqual(
      [calls.map(({ input }) => input), calls[3].signal.aborted, user.loading],
      [[1, 2, 2, 3], true, false],
    );
  });

  it('keeps the old view without pending, and throws without error', async () => {
    const { calls, task } = manualTask();
    const user = resource(task);
    const shown = suspense(user, { ready: views.ready });
    assert.equal(shown.value, undefined);
    calls[0].resolve('one');
    await settled();
    user.refetch();
    assert.equal(shown.value, 'ready one');
    calls[1].reject(new Error('offline'));
    await settled();
    assert.throws(() => shown.value, /offline/);
  });
});

describe('async state among other effects', () => {
  it('finishes its work although an effect that shows it throws', async (test) => {
    const logged = test.mock.method(console, 'error', () => {});
    const search = asyncState();
    effect(() => assert.ok(!search.loading && !search.data));
    assert.deepEqual(await search.execute(() => 'found'), { success: true, data: 'found' });
    assert.deepEqual([search.loading, search.data, logged.mock.callCount()], [false, 'found', 2]);
  });

  it('does not start a task that an effect aborts at once', async () => {
    const search = asyncState();
    effect(() => search.loading && search.abort());
    let calls = 0;
    assert.deepEqual([await search.execute(() => calls++), calls], [{ success: false }, 0]);
  });

  it('is not shown as ready before there is an answer, even one of undefined', async () => {
    const user = resource(() => new Promise(() => {}));
    user.dispose();
    assert.equal(suspense(user, { ready: ({ name }) => name }).value, undefined);

    const saving = asyncState();
    const view = suspense(saving, { ready: () => 'Saved' });
    const seen = [view.value];
    await saving.execute(() => {});
    seen.push(view.value);
    saving.reset();
    assert.deepEqual([...seen, view.value], [undefined, 'Saved', undefined]);
  });
});
