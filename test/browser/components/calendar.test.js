import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { signal } from 'tagwright';
import 'tagwright/components/calendar';
import 'tagwright/components/form';
import { setMessages } from 'tagwright/form';
import { cell, headingOf, mountIn, reported, savedBy } from './date-file-support.js';
import {
  announcements,
  click,
  errorOf,
  focusedElement,
  focusedNode,
  mount,
  namesOf,
  part,
  parts,
  press,
  record,
  settle,
  typesOf,
  withRole,
} from './support.js';

const calendar = (attributes = '', value = '2025-03-14') =>
  mount(`<x-calendar label="Day" value="${value}" ${attributes}></x-calendar>`);

const focused = () => focusedElement().ariaLabel.replace(/^\w+, /, '');

/** Presses each key, and checks the cell that then has focus. */
async function expectMoves(control, moves) {
  control.focus();
  for (const [key, name] of moves) {
    await press(key);
    expect(focused(), key).to.equal(name);
  }
}

describe('<x-calendar>', () => {
  it('is a named group around a grid of named days', async () => {
    const control = await calendar('hint="Any day"');
    control.focus();
    expect((await withRole('group'))[0]).to.include({ name: 'Day', description: 'Any day' });
    expect(await namesOf('grid')).to.eql(['March 2025']);
    expect((await namesOf('columnheader')).slice(0, 2)).to.eql(['Sunday', 'Monday']);
    expect(await namesOf('gridcell')).to.have.length(42);
    expect(await namesOf('button')).to.eql(['March 2025', 'Previous month', 'Next month']);
    expect(await focusedNode()).to.include({
      role: 'gridcell',
      name: 'Friday, March 14, 2025',
      selected: true,
    });
  });

  it('moves by every key of the date grid, without changing the value', async () => {
    const control = await calendar();
    await expectMoves(control, [
      ['ArrowRight', 'March 15, 2025'],
      ['ArrowRight', 'March 16, 2025'],
      ['ArrowLeft', 'March 15, 2025'],
      ['ArrowDown', 'March 22, 2025'],
      ['Home', 'March 16, 2025'],
      ['End', 'March 22, 2025'],
      ['ArrowUp', 'March 15, 2025'],
      ['PageDown', 'April 15, 2025'],
      ['PageUp', 'March 15, 2025'],
      ['Shift+PageDown', 'March 15, 2026'],
      ['Shift+PageUp', 'March 15, 2025'],
      ['Alt+ArrowUp', 'March 15, 2025'],
    ]);
    expect(control.value).to.equal('2025-03-14');
  });

  it('mirrors the arrows from right to left', async () => {
    await expectMoves(await calendar('dir="rtl"'), [
      ['ArrowLeft', 'March 15, 2025'],
      ['ArrowRight', 'March 14, 2025'],
      ['Home', 'March 9, 2025'],
    ]);
  });

  it('lands on the last day of a shorter month', async () => {
    await expectMoves(await calendar('', '2024-01-31'), [
      ['PageDown', 'February 29, 2024'],
      ['Shift+PageDown', 'February 28, 2025'],
      ['ArrowRight', 'March 1, 2025'],
    ]);
  });

  it('chooses by Enter, Space and a click, and fires once for each change', async () => {
    const control = await calendar();
    const events = record(control, 'input', 'change');
    control.focus();
    await press('Enter', 'ArrowRight', 'Enter');
    expect(control.value).to.equal('2025-03-15');
    await press('ArrowRight', 'Space');
    expect(control.value).to.equal('2025-03-16');
    await click(cell(control, 'April 2, 2025'));
    expect([control.value, headingOf(control), focused()]).to.eql([
      '2025-04-02',
      'April 2025',
      'April 2, 2025',
    ]);
    expect(typesOf(events)).to.eql(Array(3).fill(['input', 'change']).flat());
  });

  it('has one tab stop in the grid, after its three buttons', async () => {
    const { control, button } = await mountIn('form', '<x-calendar></x-calendar>');
    button.focus();
    for (const name of ['cell', 'next', 'previous', 'heading']) {
      await press('Shift+Tab');
      expect(parts(control, name)).to.include(focusedElement());
    }
  });

  it('announces a new month, and leaves focus on the button', async () => {
    const control = await calendar();
    expect(await announcements()).to.eql([]);
    await click(part(control, 'next'));
    expect(await announcements()).to.eql(['April 2025']);
    expect((await focusedNode()).name).to.equal('Next month');
    await expectMoves(control, [['PageDown', 'May 14, 2025']]);
    expect(await announcements()).to.eql(['May 2025']);
  });

  it('stays within min and max', async () => {
    const control = await calendar('min="2025-03-10" max="2025-04-02"');
    await expectMoves(control, [
      ['ArrowUp', 'March 10, 2025'],
      ['Shift+PageDown', 'April 2, 2025'],
    ]);
    await click(cell(control, 'April 3, 2025'));
    expect([control.value, focused()]).to.eql(['2025-03-14', 'April 2, 2025']);
    await click(part(control, 'previous'));
    await press('Enter');
    expect(await focusedNode()).to.include({ name: 'Previous month', disabled: true });
    expect(headingOf(control)).to.equal('March 2025');
    control.value = '2025-03-09';
    expect(control.validity.rangeUnderflow).to.equal(true);
  });

  it('reaches disabled days but does not choose them', async () => {
    const control = await calendar('disabled-days="Sat, 2025-03-03 2025-03-17/2025-03-18"');
    const booked = signal('');
    control.isDayDisabled = (day) => day === booked.value;
    await settle();
    booked.value = '2025-03-20';
    await settle();
    const days = parts(control, 'disabled').map(({ textContent }) => Number(textContent));
    expect(days).to.eql([1, 3, 8, 15, 17, 18, 20, 22, 29, 5]);
    control.focus();
    await press('ArrowRight', 'Enter');
    expect(await focusedNode()).to.include({ name: 'Saturday, March 15, 2025', disabled: true });
    await click(cell(control, 'March 20, 2025'));
    expect([control.value, focused()]).to.eql(['2025-03-14', 'March 20, 2025']);
    control.value = '2025-03-20';
    expect(control.validationMessage).to.equal('This day is not available.');
  });

  it('reaches a far day through years and months, at one height', async () => {
    const control = await calendar('max="2025-12-31" required');
    const heights = new Set([control.offsetHeight]);
    const events = record(control, 'change', 'focusout');
    for (const target of ['heading', 'previous', 'previous', '1987', 'February 1987']) {
      await click(part(control, target.replace(/\d|\s/g, 'x')) ?? cell(control, target));
      heights.add(control.offsetHeight);
    }
    expect([typesOf(events), heights.size]).to.eql([[], 1]);
    await click(cell(control, 'February 3, 1987'));
    expect(control.value).to.equal('1987-02-03');
  });

  it('moves through years and months by the same keys', async () => {
    const control = await calendar();
    part(control, 'heading').focus();
    await press('Enter');
    await expectMoves(control, [
      ['ArrowUp', '2021'],
      ['PageUp', '2001'],
      ['Shift+PageUp', '1901'],
      ['End', '1903'],
      ['Enter', 'March 1903'],
      ['ArrowDown', 'June 1903'],
      ['PageDown', 'June 1904'],
      ['Escape', 'June 14, 1904'],
    ]);
    expect(control.value).to.equal('2025-03-14');
  });

  it('works in the first and the last years', async () => {
    const control = await calendar('', '0004-02-28');
    await expectMoves(control, [['ArrowRight', 'February 29, 4']]);
    await press('Enter');
    expect(control.value).to.equal('0004-02-29');
    await press(...Array(4).fill('Shift+PageUp'), 'ArrowUp', 'Enter');
    expect(control.value).to.equal('0001-01-01');
    control.value = '9999-12-30';
    await settle();
    await press('ArrowDown', 'Enter');
    expect(control.value).to.equal('9999-12-31');
  });

  describe('in a far time zone', () => {
    after(() => executeServerCommand('time-zone'));
    for (const timeZone of ['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Pacific/Apia']) {
      it(`shifts no day, and marks the user's today: ${timeZone}`, async () => {
        await executeServerCommand('time-zone', timeZone);
        // Samoa left this day out.
        const control = await calendar('', '2011-12-29');
        await expectMoves(control, [['ArrowRight', 'December 30, 2011']]);
        await press('Enter');
        expect(control.value).to.equal('2011-12-30');
        Object.assign(control, { value: '', max: 'today' });
        await settle();
        await press('ArrowRight', 'Enter');
        expect(control.value).to.equal(new Date().toLocaleDateString('sv', { timeZone }));
        expect(focusedElement().ariaCurrent).to.equal('date');
      });
    }
  });

  it("starts the week on the locale's day, or on the one given", async () => {
    const firstOf = async (attributes) => part(await calendar(attributes), 'weekday').ariaLabel;
    const expected = { 'en-US': 'Sunday', 'en-GB': 'Monday', 'ar-EG': 'السبت', 'pt-BR': 'domingo' };
    const check = async () => {
      for (const [lang, name] of Object.entries(expected))
        expect(await firstOf(`lang="${lang}"`)).to.equal(name);
    };
    await check();
    expect(await firstOf('first-weekday="wed"')).to.equal('Wednesday');

    const { prototype } = Intl.Locale;
    const original = Object.getOwnPropertyDescriptors(prototype);
    delete prototype.getWeekInfo;
    delete prototype.weekInfo;
    await check().finally(() => Object.defineProperties(prototype, original));
  });

  it('follows the language, always in the Gregorian calendar', async () => {
    setMessages('de', { nextMonth: 'Nächster Monat' });
    const control = await calendar('lang="de"');
    expect([headingOf(control), part(control, 'next').ariaLabel]).to.eql([
      'März 2025',
      'Nächster Monat',
    ]);
    for (const [lang, year, day] of [
      ['th', '2025', '14'],
      ['fa', '۲۰۲۵', '۱۴'],
      ['ar-SA', '٢٠٢٥', '١٤'],
      ['ja', '2025', '14'],
    ]) {
      control.lang = lang;
      await settle();
      expect(headingOf(control)).to.include(year);
      expect(part(control, 'selected').textContent.trim()).to.equal(day);
    }
  });

  it('does nothing while disabled', async () => {
    const control = await calendar('disabled');
    await click(cell(control, 'March 20, 2025'));
    await click(part(control, 'next'));
    expect([control.value, headingOf(control), focusedElement()]).to.eql([
      '2025-03-14',
      'March 2025',
      document.body,
    ]);
  });

  it('names a setting that it cannot read, and goes on without it', async () => {
    let control;
    const messages = await reported(async () => {
      control = await calendar('min="1/4/2025" disabled-days="fri weekend" first-weekday="1"');
    });
    expect(messages.map((text) => text.split('. ')[0])).to.have.members([
      '<x-calendar> cannot read "1/4/2025" in min',
      '<x-calendar> cannot read "weekend" in disabled-days',
      '<x-calendar> cannot read "1" in first-weekday',
    ]);
    expect(parts(control, 'disabled')).to.have.length(6);
  });

  it('works in <x-form>', async () => {
    const { form, control, button } = await mountIn(
      'x-form',
      '<x-calendar name="day" required rules="dateAfter=2020-01-01"></x-calendar>',
    );
    await click(button);
    expect([errorOf(control), focusedElement().role]).to.eql(['Choose a date.', 'gridcell']);
    form.model.setValue('day', new Date('2019-05-06'));
    await settle();
    expect([control.value, focused()]).to.eql(['2019-05-06', 'May 6, 2019']);
    expect(errorOf(control)).to.equal('Enter a date after Jan 1, 2020.');
    await press('Shift+PageDown', 'Enter');
    expect(form.values).to.eql({ day: '2020-05-06' });
    form.reset();
    await settle();
    expect([form.values.day, parts(control, 'current').length]).to.eql(['', 1]);
  });

  it('gets its day back on going Back', async () => {
    const { control } = await mountIn(
      'form',
      '<x-calendar name="day" value="2025-03-14"></x-calendar>',
    );
    const saved = await savedBy(() => click(cell(control, 'March 20, 2025')));
    const next = await calendar();
    next.formStateRestoreCallback(saved, 'restore');
    expect(next.value).to.equal('2025-03-20');
  });
});
