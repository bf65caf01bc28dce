import { expect } from '@open-wc/testing';
import { Stage } from '../../../src/testing/stage.ts';
import { text } from './kinds.js';
import { suiteOptions } from './suite/options.js';
import { accessibleNodes, errorOf, press, type } from './suite/page.js';

let stage;

function mount(kind, markup) {
  stage = new Stage(kind, { ...suiteOptions, side: 'custom', formTag: 'form' });
  return stage.mount(markup());
}

describe('errors in a plain form', () => {
  afterEach(() => stage.remove());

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
