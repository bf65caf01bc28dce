import { expectEqual } from '../compare.js';
import { errorOf, settle } from '../page.js';
import { plainCheck, type Scenario } from '../scenario.js';
import type { Control, Stage } from '../stage.js';

const mountRequired = (stage: Stage): Promise<Control> =>
  stage.mount(stage.field('required') + stage.button());

function expectShown(control: Control, moment: string, isShown: boolean): void {
  expectEqual(
    `${moment}, its error`,
    { hasMessage: errorOf(control) !== '', isUserInvalid: control.matches(':state(user-invalid)') },
    { hasMessage: isShown, isUserInvalid: isShown },
  );
}

/** The names share their first word, so that one entry of `differences` can cover them all. */
export const errorDisplay: Scenario[] = [
  plainCheck('errors do not show on tabbing through', ['editable', 'host'], async (stage) => {
    const control = await mountRequired(stage);
    stage.get('before').focus();
    await stage.press('Tab', 'Tab');
    expectEqual('After two presses of Tab, focus', stage.focused, 'button');
    expectEqual('While required and blank, validity.valid', control.validity.valid, false);
    expectShown(control, 'After tabbing through', false);
  }),
  plainCheck(
    'errors do not show for checkValidity(), and do for reportValidity()',
    ['editable', 'host'],
    async (stage) => {
      const control = await mountRequired(stage);
      for (const target of [control, stage.form]) {
        expectEqual('While required and blank, checkValidity()', target.checkValidity(), false);
        await settle();
        expectShown(control, 'After checkValidity()', false);
        target.reportValidity();
        await settle();
        expectShown(control, 'After reportValidity()', true);
        stage.form.reset();
        control.blur();
      }
    },
  ),
  plainCheck(
    'errors show on leaving after an edit, and not before',
    ['editable', 'host'],
    async (stage) => {
      const control = await mountRequired(stage);
      stage.assign({ validators: () => 'Never right' });
      await stage.edit();
      expectShown(control, 'During the first edit', false);
      await stage.press('Tab');
      expectEqual('After leaving, its message', errorOf(control), 'Never right');
    },
  ),
  plainCheck(
    'errors show on submit, and clear on the key that fixes them',
    ['editable', 'host'],
    async (stage) => {
      const control = await mountRequired(stage);
      await stage.click('button');
      expectShown(control, 'After a submit', true);
      await stage.edit();
      expectShown(control, 'After the edit that fixes it', false);
    },
  ),
];
