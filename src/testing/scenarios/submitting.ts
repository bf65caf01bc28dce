import { settle } from '../page.js';
import { plainScenario, scenario, type Scenario } from '../scenario.js';
import type { Stage } from '../stage.js';

async function pressEnter(stage: Stage): Promise<void> {
  stage.control.focus();
  await stage.press('Enter');
}

export const submitting: Scenario[] = [
  scenario(
    'presses the default button once on Enter',
    ['submits-on-enter', 'editable'],
    async function* (stage) {
      const buttons =
        stage.button('type="button"', 'other') +
        stage.button('name="go" value="1"') +
        stage.button('name="no"', 'last');
      await stage.mount(stage.field() + buttons);
      await stage.edit();
      const events = stage.record('keydown keypress keyup change click submit');
      await stage.press('Enter');
      yield [events(), stage.submits()];
      await stage.press('Tab');
      yield events();
    },
  ),
  scenario(
    'submits on Enter as the buttons and fields allow',
    ['submits-on-enter', 'press'],
    async function* (stage) {
      // From a checkbox, only Firefox submits the first of these, and only Chromium the second.
      const disputed = ['<input>', stage.button('disabled') + stage.button('', 'last')];
      for (const rest of [
        '',
        ...disputed,
        '<input type="checkbox"><textarea></textarea>',
        stage.field('', { id: 'second' }),
        '<input><button data-id="native" name="go">Go</button>',
        '<input type="image" data-id="image" alt="Go">',
        stage.button('hidden'),
      ]) {
        await stage.mount(stage.field() + rest);
        await pressEnter(stage);
        yield disputed.includes(rest) ? stage.pinned(stage.submits(), []) : stage.submits();
      }
    },
  ),
  scenario(
    'counts as a field for Enter in a native input',
    ['field', 'press'],
    async function* (stage) {
      for (const rest of ['', '<input>', stage.button()]) {
        await stage.mount(`<input data-id="native">${stage.field()}${rest}`);
        const events = stage.record('change');
        stage.get('native').focus();
        await stage.press('a', 'Enter');
        yield [stage.submits(), events()];
      }
    },
  ),
  plainScenario(
    'does not submit on a cancelled Enter',
    ['submits-on-enter', 'press'],
    async function* (stage) {
      await stage.mount(stage.field() + stage.button());
      for (const type of ['keydown', 'keypress', 'click', 'keyup']) {
        await stage.cancelling(type, () => pressEnter(stage));
        yield stage.submits();
      }
    },
  ),
  plainScenario(
    'does not submit on a made-up Enter',
    ['submits-on-enter', 'press'],
    async function* (stage) {
      const control = await stage.mount(stage.field() + stage.button());
      control.focus();
      const target = document.activeElement?.shadowRoot?.activeElement ?? control;
      for (const init of [{ isComposing: true }, { keyCode: 229 }, {}]) {
        for (const type of ['keydown', 'keypress'])
          target.dispatchEvent(
            new KeyboardEvent(type, { key: 'Enter', bubbles: true, composed: true, ...init }),
          );
      }
      await settle();
      yield stage.submits();
      await stage.press('Shift+Enter');
      yield stage.submits();
    },
  ),
];
