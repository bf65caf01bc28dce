import { expect } from '@open-wc/testing';
import 'tagwright/components/switch';
import { throughDraft } from './small-controls.js';
import { click, errorOf, focusedNode, mount, part, press, settle, withRole } from './support.js';

const boxOf = (host, name) => part(host, name).getBoundingClientRect();

describe('x-switch', () => {
  it('is a named switch that Space turns on and off', async () => {
    (await mount('<x-switch hint="Every night">Backups</x-switch>')).focus();
    const expected = { role: 'switch', name: 'Backups', description: 'Every night' };
    for (const checked of [true, false]) {
      await press('Space');
      expect(await focusedNode()).to.include({ ...expected, checked });
    }
  });

  it('is never shown or announced as mixed', async () => {
    const control = await mount('<x-switch checked indeterminate>Backups</x-switch>');
    expect((await withRole('switch'))[0].checked).to.equal(true);
    expect(control.matches(':state(indeterminate)')).to.equal(false);
  });

  for (const dir of ['ltr', 'rtl']) {
    for (const position of ['start', 'end']) {
      it(`slides its thumb to the end of the track: ${dir}, label at the ${position}`, async () => {
        const control = await mount(
          `<x-switch dir="${dir}" label-position="${position}" style="--_ease: 0s">Backups</x-switch>`,
        );
        const gaps = () => {
          const [track, thumb] = [boxOf(control, 'control'), boxOf(control, 'thumb')];
          const sides = [thumb.left - track.left, track.right - thumb.right].map(Math.round);
          return dir === 'rtl' ? sides.reverse() : sides;
        };
        expect(gaps()).to.eql([2, 18]);
        await click(part(control, 'thumb'));
        expect(gaps()).to.eql([18, 2]);
      });
    }
  }

  it('makes a settings row, all of which can be clicked', async () => {
    const control = await mount('<x-switch label-position="start">Backups</x-switch>');
    const row = control.parentElement.getBoundingClientRect();
    expect([boxOf(control, 'label').left, boxOf(control, 'control').right]).to.eql([
      row.left,
      row.right,
    ]);
    await click(control);
    expect(control.checked).to.equal(true);
  });

  it('asks to be turned on, unless its message is reworded', async () => {
    const control = await mount('<x-switch required>Audit log</x-switch>');
    control.reportValidity();
    await settle();
    expect(errorOf(control)).to.equal('Turn this on to continue.');
    control.messages = { required: 'Needed.' };
    expect(control.validationMessage).to.equal('Needed.');
  });

  it('is a boolean in <x-form>', async () => {
    const form = await mount('<x-form><x-switch name="on">On</x-switch></x-form>');
    expect(form.values).to.eql({ on: false });
    form.model.setValue('on', true);
    expect(form.querySelector('x-switch').checked).to.equal(true);
  });

  it('comes back from a draft', async () => {
    const { control } = await throughDraft('<x-switch name="on">On</x-switch>', click);
    expect(control.checked).to.equal(true);
  });
});
