import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  batch,
  collection,
  computed,
  effect,
  filteredCollection,
  isReactive,
  notify,
  pause,
  resume,
  signal,
  snapshot,
  state,
  store,
  toRaw,
  watch,
} from 'tagwright/signals';

/** The values that `read` has given, one for each run of an effect. */
function record(read) {
  const seen = [];
  effect(() => void seen.push(read()));
  return seen;
}

describe('state', () => {
  it('behaves as plain data does, and its readers keep up, under random operations', () => {
    const key = fc.constantFrom('a', 'b', 'c');
    const small = fc.nat(4);
    const value = fc.oneof(
      small,
      fc.constantFrom(
        undefined,
        null,
        NaN,
        'x',
        [],
        [1, 2],
        { a: 1 },
        { b: [{}] },
        new Map([['a', {}]]),
        new Set([1]),
      ),
    );
    const operations = [
      [
        (target) => Array.isArray(target),
        [
          (list, v) => list.push(v),
          (list) => list.pop(),
          (list) => list.shift(),
          (list, v) => list.unshift(v),
          (list, v, _, n) => list.splice(n % 3, n >> 1, v),
          (list) => list.reverse(),
          (list) => list.sort(() => -1),
          (list, v, _, n) => (list[n] = v),
          (list, _v, _k, n) => (list.length = n),
          (list, _v, _k, n) => delete list[n],
          (list, _v, _k, n) => list.fill(n, 1),
          (list) => list.copyWithin(0, 1),
          (list) => list.indexOf(list.at(-1)),
        ],
      ],
      [
        (target) => target instanceof Map,
        [(map, v, k) => map.set(k, v), (map, _, k) => map.delete(k), (map) => map.clear()],
      ],
      [
        (target) => target instanceof Set,
        [(set, v) => set.add(v), (set, _v, _k, n) => set.delete(n), (set) => set.clear()],
      ],
      [
        () => true,
        [
          (object, v, k) => (object[k] = v),
          (object, _, k) => delete object[k],
          (object, v) => Object.assign(object, { a: v, b: 1 }),
          (object, _, k) => Array.isArray(object[k]) && (object[k] = object[k].filter(Boolean)),
          (object, _, k) => (object.c = object[k]),
        ],
      ],
    ];
    const childrenOf = (data) =>
      data instanceof Map || data instanceof Set ? [...data.values()] : Object.values(data);
    const descend = (data, turns) =>
      turns.reduce((at, turn) => {
        const containers = childrenOf(at).filter((child) => Object(child) === child);
        return containers[turn % containers.length] ?? at;
      }, data);
    const describeAll = (data) => {
      if (Object(data) !== data) return String(data);
      const entries =
        data instanceof Map || data instanceof Set ? [...data.entries()] : Object.entries(data);
      return `${data.size ?? data.length}{${entries.map((entry) => entry.map(describeAll).join(':'))}}`;
    };
    const readers = [
      describeAll,
      (data) => describeAll(data.a[1]),
      (data) => 'c' in data,
      (data) => data.a.length,
      (data) => data.b.has(1),
      (data) => describeAll(data.b.get('a')),
    ];
    const attempt = (read, data) => {
      try {
        return read(data);
      } catch {
        return 'throws';
      }
    };

    const step = fc.tuple(fc.array(small, { maxLength: 3 }), fc.nat(), value, key, small);
    const property = fc.property(
      fc.array(fc.array(step, { maxLength: 3 }), { size: 'medium' }),
      (batches) => {
        const start = () => ({ a: [1, { a: 2 }], b: new Map([['a', new Set()]]) });
        const [plain, reactive] = [start(), state(start())];
        const seen = readers.map((read) => record(() => attempt(read, reactive)));
        for (const steps of batches) {
          const runs = seen[0].length;
          batch(() => {
            for (const [turns, choice, value, ...rest] of steps) {
              const [expected, actual] = [plain, reactive].map((root) => {
                const target = descend(root, turns);
                const [, choices] = operations.find(([fits]) => fits(target));
                return describeAll(
                  choices[choice % choices.length](target, structuredClone(value), ...rest),
                );
              });
              assert.equal(actual, expected);
            }
          });
          assert.deepEqual(snapshot(reactive), structuredClone(plain));
          assert.deepEqual(
            seen.map((values) => values.at(-1)),
            readers.map((read) => attempt(read, plain)),
          );
          assert.ok(seen[0].length <= runs + 1);
        }
      },
    );
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  it('wakes only the readers of what changed, once for each array method', () => {
    const data = state({
      user: { name: 'Ada', age: 1 },
      list: [3, 1, 2],
      map: new Map([['a', 1]]),
    });
    const seen = [
      () => data.user.name,
      () => Object.keys(data.user).length,
      () => data.list.join(),
      () => data.map.get('a'),
      () => data.map.size,
    ].map(record);
    data.user.age++;
    data.user.name = 'Ada';
    data.list.sort();
    data.map.set('b', 1).set('b', 2);
    batch(() => {
      data.user.name = 'Bo';
      data.user.name = 'Ada';
    });
    assert.deepEqual(seen, [['Ada'], [2], ['3,1,2', '1,2,3'], [1], [1, 2]]);
  });

  it('does not make an effect depend on a list that it only pushes to', () => {
    const [log, count] = [state([]), signal(0)];
    effect(() => log.push(count.value));
    effect(() => log.push(-count.value));
    count.value = 1;
    assert.deepEqual(toRaw(log), [0, -0, 1, -1]);
  });

  it('has one proxy for each object, and finds an item by either', () => {
    const item = { id: 1 };
    const data = state({ list: [item], set: new Set([item]), map: new Map([[item, 1]]) });
    const proxy = data.list[0];
    assert.deepEqual(
      [
        proxy === state(item),
        state(proxy) === proxy,
        toRaw(proxy) === item,
        isReactive(proxy),
        isReactive(item),
      ],
      [true, true, true, true, false],
    );
    for (const each of [item, proxy])
      assert.deepEqual(
        [data.list.indexOf(each), data.set.has(each), data.map.get(each)],
        [0, true, 1],
      );
  });

  it('caches its getters, and batches its setters', () => {
    let runs = 0;
    const data = state({
      first: 'A',
      last: 'B',
      get name() {
        runs++;
        return `${this.first} ${this.last}`;
      },
      set name(name) {
        [this.first, this.last] = name.split(' ');
      },
    });
    const seen = record(() => data.name);
    data.name = 'C D';
    assert.deepEqual([seen, data.name, runs], [['A B', 'C D'], 'C D', 2]);
  });

  it('leaves instances and frozen objects whole, and refuses to be one', () => {
    const [date, frozen] = [new Date(0), Object.freeze({ inner: {} })];
    const data = state({ date, frozen });
    assert.deepEqual([data.date === date, data.frozen === frozen], [true, true]);
    for (const value of [date, frozen, 5]) assert.throws(() => state(value), /signal\(\)/);
  });
});

describe('computed(state, definitions) and store', () => {
  it('adds cached getters that can build on each other', () => {
    const cart = computed(state({ prices: [2] }), {
      sum: ({ prices }) => prices.reduce((a, b) => a + b, 0),
      view() {
        return { sum: this.sum };
      },
    });
    const seen = record(() => cart.view.sum);
    cart.prices.push(3);
    assert.deepEqual([seen, cart.view === cart.view], [[2, 5], true]);
    assert.throws(() => computed(cart, { prices: () => 0 }), /"prices"/);
    assert.throws(() => computed({}, {}), /state/);
  });

  it('makes one change of each action, on which a calling effect does not depend', () => {
    const bank = store(
      { a: 10, b: 0 },
      {
        getters: { total: ({ a, b }) => a + b },
        actions: {
          move(accounts, amount) {
            accounts.a -= amount;
            this.b += amount;
            return this.total;
          },
        },
      },
    );
    const seen = record(() => [bank.a, bank.b].join());
    const { move } = bank;
    assert.deepEqual(
      record(() => move(1)),
      [10],
    );
    move(2);
    assert.deepEqual(
      [seen, Object.keys(bank)],
      [
        ['10,0', '9,1', '7,3'],
        ['a', 'b', 'total'],
      ],
    );
  });
});

describe('watch', () => {
  it('gives new and old values of a signal or a function, only on a change', () => {
    const [count, other] = [signal(1), signal(0)];
    const seen = [];
    const stop = watch(count, (value, old) => seen.push([value, old, other.value]));
    watch(
      () => count.value > 2,
      (...values) => seen.push(values),
    );
    count.value = 2;
    other.value = 1;
    stop();
    count.value = 3;
    assert.deepEqual(seen, [
      [2, 1, 0],
      [true, false],
    ]);
  });

  it('watches a state by key or whole, at any depth', () => {
    const data = state({ name: 'a', tags: [], other: 0 });
    const seen = [];
    const note = (value, old) => seen.push(JSON.stringify([value, old]));
    const stop = watch(data, { name: note, tags: note });
    data.name = 'b';
    data.tags.push('x');
    data.other++;
    stop();
    watch(data.tags, note);
    data.tags[0] = 'y';
    assert.deepEqual(seen, ['["b","a"]', '[["x"],[]]', '[["y"],["x"]]']);
    assert.throws(() => watch({}, note), /takes a signal/);
  });
});

describe('notify, pause and resume', () => {
  it('announce a change that went unnoticed, also to a computed that nothing watches', async () => {
    const [list, data] = [signal([]), state({ a: 1, b: 1 })];
    const length = computed(() => list.value.length);
    const seen = [() => data.a, () => data.b].map(record);
    assert.equal(length.value, 0);
    await null;
    list.value.push(1);
    notify(list);
    Object.assign(toRaw(data), { a: 2, b: 2 });
    notify(data, 'a');
    assert.deepEqual([length.value, seen], [1, [[1, 2], [1]]]);
    notify(data);
    data.b = 1;
    assert.deepEqual(seen[1], [1, 2, 1]);
  });

  it('hold effects back across an await, and nest', async () => {
    const data = state({ count: 0 });
    const seen = record(() => data.count);
    pause();
    pause();
    data.count++;
    await null;
    resume();
    data.count++;
    assert.deepEqual(seen, [0]);
    resume();
    resume();
    data.count++;
    assert.deepEqual(seen, [0, 2, 3]);
  });
});

describe('collection', () => {
  it('adds, updates, removes and clears, by item or by test', () => {
    const [milk, tea] = [
      { name: 'milk', qty: 1 },
      { name: 'tea', qty: 1 },
    ];
    const list = collection([milk]);
    const seen = record(() => list.value.map(({ name, qty }) => name + qty).join());
    list.add(tea, { name: 'jam', qty: 5 });
    assert.equal(
      list.update(
        ({ qty }) => qty === 1,
        (item) => void item.qty++,
      ),
      2,
    );
    list.update(tea, { qty: 9 });
    assert.deepEqual(
      [list.remove(milk), list.remove(({ qty }) => qty > 50), list.length, [...list].length],
      [1, 0, 2, 2],
    );
    list.clear();
    assert.deepEqual(seen, [
      'milk1',
      'milk1,tea1,jam5',
      'milk2,tea2,jam5',
      'milk2,tea9,jam5',
      'tea9,jam5',
      '',
    ]);
  });

  it('has a live view, which changes only when its members do', () => {
    const [numbers, least] = [collection([1, 5]), signal(3)];
    const large = filteredCollection(numbers, (number) => number >= least.value);
    const seen = record(() => large.value.join());
    numbers.add(2);
    numbers.update(1, 7);
    least.value = 6;
    assert.deepEqual([seen, large.length], [['5', '7,5', '7'], 1]);
  });
});

describe('collection.update with a function', () => {
  it('does not merge what a change in place happens to return', () => {
    const list = collection([{ id: 1, tags: ['b', 'a'] }]);
    const all = () => true;
    list.update(all, (item) => (item.owner = { id: 7 }));
    list.update(all, (item) => item.tags.sort());
    list.update(all, (item) => ({ next: item.id + 1 }));
    assert.deepEqual(toRaw(list.value[0]), { id: 1, tags: ['a', 'b'], owner: { id: 7 }, next: 2 });
  });
});

describe('data that holds parts of a state', () => {
  it('is left as it was given, so that writes through it are noticed', () => {
    const data = state({ todos: [{ isDone: false }], open: [] });
    const isDone = computed(() => data.todos[0].isDone);
    assert.equal(isDone.value, false);
    const open = data.todos.filter((todo) => !todo.isDone);
    data.open = open;
    open[0].isDone = true;
    assert.equal(isDone.value, true);

    const copy = structuredClone(snapshot(data));
    assert.deepEqual(copy, { todos: [{ isDone: true }], open: [{ isDone: true }] });
  });

  it('has each of them once in a Set or a Map, raw or not', () => {
    const item = state({});
    const { chosen, notes } = state({ chosen: new Set([item]), notes: new Map([[item, 'a']]) });
    const seen = [];
    effect(() => seen.push([chosen.has(item), ...notes.values()].join()));
    chosen.add(toRaw(item));
    notes.set(toRaw(item), 'b');
    chosen.delete(item);
    notes.clear();
    assert.deepEqual(seen, ['true,a', 'true,b', 'false,b', 'false']);
  });
});

describe('watch, between changes', () => {
  it('hears a notify() of its signal', () => {
    const list = signal([]);
    const lengths = [];
    watch(list, ({ length }) => lengths.push(length));
    list.value.push('a');
    notify(list);
    assert.deepEqual(lengths, [1]);
  });

  it('keeps the effects of its callback until the next call', () => {
    const [count, other] = [signal(0), signal('a')];
    const seen = [];
    watch(
      () => count.value > 0,
      () => effect(() => seen.push(other.value)),
    );
    count.value = 1;
    count.value = 2;
    other.value = 'b';
    assert.deepEqual(seen, ['a', 'b']);
  });
});

describe('a signal in a string or in JSON', () => {
  it('stands for its value, and is followed', () => {
    const size = signal(1);
    const text = computed(() => `${size} ${JSON.stringify({ size })}`);
    assert.equal(text.value, '1 {"size":1}');
    size.value = 2;
    assert.equal(text.value, '2 {"size":2}');
  });
});
