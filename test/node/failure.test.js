import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  ErrorBoundary,
  collector,
  effect,
  safeEffect,
  safeWatch,
  scope,
  signal,
  state,
} from 'tagwright/signals';

function failOn(value, bad) {
  if (value === bad) throw new Error(`bad ${value}`);
  return value;
}

describe('ErrorBoundary', () => {
  it('catches what its effects throw on later runs, and lets the writer and other effects be', () => {
    const count = signal(0);
    const [errors, seen] = [[], []];
    const boundary = new ErrorBoundary({
      onError: ({ message }) => errors.push(message),
      fallback: () => 'fallback',
    });
    const result = boundary.run(() => {
      scope(() => effect(() => failOn(count.value, 1)));
      return 'content';
    });
    effect(() => seen.push([count.value, boundary.result.value]));
    count.value = 1;
    assert.deepEqual([result, errors, boundary.error.message], ['content', ['bad 1'], 'bad 1']);
    assert.deepEqual(seen.at(-1), [1, 'fallback']);
  });

  it('gives the fallback when run itself throws, and leaves nothing of that run behind', () => {
    const count = signal(0);
    let runs = 0;
    const boundary = new ErrorBoundary({ onError() {}, fallback: ({ message }) => message });
    const result = boundary.run(() => {
      effect(() => (runs += 1 + count.value));
      failOn(0, 0);
    });
    count.value++;
    assert.deepEqual([result, runs], ['bad 0', 1]);
  });

  it('retries only what failed, without doubling its effects, until it is disposed of', () => {
    const count = signal(1);
    const log = [];
    const boundary = new ErrorBoundary({ onError() {} });
    boundary.run(() => effect(() => log.push(`sound ${count.value}`)));
    boundary.run(() => effect(() => log.push(`frail ${failOn(count.value, 1)}`)));
    count.value = 2;
    boundary.retry();
    assert.equal(boundary.error, undefined);
    count.value = 3;
    boundary.dispose();
    count.value = 4;
    assert.deepEqual(log, ['sound 1', 'sound 2', 'frail 2', 'frail 2', 'sound 3', 'frail 3']);
  });

  it('passes on what its onError throws, and catches clean-ups and rejections', async () => {
    const errors = [];
    const outer = new ErrorBoundary({
      onError: ({ message }) => errors.push(message),
      fallback: () => 'fallback',
    });
    outer.run(() =>
      new ErrorBoundary({ onError: () => failOn('handler', 'handler') }).run(() => failOn(0, 0)),
    );
    outer.run(() => effect(() => () => failOn('clean-up', 'clean-up'))());
    assert.equal(await outer.run(async () => failOn('later', 'later')), 'fallback');
    assert.deepEqual(errors, ['bad handler', 'bad clean-up', 'bad later']);
  });
});

describe('safeEffect and safeWatch', () => {
  it('report errors, first runs included, and go on', () => {
    const data = state({ count: 0 });
    const [errors, seen] = [[], []];
    const options = { onError: ({ message }) => errors.push(message) };
    const stops = [
      safeEffect(() => seen.push(failOn(data.count, 0)), options),
      safeWatch(data, { count: (value, old) => seen.push([failOn(value, 1), old]) }, options),
    ];
    data.count++;
    data.count++;
    for (const stop of stops) stop();
    data.count++;
    assert.deepEqual(
      [errors, seen],
      [
        ['bad 0', 'bad 1'],
        [1, 2, [2, 1]],
      ],
    );
  });
});

describe('clean-ups', () => {
  it('of a collector run once, all of them, with size unchanged until the end', (test) => {
    const logged = test.mock.method(console, 'error', () => {});
    const cleanups = collector();
    const seen = [];
    const note = () => seen.push(cleanups.size);
    assert.equal(
      cleanups
        .add(note)
        .add(null)
        .add('text')
        .add(() => failOn(0, 0))
        .add(note)
        .add(cleanups.cleanup),
      cleanups,
    );
    assert.deepEqual([cleanups.size, cleanups.disposed], [4, false]);
    cleanups.cleanup();
    cleanups.cleanup();
    cleanups.add(note);
    assert.deepEqual(
      [seen, cleanups.size, cleanups.disposed, logged.mock.callCount()],
      [[4, 4, 0], 0, true, 1],
    );
    assert.throws(() => (cleanups.size = 1), TypeError);
  });

  it('of a scope can be added with collect, then or later', () => {
    const log = [];
    let collectLater;
    const dispose = scope((collect) => {
      collect(() => log.push('collected'));
      collect(undefined);
      effect(() => () => log.push('effect'));
      collectLater = collect;
    });
    dispose();
    collectLater(() => log.push('late'));
    assert.deepEqual(log, ['effect', 'collected', 'late']);
  });
});

describe('a boundary that is used in other places than it was made', () => {
  it('ends each run with the effect that started it', () => {
    const boundary = new ErrorBoundary({ onError() {} });
    const [page, count] = [signal(0), signal(0)];
    const seen = [];
    effect(() => {
      const shown = page.value;
      boundary.run(() => effect(() => seen.push([shown, failOn(count.value, 1)])));
    });
    count.value = 1;
    page.value = 1;
    count.value = 2;
    boundary.retry();
    page.value = 2;
    boundary.dispose();
    count.value = 3;
    assert.deepEqual(seen.map(String), ['0,0', '1,2', '1,2', '2,2']);
  });

  it('passes an error on to the boundary that it runs inside', () => {
    const caught = [];
    const outer = new ErrorBoundary({ onError: ({ message }) => caught.push(message) });
    const inner = new ErrorBoundary({ onError: (error) => assert.fail(error) });
    const count = signal(0);
    outer.run(() => inner.run(() => effect(() => failOn(count.value, 1))));
    count.value = 1;
    assert.deepEqual(caught, ['bad 1']);
  });
});

describe('safeWatch', () => {
  it('reports the first value of a source that failed at the start', () => {
    const user = signal(null);
    const seen = [];
    safeWatch(
      () => user.value.name,
      (...values) => seen.push(values),
      { onError() {} },
    );
    user.value = { name: 'Ada' };
    assert.deepEqual(seen, [['Ada', undefined]]);
  });

  it('takes the rejection of an async callback', async () => {
    const count = signal(0);
    const error = await new Promise((onError) => {
      safeWatch(count, async (value) => failOn(value, 1), { onError });
      count.value = 1;
    });
    assert.equal(error.message, 'bad 1');
  });
});
