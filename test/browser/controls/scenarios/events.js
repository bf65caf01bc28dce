import { scenario } from '../../../../src/testing/scenario.ts';

export const events = [
  scenario('steps by the arrow keys', ['number', 'press'], async function* (stage) {
    (await stage.mount(stage.field('step=2 max=5', { isPreset: true }))).focus();
    const events = stage.record('input change');
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowDown', 'Enter', 'Tab']) {
      await stage.press(key);
      yield [stage.data(), events()];
    }
  }),
];
