import { plainScenario, type Scenario } from '../scenario.js';

export const focus: Scenario[] = [
  plainScenario(
    'is one tab stop, unless it is taken out of the order',
    ['host', 'press'],
    async function* (stage) {
      for (const attributes of [
        '',
        'disabled',
        'hidden',
        'inert',
        'tabindex="-1"',
        'tabindex="0"',
      ]) {
        await stage.mount(stage.field(attributes));
        stage.get('before').focus();
        await stage.press('Tab');
        yield [attributes, stage.focused];
        stage.get('after').focus();
        await stage.press('Shift+Tab');
        yield stage.focused;
        if (stage.focused !== 'field') continue;
        await stage.press('Shift+Tab');
        yield stage.focused;
      }
    },
  ),
  plainScenario('takes and gives up focus by script', ['host'], async function* (stage) {
    void stage.mount();
    const { control } = stage;
    const events = stage.record('focus blur focusin focusout');
    for (const method of ['focus', 'focus', 'blur', 'blur'] as const) {
      control[method]();
      yield [stage.focused, control.matches(':focus-within'), events()];
    }
  }),
  plainScenario('has a tab index and matches :focus', ['host', 'single'], async function* (stage) {
    const control = await stage.mount();
    yield [control.tabIndex, control.matches(':focus')];
    control.focus();
    yield control.matches(':focus');
  }),
  plainScenario('takes autofocus in a dialog', ['host'], async function* (stage) {
    for (const attribute of ['', 'autofocus']) {
      await stage.mountPage(
        `<dialog><button data-id="first"></button>${stage.field(attribute)}</dialog>`,
      );
      stage.find('dialog').showModal();
      yield stage.focused;
    }
  }),
  plainScenario(
    'answers click() unless it is disabled',
    ['host', 'single'],
    async function* (stage) {
      const control = await stage.mount();
      const events = stage.record('click input change focus submit');
      for (const disabled of [false, true]) {
        control.disabled = disabled;
        control.click();
        yield [events(), stage.state(), stage.focused];
      }
    },
  ),
  plainScenario('gets no real click while disabled', ['host', 'click'], async function* (stage) {
    await stage.mount(`<fieldset disabled>${stage.field()}</fieldset>`);
    const events = stage.record('click input change focus submit');
    yield stage.state();
    await stage.user.click(stage.control);
    yield [events(), stage.state(), stage.focused];
  }),
  plainScenario(
    'fires one of each pointer event for a real click',
    ['typed', 'click'],
    async function* (stage) {
      await stage.mount();
      const events = stage.record('pointerdown mousedown focus pointerup mouseup click');
      yield stage.focused;
      await stage.user.click(stage.control);
      yield [events(), stage.focused];
    },
  ),
];
