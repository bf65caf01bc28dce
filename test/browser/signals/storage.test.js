import { expect } from '@open-wc/testing';
import {
  autoSave,
  batch,
  effect,
  isStorageAvailable,
  reactiveStorage,
  scope,
  signal,
  state,
  store,
  toRaw,
  watchStorage,
} from 'tagwright/signals';
import { uncaughtErrors } from '../support/errors.js';
import { holdTimers } from '../support/time.js';

const savers = [];
const problems = [];
const onError = ({ reason }) => problems.push(reason);
const saved = (source, options) =>
  savers[savers.push(autoSave(source, 'key', { onError, ...options })) - 1];
const stored = () => JSON.parse(localStorage.getItem('key'))?.data;
const envelope = (data, more) =>
  JSON.stringify({ tagwright: 1, version: 1, savedAt: 0, data, ...more });

let clock;
afterEach(() => clock?.restore());

/** What a write in another tab looks like from this one. */
function writeElsewhere(key, text) {
  localStorage.setItem(key, text);
  dispatchEvent(new StorageEvent('storage', { key, storageArea: localStorage }));
}

const blocked = new Proxy(
  {},
  {
    get: () => () => {
      throw new DOMException('Denied', 'SecurityError');
    },
  },
);

beforeEach(() => {
  for (const saver of savers.splice(0)) saver.stop();
  problems.length = 0;
  localStorage.clear();
  sessionStorage.clear();
});

