import { expect } from '@open-wc/testing';
import 'tagwright/components/date';
import 'tagwright/components/form';
import { setMessages } from 'tagwright/form';
import { cell, headingOf, mountIn, savedBy } from './date-file-support.js';
import {
  announcements,
  click,
  errorOf,
  focusedElement,
  focusedNode,
  mount,
  namesOf,
  part,
  press,
  record,
  settle,
  type,
  typesOf,
} from './support.js';

const date = (attributes = '') => mount(`<x-date label="Due" ${attributes}></x-date>`);
const textOf = (control) => part(control, 'control').value;

async function enter(control, text) {
  control.focus();
  control.select();
  await type(text);
}

describe('<x-date>', () => {
  describe('typing', () => {
    for (const [lang, format, shown, ...texts] of [
      ['en-US', 'mm/dd/yyyy', '03/04/2025', '3/4/2025', ' 2025-03-04\u00a0', '4 mar 2025'],
      ['de', 'dd.mm.yyyy', '04.03.2025', '4. 3. 2025', '04032025'],
      ['ja', 'yyyy/mm/dd', '2025/03/04', '2025年３月４日'],
      ['ar-EG', 'dd/mm/yyyy', '٠٤/٠٣/٢٠٢٥', '4/٣/٢٠٢٥'],
      ['th', 'dd/mm/yyyy', '04/03/2025', '4/3/2025'],
    ]) {
      it(`reads the local way, and tidies the text on leaving: ${lang}`, async () => {
        const control = await date(`lang="${lang}"`);
        setMessages(lang, {
          dayPlaceholder: 'dd',
          monthPlaceholder: 'mm',
          yearPlaceholder: 'yyyy',
        });
        await settle();
        expect(part(control, 'control').placeholder).to.equal(format);
        for (const text of texts) {
          await enter(control, text);
          expect([control.value, textOf(control)]).to.eql(['2025-03-04', text]);
          control.blur();
          expect(textOf(control)).to.equal(shown);
        }
      });
    }

    it('reads back what it shows, in every language that the browser has', async () => {
      const letters = [...'abcdefghijklmnopqrstuvwxyz'];
      const locales = Intl.DateTimeFormat.supportedLocalesOf([
        ...letters.flatMap((first) => letters.map((second) => first + second)),
        ...[
          'en-CA',
          'en-ZA',
          'fr-CH',
          'ar-SA',
          'zh-HK',
          'zh-u-nu-hanidec',
          'ja-u-ca-japanese',
          'ckb',
          'fil',
        ],
      ]);
      expect(locales.length).to.be.above(40);
      const control = await date();
      const input = part(control, 'control');
      for (const lang of locales) {
        control.lang = lang;
        await settle();
        for (const day of ['2025-03-04', '2024-02-29', '0050-12-01', '9999-12-31']) {
          control.value = day;
          const text = input.value;
          control.value = '';
          input.value = text;
          input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
          expect(control.value, `${lang} ${text}`).to.equal(day);
        }
      }
    });

    it('keeps text that is no day, and holds back an optional field', async () => {
      const { form, control, button } = await mountIn(
        'x-form',
        '<x-date name="due" lang="en-GB"></x-date>',
      );
      const events = record(form, 'x-submit', 'x-invalid');
      await enter(control, '31.02.2025');
      await click(button);
      expect([textOf(control), control.value, control.validity.badInput]).to.eql([
        '31.02.2025',
        '',
        true,
      ]);
      expect([errorOf(control), typesOf(events)]).to.eql([
        'Enter a valid date. The format is dd/mm/yyyy.',
        ['x-invalid'],
      ]);
      await press('ArrowDown', 'Escape');
      expect(textOf(control)).to.equal('31.02.2025');
      form.reset();
      expect([textOf(control), control.validity.valid]).to.eql(['', true]);
    });

    it('makes errors of limits and disabled days', async () => {
      const control = await date('min="2025-03-03" max="2025-03-28" disabled-days="sun"');
      control.isDayDisabled = (day) => day.endsWith('13');
      for (const [text, message] of [
        ['3/2/2025', 'Enter Mar 3, 2025 or later.'],
        ['3/29/2025', 'Enter Mar 28, 2025 or earlier.'],
        ['3/9/2025', 'This day is not available.'],
        ['3/13/2025', 'This day is not available.'],
        ['3/28/2025', ''],
      ]) {
        await enter(control, text);
        expect(control.validationMessage, text).to.equal(message);
      }
    });

    it('leaves the text alone when an app echoes the value', async () => {
      const control = await date('value="2025-01-01"');
      control.addEventListener('input', ({ target }) => (control.value = target.value));
      await enter(control, '3/4/2025');
      expect([textOf(control), control.value]).to.eql(['3/4/2025', '2025-03-04']);
    });

    it('keeps the day through a change of language', async () => {
      const control = await date('value="2025-03-04"');
      setMessages('de', { dayPlaceholder: 'TT', monthPlaceholder: 'MM', yearPlaceholder: 'JJJJ' });
      control.lang = 'de';
      await settle();
      expect([control.value, textOf(control), part(control, 'control').placeholder]).to.eql([
        '2025-03-04',
        '04.03.2025',
        'TT.MM.JJJJ',
      ]);
      await enter(control, '3/14/2025');
      control.lang = 'en';
      await settle();
      expect([control.value, control.validity.valid]).to.eql(['2025-03-14', true]);
    });

    it('fires change on leaving, and only if the text differs', async () => {
      const control = await date('value="2025-03-04"');
      const events = record(control, 'change');
      control.focus();
      await press('End', 'Backspace', '5');
      control.blur();
      expect(events).to.have.length(0);
      await enter(control, '3/5/2025');
      await press('ArrowDown', 'Escape');
      control.blur();
      expect(events).to.have.length(1);
    });

    it('takes only ISO from a script', async () => {
      const control = await date('value="2025-03-04"');
      for (const value of ['3/4/2025', '2025-02-31', '2025-3-4', null]) {
        control.value = value;
        expect([control.value, textOf(control)]).to.eql(['', '']);
      }
    });
  });

  describe('the calendar', () => {
    it('opens by Down and Alt+Down on the chosen day, and Escape gives focus back', async () => {
      const control = await date('value="2025-03-14"');
      const events = record(control, 'x-open', 'x-close', 'input', 'change');
      control.focus();
      for (const key of ['ArrowDown', 'Alt+ArrowDown']) {
        expect(await focusedNode()).to.include({
          role: 'combobox',
          name: 'Due',
          haspopup: 'dialog',
          expanded: false,
        });
        await press(key);
        expect([control.hasAttribute('open'), await namesOf('dialog')]).to.eql([
          true,
          ['Choose a date'],
        ]);
        expect((await focusedNode()).name).to.equal('Friday, March 14, 2025');
        await press('PageDown');
        expect(await announcements()).to.eql(['April 2025']);
        await press('Escape');
      }
      expect([control.open, focusedElement(), await namesOf('dialog')]).to.eql([
        false,
        part(control, 'control'),
        [],
      ]);
      expect(typesOf(events)).to.eql(['x-open', 'x-close', 'x-open', 'x-close']);
    });

    for (const key of ['Enter', 'Space']) {
      it(`picks by ${key}, closes, fires once and does not submit`, async () => {
        const { form, control } = await mountIn(
          'x-form',
          '<x-date name="due" value="2025-03-14"></x-date>',
        );
        const events = record(form, 'input', 'change', 'x-submit');
        control.focus();
        await press('ArrowDown', 'ArrowRight', key);
        expect([textOf(control), control.open, focusedElement()]).to.eql([
          '03/15/2025',
          false,
          part(control, 'control'),
        ]);
        await press('Tab');
        expect([typesOf(events), form.values]).to.eql([['input', 'change'], { due: '2025-03-15' }]);
      });
    }

    it('picks by mouse, in place of bad text, also inside a label', async () => {
      const label = await mount('<label>Due <x-date max="2025-03-31"></x-date></label>');
      const control = label.firstElementChild;
      await enter(control, 'soon');
      await click(part(control, 'toggle'));
      await click(part(control, 'previous'));
      await click(part(control, 'weekday'));
      expect([errorOf(control), focusedElement()]).to.eql(['', part(control, 'previous')]);
      await click(cell(control, 'February 5, 2025'));
      expect([textOf(control), control.validity.valid, focusedElement()]).to.eql([
        '02/05/2025',
        true,
        part(control, 'control'),
      ]);
    });

    it('gives focus back to its button after a touch, which brings up no keyboard', async () => {
      const control = await date('value="2025-03-14"');
      part(control, 'toggle').dispatchEvent(new PointerEvent('click', { pointerType: 'touch' }));
      await click(cell(control, 'March 20, 2025'));
      expect(focusedElement() === part(control, 'toggle')).to.equal(true);
    });

    it('lets Tab leave from its button after a touch', async () => {
      const control = await date();
      const next = document.createElement('input');
      control.after(next);
      part(control, 'toggle').dispatchEvent(new PointerEvent('click', { pointerType: 'touch' }));
      await press('Escape');
      expect(focusedElement() === part(control, 'toggle')).to.equal(true);
      await press('Tab');
      expect(focusedElement() === next).to.equal(true);
      next.remove();
    });

    it('keeps Tab inside', async () => {
      const control = await date();
      control.show();
      const start = focusedElement();
      for (const [key, element] of [
        ['Tab', part(control, 'heading')],
        ['Shift+Tab', start],
        ['Shift+Tab', part(control, 'next')],
      ]) {
        await press(key);
        expect(focusedElement() === element, key).to.equal(true);
      }
    });

    it('follows what is typed while it is open', async () => {
      const control = await date('open');
      await enter(control, '7/4/1976');
      expect(headingOf(control)).to.equal('July 1976');
      await press('ArrowDown');
      expect((await focusedNode()).name).to.equal('Sunday, July 4, 1976');
    });

    it('closes by its button, a press outside, the property, being disabled and removal', async () => {
      const control = await date();
      const events = record(control, 'x-close');
      for (const close of [
        () => click(part(control, 'toggle')),
        () => click([700, 500]),
        () => (control.open = false),
        () => (control.disabled = true),
        () => control.remove(),
      ]) {
        Object.assign(control, { disabled: false, open: true });
        await settle();
        expect(part(control, 'dialog').matches(':popover-open')).to.equal(true);
        await close();
        await settle();
        expect([control.open, events.splice(0).length], `${close}`).to.eql([false, 1]);
      }
    });

    it('is all that Escape closes inside a dialog', async () => {
      const dialog = await mount('<dialog><x-date></x-date></dialog>');
      dialog.showModal();
      dialog.firstChild.focus();
      await press('ArrowDown', 'Escape');
      expect([dialog.open, dialog.firstChild.open]).to.eql([true, false]);
    });

    it('stays shut while read-only', async () => {
      const control = await date('readonly value="2025-03-14"');
      const events = record(control, 'x-open');
      await enter(control, '1');
      await press('ArrowDown');
      await click(part(control, 'toggle'));
      control.open = true;
      await settle();
      expect([control.value, control.open, events]).to.eql(['2025-03-14', false, []]);
    });
  });

  describe('in a form', () => {
    it('is sent as ISO, and follows the model and its rules', async () => {
      const { form, control } = await mountIn(
        'x-form',
        '<x-date name="to" rules="dateAfter=from"></x-date><x-date name="from" value="2025-03-10"></x-date>',
        'lang="en-GB"',
      );
      await enter(control, '4/3/2025');
      expect([new FormData(form.form).get('to'), form.model.errors]).to.eql([
        '2025-03-04',
        { to: 'Enter a date after 10 Mar 2025.' },
      ]);
      form.model.setValue('to', new Date(2025, 3, 1, 23, 30));
      expect([textOf(control), form.model.isValid]).to.eql(['01/04/2025', true]);
    });

    it('is kept in a draft', async () => {
      const mountDraft = async () => {
        const mounted = await mountIn('x-form', '<x-date name="due"></x-date>', 'persist="date"');
        await import('/src/form-associated/draft/draft.ts');
        await settle();
        return mounted;
      };
      localStorage.clear();
      const first = await mountDraft();
      await enter(first.control, '3/4/2025');
      dispatchEvent(new Event('pagehide'));
      first.form.remove();
      expect(textOf((await mountDraft()).control)).to.equal('03/04/2025');
    });

    it('gets its day back on going Back', async () => {
      const { control } = await mountIn('form', '<x-date name="due"></x-date>');
      const saved = await savedBy(() => enter(control, '3/4/2025'));
      const next = await date('lang="en-GB"');
      next.formStateRestoreCallback(saved, 'restore');
      expect(textOf(next)).to.equal('04/03/2025');
    });
  });
});
