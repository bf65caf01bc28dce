import { settle } from '../../../../src/testing/page.ts';
import { plainScenario, scenario } from '../../../../src/testing/scenario.ts';
import { isFirefox, isWebKit } from '../../support/browser.js';

const radios = (stage) => [...stage.root.querySelectorAll('[data-item]')];
const focusedRadio = (stage) => radios(stage).indexOf(document.activeElement);

export const ticking = [
  scenario(
    'moves by the arrow keys, past disabled radios',
    ['radio', 'press'],
    async function* (stage) {
      await stage.mount();
      radios(stage)[1].disabled = true;
      stage.control.focus();
      const events = stage.record('click input change');
      for (const key of ['Space', 'ArrowDown', 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'Home']) {
        await stage.press(key);
        yield [key, stage.data(), focusedRadio(stage), events()];
      }
      await stage.press('Control+ArrowDown');
      // WebKit's own move for a shortcut too.
      const after = [stage.data(), focusedRadio(stage), events()];
      yield isWebKit ? stage.pinned(after, [['field=a'], 0, []]) : after;
    },
  ),
  scenario('goes round the ends', ['radio', 'press'], async function* (stage) {
    await stage.mount(stage.field('', { isPreset: true }));
    radios(stage)[2].focus();
    for (const [key, value] of [
      ['ArrowRight', 'a'],
      ['ArrowUp', 'c'],
    ]) {
      await stage.press(key);
      // WebKit's own stop there, against the ARIA pattern.
      yield isWebKit ? stage.pinned(stage.data(), [`field=${value}`]) : stage.data();
    }
  }),
  scenario('takes no second Space', ['radio', 'press'], async function* (stage) {
    (await stage.mount()).focus();
    const events = stage.record('click input change');
    await stage.press('Space');
    yield events();
    await stage.press('Space');
    // Firefox's own is clicked again, which changes nothing.
    yield isFirefox ? stage.pinned(events(), []) : events();
  }),
  plainScenario(
    'mirrors the arrow keys in right-to-left text, and skips what is not shown',
    ['radio', 'press'],
    async function* (stage) {
      await stage.mount(stage.field(), 'dir="rtl"');
      stage.control.focus();
      // WebKit's own are not mirrored.
      const sent = (value) =>
        isWebKit ? stage.pinned(stage.data(), [`field=${value}`]) : stage.data();
      await stage.press('ArrowLeft');
      yield sent('b');
      radios(stage)[2].style.display = 'none';
      await stage.press('ArrowDown');
      yield sent('a');
    },
  ),
  plainScenario(
    'is entered at the chosen radio, or else at the near end',
    ['radio', 'press'],
    async function* (stage) {
      for (const isPreset of [false, true]) {
        for (const [from, key] of [
          ['before', 'Tab'],
          ['after', 'Shift+Tab'],
        ]) {
          await stage.mount(stage.field('', { isPreset }));
          stage.get(from).focus();
          await stage.press(key);
          // With none chosen, Firefox enters its own at the first from either side.
          const isDisputed = isFirefox && !isPreset && from === 'after';
          yield isDisputed ? stage.pinned(focusedRadio(stage), 2) : focusedRadio(stage);
          await stage.press(key);
          yield stage.focused;
        }
      }
    },
  ),
  plainScenario('is chosen when Space is released', ['radio', 'press'], async function* (stage) {
    (await stage.mount()).focus();
    const events = stage.record('keydown keypress keyup click input change');
    await stage.cancelling('keyup', () => stage.press('Space'));
    yield events();
    await stage.press('Space');
    yield events();
  }),
  scenario(
    'is chosen during a click, and undone if that is cancelled',
    ['radio', 'click'],
    async function* (stage) {
      await stage.mount(stage.field('', { isPreset: true }));
      const events = stage.record('click input change', ({ type }) => [type, stage.state()]);
      await stage.cancelling('click', () => stage.user.click(radios(stage)[0]));
      yield [events(), stage.state()];
      for (let clicks = 0; clicks < 2; clicks++) {
        await stage.user.click(radios(stage)[0]);
        yield [events(), focusedRadio(stage)];
      }
    },
  ),
  scenario('follows changes to its radios', ['radio'], async function* (stage) {
    await stage.mount(stage.field('required'));
    const [first, second, third] = radios(stage);
    for (const change of [
      () => (third.defaultChecked = true),
      () => (second.defaultChecked = true),
      () => (second.value = 'renamed'),
      () => (second.disabled = true),
      () => (second.disabled = false),
      () => (first.checked = true),
      () => (second.checked = false),
      () => (first.checked = false),
      () => stage.form.reset(),
      () => third.remove(),
    ]) {
      change();
      yield [stage.read(stage.control), stage.data(), stage.form.checkValidity()];
      await settle();
    }
  }),
  plainScenario(
    'answers click() on a radio, unless that is disabled',
    ['radio'],
    async function* (stage) {
      await stage.mount();
      const events = stage.record('input change');
      radios(stage)[2].disabled = true;
      for (const radio of radios(stage)) {
        radio.click();
        yield [events(), stage.data()];
      }
    },
  ),
];