describe('autoSave', () => {
  const everything = () => ({
    text: 'é',
    list: [1, null, true, undefined, NaN],
    big: 9007199254740993n,
    day: new Date('2025-03-01T12:00:00Z'),
    byId: new Map([[1, { tags: new Set(['a']) }]]),
    price: { $: 5 },
  });

  it('opens format 1 whole, and writes it the same', async () => {
    const text = await (
      await fetch(new URL('fixtures/stored-format-1.json', import.meta.url))
    ).text();
    localStorage.setItem('key', text);
    const data = state({});
    saved(data).save();
    expect(toRaw(data)).to.eql(everything());
    expect(stored()).to.eql(JSON.parse(text).data);
  });

  it('writes nothing until a change, and then deep ones too, without getters or actions', () => {
    const cart = store(
      { items: [{ qty: 1 }] },
      { getters: { count: ({ items }) => items.length }, actions: { noop() {} } },
    );
    const saver = saved(cart);
    expect([saver.exists(), saver.info()]).to.eql([false, undefined]);
    cart.items[0].qty = 2;
    expect(stored()).to.eql({ items: [{ qty: 2 }] });
    expect(saver.info()).to.include({ version: 1, size: localStorage.getItem('key').length });
  });

  it('keeps the default of a key that is new, and works on signals, lists and session storage', () => {
    localStorage.setItem('key', envelope({ a: 2 }));
    const data = state({ a: 1, added: true });
    saved(data);
    expect(toRaw(data)).to.eql({ a: 2, added: true });

    const list = state([1, 2, 3]);
    saved(list, { storage: 'session' });
    list.pop();
    const [copy, box] = [state([9, 9, 9, 9]), signal()];
    for (const source of [copy, box]) saved(source, { storage: sessionStorage });
    expect([toRaw(copy), box.value]).to.eql([
      [1, 2],
      [1, 2],
    ]);
  });

  it('debounces, and flushes on pagehide, on stop and with its scope', async () => {
    const data = state({ a: 0 });
    let saver;
    const dispose = scope(() => (saver = saved(data, { debounce: 300 })));
    clock = holdTimers();
    data.a = 1;
    await clock.pass(299);
    expect(stored()).to.be.undefined;
    await clock.pass(1);
    expect(stored().a).to.equal(1);
    for (const flush of [() => dispatchEvent(new Event('pagehide')), dispose]) {
      data.a++;
      flush();
      expect(stored().a).to.equal(data.a);
    }
    data.a = 9;
    await clock.pass(300);
    expect(stored().a).to.equal(3);
    saver.start();
    expect(stored().a).to.equal(9);
  });

  it('stays cleared until the next change', () => {
    const data = state({ a: 0 });
    const saver = saved(data, { debounce: 1000 });
    data.a = 1;
    saver.clear();
    dispatchEvent(new Event('pagehide'));
    expect(saver.exists()).to.be.false;
    data.a = 2;
    saver.stop();
    expect(stored()).to.eql({ a: 2 });
  });

  it("takes another tab's write without writing it back, and keeps its own unsaved keys", () => {
    const data = state({ mine: 0, theirs: { n: 0 }, gone: 0, same: { n: 1 } });
    const { same } = data;
    const saver = saved(data, { debounce: 1000 });
    const text = envelope({ mine: 0, theirs: { n: 1 }, same: { n: 1 } });
    writeElsewhere('key', text);
    dispatchEvent(new Event('pagehide'));
    expect([toRaw(data), localStorage.getItem('key'), data.same === same]).to.eql([
      JSON.parse(text).data,
      text,
      true,
    ]);

    data.mine = 5;
    writeElsewhere('key', envelope({ mine: 0, theirs: { n: 2 }, same: { n: 1 } }));
    saver.stop();
    expect(stored()).to.eql({ mine: 5, theirs: { n: 2 }, same: { n: 1 } });
  });

  it('migrates older data, and drops expired data', () => {
    localStorage.setItem('key', envelope({ name: 'A B' }));
    const data = state({ names: [] });
    const saver = saved(data, {
      version: 2,
      expires: 5000,
      migrate: ({ name }, from) => ({ names: [...name.split(' '), from] }),
    });
    saver.save();
    const { version, savedAt, expiresAt } = saver.info();
    expect([stored(), version, expiresAt - savedAt]).to.eql([{ names: ['A', 'B', 1] }, 2, 5000]);

    localStorage.setItem('key', envelope({ names: ['old'] }, { version: 2, expiresAt: 1 }));
    expect([saver.load(), localStorage.getItem('key'), problems]).to.eql([false, null, []]);
  });

  const unreadable = [
    ['corrupt', '{"tagwright":1,'],
    ['corrupt', '{"a":1}'],
    ['corrupt', envelope([1], { version: 2 })],
    ['corrupt', envelope({ a: { $: ['what'] } }, { version: 2 })],
    ['newer', envelope({ a: 1 }, { version: 3 })],
    ['newer', envelope({ a: 1 }, { tagwright: 2 })],
    ['older', envelope({ a: 1 })],
    ['older', envelope({ a: 1 }), () => JSON.parse('a migration that throws')],
  ];
  for (const [reason, text, migrate] of unreadable) {
    it(`reports ${text} as ${reason} once, and leaves it until it is cleared`, () => {
      localStorage.setItem('key', text);
      const data = state({ a: 0 });
      const saver = saved(data, { version: 2, migrate });
      data.a++;
      expect([saver.save(), saver.exists(), problems, localStorage.getItem('key'), data.a]).to.eql([
        false,
        true,
        [reason],
        text,
        1,
      ]);
      saver.clear();
      data.a++;
      expect(stored()).to.eql({ a: 2 });
    });
  }

  it('reports full storage and what cannot be stored, and keeps the last good data', () => {
    const data = state({ a: 0 });
    saved(data);
    for (const value of ['good', 'x'.repeat(6_000_000), new URL('https://example.org'), data])
      data.a = value;
    expect([problems, stored()]).to.eql([['full', 'unsupported', 'unsupported'], { a: 'good' }]);
    data.a = 1;
    expect(stored()).to.eql({ a: 1 });
  });

  it('reports blocked storage, and leaves the state working', () => {
    const data = state({ a: 0 });
    saved(data, { storage: blocked });
    data.a++;
    expect([problems, data.a]).to.eql([['unavailable'], 1]);
  });

  it('lets no stored key reach a prototype', () => {
    localStorage.setItem('key', '{"tagwright":1,"version":1,"data":{"__proto__":{"polluted":1}}}');
    const data = state({});
    saved(data);
    expect([data.polluted, {}.polluted]).to.eql([undefined, undefined]);
  });
});

