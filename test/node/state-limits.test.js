import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate as settled } from 'node:timers/promises';
import { collection, computed, effect, signal, state, watch } from 'tagwright/signals';

const MANY = 100_000;

function linkedList(length) {
  const tail = { value: 0 };
  let head = tail;
  for (let count = 1; count < length; count++) head = { next: head };
  return { head, tail };
}

describe('computeds that nothing watched for a while', () => {
  it('wake as a long chain, and compute only after a change', async () => {
    const first = signal(0);
    let last = first;
    let runs = 0;
    for (let count = 0; count < MANY; count++) {
      const previous = last;
      last = computed(() => (runs++, previous.value + 1));
      last.peek();
    }
    await settled();
    assert.deepEqual([last.value, runs], [MANY, MANY]);
    await settled();
    first.value = 1;
    assert.deepEqual([last.value, runs], [MANY + 1, 2 * MANY]);
  });

  it('leave a branch alone that is no longer taken, and follow it again later', async () => {
    const user = signal({ name: 'Ada' });
    let runs = 0;
    const name = computed(() => (runs++, user.value.name));
    const isKnown = computed(() => user.value !== null);
    const label = computed(() => (isKnown.value ? name.value : 'Guest'));
    label.peek();
    await settled();
    user.value = null;
    const seen = [];
    effect(() => seen.push(label.value));
    await settled();
    user.value = { name: 'Bo' };
    assert.deepEqual([seen, runs], [['Guest', 'Bo'], 2]);
  });
});

describe('a large state', () => {
  it('may be deep, and watched to its end', () => {
    const { head, tail } = linkedList(MANY / 4);
    const data = state({ head });
    let calls = 0;
    watch(data, () => calls++);
    state(tail).value++;
    assert.equal(calls, 1);
  });

  it('does not look through the data that it is given', () => {
    let visits = 0;
    const shared = new Proxy({}, { ownKeys: () => (visits++, []) });
    const list = state([]);
    for (let id = 0; id < 100; id++) list.push({ id, shared });
    assert.equal(visits, 0);
  });

  it('empties a sparse array without visiting its holes', () => {
    const byId = state([]);
    byId[4_000_000_000] = 'last';
    const seen = [];
    effect(() => seen.push(byId[4_000_000_000]));
    byId.length = 0;
    assert.deepEqual(seen, ['last', undefined]);
  });

  it('counts a collection without copying it', () => {
    const list = collection();
    while (list.length < MANY) list.add(list.length);
    assert.equal(list.value.at(-1), MANY - 1);
  });
});

describe('a long chain of effects', () => {
  it('is no cycle to an effect that looks on', () => {
    const steps = Array.from({ length: 500 }, () => signal(0));
    let total;
    effect(() => (total = steps.reduce((sum, step) => sum + step.value, 0)));
    steps.slice(1).forEach((step, index) => effect(() => (step.value = steps[index].value)));
    steps[0].value = 1;
    assert.equal(total, 500);
  });
});
