import { expect } from '@open-wc/testing';
import { kinds, text } from './kinds.js';
import { accessibleNodes, press, settle, type } from './suite/page.js';
import { Stage } from './suite/stage.js';

let stage;
afterEach(() => stage.remove());

const errorOf = (control) => control.shadowRoot.querySelector('[part=error]').textContent;

function mount(kind, markup) {
  stage = new Stage(kind, 'ours', 'form');
  return stage.mount(markup());
}

for (const kind of kinds.filter(
  ({ traits }) => traits.includes('editable') && traits.includes('host'),
)) {
  describe(`errors of a ${kind.name} in a plain form`, () => {
    let control;
    const isShown = () => [errorOf(control) !== '', control.matches(':state(user-invalid)')];
    beforeEach(
      async () => (control = await mount(kind, () => stage.field('required') + stage.button())),
    );

    it('do not show on tabbing through', async () => {
      stage.get('before').focus();
      await press('Tab', 'Tab');
      expect(stage.focused).to.equal('button');
      expect([control.validity.valid, ...isShown()]).to.eql([false, false, false]);
    });

    it('do not show for checkValidity(), and do for reportValidity()', async () => {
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

    it('show on leaving after an edit, and not before', async () => {
      control.validators = () => 'Never right';
      await stage.edit();
      expect(isShown()).to.eql([false, false]);
      await press('Tab');
      expect(errorOf(control)).to.equal('Never right');
    });

    it('show on submit, and clear on the key that fixes them', async () => {
      await stage.click('button');
      expect(isShown()).to.eql([true, true]);
      await stage.edit();
      expect(isShown()).to.eql([false, false]);
    });
  });
}

describe('errors in a plain form', () => {
  it('describe the control, after its hint', async () => {
    const control = await mount(text, () => stage.field('label="Name" hint="In full." required'));
    const announced = async () => (await accessibleNodes()).find(({ role }) => role === 'textbox');
    expect(await announced()).to.include({ name: 'Name', description: 'In full.' });
    control.reportValidity();
    expect(await announced()).to.include({
      description: 'In full. Fill in this field.',
      invalid: 'true',
    });
  });

  it('do not cost the press on Submit whose blur shows one', async () => {
    const control = await mount(
      text,
      () => stage.field('minlength=3 style="font-size: 3em"') + stage.button('formnovalidate'),
    );
    await stage.edit();
    await stage.click('button');
    expect(errorOf(control)).to.equal('Use at least 3 characters.');
    expect(stage.submits()).to.have.length(1);
  });

  it('clear when the field that caused them is fixed', async () => {
    const control = await mount(
      text,
      () => `<input data-id="first" name="first">${stage.field('rules="equalTo=first"')}`,
    );
    await stage.edit();
    await press('Shift+Tab');
    expect(errorOf(control)).to.equal('The two entries do not match.');
    await type('a');
    expect(errorOf(control)).to.equal('');
  });
});