describe('autoSave beside other writers', () => {
  it('keeps what another tab saved without its hearing of it, or while it was stopped', () => {
    const data = state({ mine: 0, theirs: 0 });
    const saver = saved(data);
    localStorage.setItem('key', envelope({ mine: 0, theirs: 1 }));
    saver.info();
    data.mine = 1;
    expect(stored()).to.eql({ mine: 1, theirs: 1 });
    saver.stop();
    writeElsewhere('key', envelope({ mine: 1, theirs: 2 }));
    data.mine = 2;
    saver.start();
    expect([stored(), data.theirs]).to.eql([{ mine: 2, theirs: 2 }, 2]);
  });

  it('keeps an unsaved change to a signal', () => {
    const text = signal('');
    const saver = saved(text, { debounce: 1000 });
    text.value = 'being typed';
    writeElsewhere('key', envelope('older'));
    saver.stop();
    expect([text.value, stored()]).to.eql(['being typed', 'being typed']);
  });

  it('keeps a new key that a tab with an older program has never had', () => {
    localStorage.setItem('key', envelope({ a: 1 }));
    const data = state({ a: 0, added: [] });
    saved(data);
    writeElsewhere('key', envelope({ a: 2 }));
    expect(toRaw(data)).to.eql({ a: 2, added: [] });
  });

  it('keeps two savers of one key in step', () => {
    const [first, second] = [state({ a: 0, b: 0, gone: 0 }), state({ a: 0, b: 0, gone: 0 })];
    for (const data of [first, second]) saved(data);
    batch(() => {
      first.a = 1;
      second.b = 1;
      delete second.gone;
    });
    for (const value of [2, 1]) second.a = value;
    expect([toRaw(first), toRaw(second), stored()]).to.eql(Array(3).fill({ a: 1, b: 1 }));
  });

  it('goes on after a listener has thrown', async () => {
    const data = state({ a: 0 });
    saved(data);
    const stop = watchStorage('key', () => JSON.parse('a listener that throws'));
    expect(await uncaughtErrors(() => (data.a = 1)).finally(stop)).to.have.length(1);
    writeElsewhere('key', envelope({ a: 2 }));
    expect(data.a).to.equal(2);
  });

  it('reports a problem once, however often it is asked about', () => {
    localStorage.setItem('key', '{');
    const saver = saved(state({}));
    expect([saver.exists(), saver.exists(), problems]).to.eql([true, true, ['corrupt']]);
  });
});

describe('reactiveStorage', () => {
  it('keeps for ever what never expires, and does not list what has expired', () => {
    const storage = reactiveStorage('local', 'app');
    storage.set('lasting', 1, { expires: Infinity });
    storage.set('gone', 1, { expires: 0 });
    expect([storage.keys(), storage.get('lasting')]).to.eql([['lasting'], 1]);
  });

  it("clears no other script's keys when it has no namespace", () => {
    localStorage.setItem('token', 'not ours');
    const storage = reactiveStorage();
    storage.set('a', 1);
    storage.clear();
    expect({ ...localStorage }).to.eql({ token: 'not ours' });
  });

  it('is reactive key by key, across instances and tabs, within its namespace', () => {
    const [first, second, other] = ['app', 'app', 'other'].map((name) =>
      reactiveStorage('local', name),
    );
    const seen = [];
    const stop = effect(() => seen.push(first.get('a')));
    second.set('b', 1);
    other.set('a', 'theirs');
    second.set('a', new Set([1]));
    writeElsewhere('app:a', envelope(2));
    expect(first.keys()).to.have.members(['a', 'b']);
    first.clear();
    stop();
    expect([seen, first.has('b'), other.get('a')]).to.eql([
      [undefined, new Set([1]), 2, undefined],
      false,
      'theirs',
    ]);
  });

  it('reports what it cannot read or reach, and overwrites nothing', () => {
    localStorage.setItem('a', 'not ours');
    const storage = reactiveStorage('local', '', { onError });
    expect([storage.get('a'), storage.set('a', 1), localStorage.getItem('a')]).to.eql([
      undefined,
      false,
      'not ours',
    ]);
    expect(reactiveStorage(blocked, '', { onError }).set('a', 1)).to.be.false;
    expect(problems).to.eql(['corrupt', 'unavailable']);
  });
});

describe('watchStorage', () => {
  it('gives new and old values, whoever wrote them, until it is disposed of', () => {
    const seen = [];
    const stop = watchStorage('key', (value, old) => seen.push([value, old]));
    reactiveStorage().set('key', new Date(0));
    reactiveStorage('session').set('key', 'elsewhere');
    writeElsewhere('key', 'plain text');
    writeElsewhere('another', '1');
    reactiveStorage().remove('key');
    stop();
    writeElsewhere('key', '1');
    expect(seen).to.eql([
      [new Date(0), undefined],
      ['plain text', new Date(0)],
      [undefined, 'plain text'],
    ]);
  });
});

describe('isStorageAvailable', () => {
  it('tells usable storage from blocked, and leaves nothing behind', () => {
    expect([
      ...['local', 'sessionStorage', blocked].map(isStorageAvailable),
      localStorage.length,
    ]).to.eql([true, true, false, 0]);
  });
});
