import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { afterEach, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { DevTools, batch, computed, effect, signal, state, trackState } from 'tagwright/signals';

const summary = () =>
  DevTools.history.map(({ name, path, old, value, effects }) => [name, path, old, value, effects]);

describe('DevTools', () => {
  afterEach(() => DevTools.disable());

  it('gives each change with its path, and the effects that it ran', () => {
    const [cart, theme] = [
      state({ items: [{ qty: 1 }], tags: new Map(), total: 1 }),
      signal('light'),
    ];
    trackState(cart, 'cart');
    trackState(theme, 'theme');
    const isMany = computed(() => cart.items[0].qty > 2);
    effect(function sumUp() {
      cart.total = cart.items[0].qty;
    });
    effect(function warn() {
      return [isMany.value, theme.value];
    });
    cart.tags.set('unrecorded', 0);

    DevTools.enable();
    cart.items[0].qty = 2;
    batch(() => cart.tags.set('gift', true));
    theme.value = 'dark';
    state({}).untracked = 1;
    assert.deepEqual(summary(), [
      ['cart', 'items.0.qty', 1, 2, ['sumUp']],
      ['cart', 'total', 1, 2, []],
      ['cart', 'tags.gift', undefined, true, []],
      ['theme', '', 'light', 'dark', ['warn']],
    ]);
  });

  it('keeps a bounded history, and stops when told', () => {
    const count = signal(0);
    const stop = DevTools.trackState(count, 'count');
    DevTools.enable();
    while (count.value < 1100) count.value++;
    stop();
    count.value = 0;
    assert.deepEqual([DevTools.history.length, DevTools.history.at(-1).value], [1000, 1100]);
  });
});

describe('a bundle of tagwright/signals', () => {
  const marks = {
    DevTools: 'trackState() takes',
    state: 'state() takes a plain',
    autoSave: 'autoSave() takes',
    asyncState: 'without saying why',
    watch: 'watch() takes',
  };

  function carried(names) {
    const stdin = {
      contents: `export { ${names} } from 'tagwright/signals';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    };
    const [{ text }] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
    return Object.keys(marks).filter((name) => text.includes(marks[name]));
  }

  it('has only the functions that are used', () => {
    assert.deepEqual(carried('signal, computed, effect'), []);
    assert.deepEqual(carried('state, resource'), ['state', 'asyncState']);
    assert.deepEqual(carried('trackState, autoSave, watch'), ['DevTools', 'autoSave', 'watch']);
  });
});
