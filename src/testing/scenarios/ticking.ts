import { plainScenario, scenario, type Scenario } from '../scenario.js';

export const ticking: Scenario[] = [
  scenario(
    'follows its checked attribute until it is changed',
    ['checkbox'],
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
  scenario('sends its value only when ticked', ['checkbox'], async function* (stage) {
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
  scenario('shares a name with others', ['checkbox', 'click'], async function* (stage) {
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
    yield [stage.data(), (stage.form.elements.namedItem('set') as RadioNodeList).length];
  }),
  scenario(
    'is ticked during a click, and undone if that is cancelled',
    ['checkbox', 'press', 'click'],
    async function* (stage) {
      const control = await stage.mount(`<label>${stage.field()}</label>`);
      const look = (): unknown => [control.checked, control.indeterminate, stage.data()];
      const events = stage.record('click input change', ({ type }) => [type, look()]);
      for (const action of [
        () => stage.user.click(control),
        () => stage.press('Space'),
        () => control.click(),
      ]) {
        control.indeterminate = true;
        await stage.cancelling('click', action);
        yield [events(), look()];
        await action();
        yield [events(), look()];
      }
    },
  ),
  scenario('keeps what a listener sets', ['checkbox', 'click'], async function* (stage) {
    for (const type of ['click', 'input', 'change']) {
      const control = await stage.mount();
      const events = stage.record('input change');
      stage.listen(control, type, () => (control.checked = false));
      yield stage.data();
      await stage.user.click(control);
      yield [events(), stage.data()];
    }
  }),
  plainScenario('answers dispatched clicks', ['checkbox'], async function* (stage) {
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
  plainScenario(
    'is toggled by its text, but not by a link in it',
    ['checkbox', 'click'],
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
];
