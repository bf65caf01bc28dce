import { click, press, settle } from '../suite/page.js';
import { plainScenario, scenario } from '../suite/scenario.js';

const radios = (stage) => [...stage.root.querySelectorAll('[data-item]')];
const focusedRadio = (stage) => radios(stage).indexOf(document.activeElement);

export const ticking = [
  scenario(
    'follows its checked attribute until it is changed',
    'checkbox',
    async function* (stage) {
      const control = await stage.mount();
      for (const change of [
        { defaultChecked: true },
        { checked: 1 },
        { defaultChecked: false },
        { checked: null },
        { defaultChecked: true },
      ]) {
        stage.assign(change);
        yield stage.state();
      }
      stage.form.reset();
      control.defaultChecked = false;
      yield stage.state();
    },
  ),
  scenario('sends its value only when ticked', 'checkbox', async function* (stage) {
    await stage.mount();
    for (const change of [
      { disabled: true },
      { disabled: false },
      { checked: true },
      { value: '' },
      { value: 1 },
      { indeterminate: true },
    ]) {
      stage.assign(change);
      yield stage.data();
    }
  }),
  scenario('shares a name with others', 'checkbox', async function* (stage) {
    await stage.mount(
      ['a', 'b', 'c']
        .map((id) => stage.field(`value="${id}"`, { id, name: 'set', isPreset: id === 'b' }))
        .join(''),
    );
    for (const id of ['c', 'a', 'b']) {
      await stage.click(id);
      yield stage.data();
    }
    stage.form.reset();
    yield [stage.data(), stage.form.elements.set.length];
  }),
  scenario(
    'is ticked during a click, and undone if that is cancelled',
    'checkbox',
    async function* (stage) {
      const control = await stage.mount(`<label>${stage.field()}</label>`);
      const look = () => [control.checked, control.indeterminate, stage.data()];
      const events = stage.record('click input change', ({ type }) => [type, look()]);
      for (const action of [() => click(control), () => press('Space'), () => control.click()]) {
        control.indeterminate = true;
        await stage.cancelling('click', action);
        yield [events(), look()];
        await action();
        yield [events(), look()];
      }
    },
  ),
  scenario('keeps what a listener sets', 'checkbox', async function* (stage) {
    for (const type of ['click', 'input', 'change']) {
      const control = await stage.mount();
      const events = stage.record('input change');
      stage.listen(control, type, () => (control.checked = false));
      yield stage.data();
      await click(control);
      yield [events(), stage.data()];
    }
  }),
  plainScenario('answers dispatched clicks', 'checkbox', async function* (stage) {
    const control = await stage.mount();
    const events = stage.record('input change');
    for (const event of [new Event('click', { bubbles: true }), new MouseEvent('click')]) {
      control.dispatchEvent(event);
      yield [control.checked, events()];
    }
    control.remove();
    control.click();
    yield control.checked;
  }),
  scenario(
    'moves by the arrow keys, past disabled radios and round the ends',
    'radio',
    async function* (stage) {
      await stage.mount();
      radios(stage)[1].disabled = true;
      stage.control.focus();
      const events = stage.record('click input change');
      for (const key of [
        'Space',
        'Space',
        'ArrowDown',
        'ArrowRight',
        'ArrowUp',
        'ArrowLeft',
        'Home',
        'Control+ArrowDown',
      ]) {
        await press(key);
        yield [key, stage.data(), focusedRadio(stage), events()];
      }
    },
  ),
  plainScenario(
    'mirrors the arrow keys in right-to-left text, and skips what is not shown',
    'radio',
    async function* (stage) {
      await stage.mount(stage.field(), 'dir="rtl"');
      stage.control.focus();
      await press('ArrowLeft');
      yield stage.data();
      radios(stage)[2].style.display = 'none';
      await press('ArrowDown');
      yield stage.data();
    },
  ),
  plainScenario(
    'is entered at the chosen radio, or else at the near end',
    'radio',
    async function* (stage) {
      for (const isPreset of [false, true]) {
        for (const [from, key] of [
          ['before', 'Tab'],
          ['after', 'Shift+Tab'],
        ]) {
          await stage.mount(stage.field('', { isPreset }));
          stage.get(from).focus();
          await press(key);
          yield focusedRadio(stage);
          await press(key);
          yield stage.focused;
        }
      }
    },
  ),
  plainScenario('is chosen when Space is released', 'radio', async function* (stage) {
    (await stage.mount()).focus();
    const events = stage.record('keydown keypress keyup click input change');
    await stage.cancelling('keyup', () => press('Space'));
    yield events();
    await press('Space');
    yield events();
  }),
  scenario(
    'is chosen during a click, and undone if that is cancelled',
    'radio',
    async function* (stage) {
      await stage.mount(stage.field('', { isPreset: true }));
      const events = stage.record('click input change', ({ type }) => [type, stage.state()]);
      await stage.cancelling('click', () => click(radios(stage)[0]));
      yield [events(), stage.state()];
      for (let clicks = 0; clicks < 2; clicks++) {
        await click(radios(stage)[0]);
        yield [events(), focusedRadio(stage)];
      }
    },
  ),
  scenario('follows changes to its radios', 'radio', async function* (stage) {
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
      yield [stage.kind.read(stage.control), stage.data(), stage.form.checkValidity()];
      await settle();
    }
  }),
  plainScenario(
    'is toggled by its text, but not by a link in it',
    'checkbox',
    async function* (stage) {
      const content = '<span data-id="text">Agree</span> <a data-id="link" href="#terms">Terms</a>';
      const markup = stage.field();
      await stage.mount(
        markup.includes('></')
          ? markup.replace('></', `>${content}</`)
          : `<label>${markup}${content}</label>`,
      );
      stage.listen(stage.get('link'), 'click', (event) => event.preventDefault());
      const events = stage.record('input change');
      for (const id of ['text', 'link', 'text']) {
        await stage.click(id);
        yield [events(), stage.data(), id === 'text' && stage.focused];
      }
    },
  ),
  plainScenario(
    'answers click() on a radio, unless that is disabled',
    'radio',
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
