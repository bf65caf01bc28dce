import { expect } from '@open-wc/testing';
import { differsIn } from './compare.js';
import { errorOf, press, settle } from './page.js';
import { Stage } from './stage.js';

/** Declares the tests of when each kind of control shows its error. */
export function describeErrorDisplay(kinds) {
  for (const kind of kinds.filter(
    ({ traits }) => traits.includes('editable') && traits.includes('host'),
  )) {
    describe(`errors of a ${kind.name} in a plain form`, () => {
      let stage, control;
      const test = (name, run) => differsIn(kind, name) || it(name, run);
      const isShown = () => [errorOf(control) !== '', control.matches(':state(user-invalid)')];
      beforeEach(async () => {
        stage = new Stage(kind, 'ours', 'form');
        control = await stage.mount(stage.field('required') + stage.button());
      });
      afterEach(() => stage.remove());

      test('do not show on tabbing through', async () => {
        stage.get('before').focus();
        await press('Tab', 'Tab');
        expect(stage.focused).to.equal('button');
        expect([control.validity.valid, ...isShown()]).to.eql([false, false, false]);
      });

      test('do not show for checkValidity(), and do for reportValidity()', async () => {
        for (const target of [control, stage.form]) {
          expect(target.checkValidity()).to.equal(false);
          await settle();
          expect(isShown()).to.eql([false, false]);
          target.reportValidity();
          await settle();
          expect(isShown()).to.eql([true, true]);
          stage.form.reset();
          control.blur();
        }
      });

      test('show on leaving after an edit, and not before', async () => {
        control.validators = () => 'Never right';
        await stage.edit();
        expect(isShown()).to.eql([false, false]);
        await press('Tab');
        expect(errorOf(control)).to.equal('Never right');
      });

      test('show on submit, and clear on the key that fixes them', async () => {
        await stage.click('button');
        expect(isShown()).to.eql([true, true]);
        await stage.edit();
        expect(isShown()).to.eql([false, false]);
      });
    });
  }
}
