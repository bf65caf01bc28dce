import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { compose } from '../controls/suite/page.js';
import { needs } from '../support/browser.js';
import { until } from '../support/time.js';
import { errorOf, mountForm, part, paste, press, sent, textOf, typeInto } from './support.js';

const american = '(###) ###-####';
const russian = '+7 (###) ###-##-##';
const card = '#### #### #### ####';

async function mountMask(mask = american, attributes = '') {
  const form = await mountForm(`<x-input name="m" mask="${mask}" ${attributes}></x-input>`);
  return { ...form, control: form.field('m') };
}

const stateOf = (control) => [textOf(control), control.selectionStart];

describe('A mask', () => {
  it('formats as one types, refuses a letter for a digit, and is an error until it is full', async () => {
    const { host, control } = await mountMask();
    await typeInto(control, '555x12');
    expect([textOf(control), control.validity.patternMismatch]).to.eql(['(555) 12', true]);
    await sendKeys({ type: '３4567' });
    expect([sent(host), control.validity.valid]).to.eql(['m=(555) 123-4567', true]);
    for (let presses = 0; presses < 14; presses++) await press('Backspace');
    expect([control.value, control.validity.valid]).to.eql(['', true]);
  });

  it('keeps a digit too many, with an error that shows the format', async () => {
    const { control } = await mountMask();
    await typeInto(control, '55512345679');
    await press('Enter');
    expect([textOf(control), errorOf(control)]).to.eql([
      '(555) 123-45679',
      'Use the format (###) ###-####.',
    ]);
    await press('Backspace');
    expect([control.value, control.validity.valid]).to.eql(['(555) 123-4567', true]);
  });

  it("says the app's own words for a pattern", async () => {
    const { control } = await mountMask(american, `messages='{"pattern": "Ten digits."}'`);
    control.value = '5';
    expect(control.validationMessage).to.equal('Ten digits.');
  });

  it('keeps the caret through edits in the middle', async () => {
    const { control } = await mountMask();
    await typeInto(control, '5551234');
    control.setSelectionRange(2, 2);
    await sendKeys({ type: '98' });
    expect(stateOf(control)).to.eql(['(598) 551-234', 4]);
    for (const key of ['Delete', 'Delete', 'Delete']) await press(key);
    expect(textOf(control)).to.equal('(598) 512-34');
  });

  it('loses no digit to a literal one that is deleted', async () => {
    const { control } = await mountMask(russian, 'value="7005550123"');
    control.focus();
    control.setSelectionRange(2, 2);
    await press('Backspace');
    expect(stateOf(control)).to.eql(['+7 (700) 555-01-23', 1]);
  });

  it("formats the page's own input, and tells of each key once", async () => {
    const { host } = await mountForm(`<x-input mask="${american}"><input name="m"></x-input>`);
    const input = host.querySelector('input');
    const heard = [];
    host.addEventListener('input', () => heard.push(input.value));
    await typeInto(input, '5551');
    expect([heard, sent(host)]).to.eql([['(5', '(55', '(555', '(555) 1'], 'm=(555) 1']);
  });

  it('keeps the caret when the app echoes the value', async () => {
    const { control } = await mountMask();
    control.addEventListener('input', () => (control.value = `${control.value}`));
    await typeInto(control, '5551234');
    control.setSelectionRange(2, 2);
    await sendKeys({ type: '9' });
    await compose('８');
    expect(stateOf(control)).to.eql(['(598) 551-234', 4]);
  });

  it('has places for letters, and literal digits', async () => {
    const { control } = await mountMask('+49 AA-##');
    await typeInto(control, 'ab49');
    expect([control.value, control.validity.valid]).to.eql(['+49 AB-49', true]);
  });

  for (const [mask, text, formatted, attributes] of [
    [american, '555.123.4567', '(555) 123-4567'],
    [american, '55 51 23 45 67', '(555) 123-4567'],
    [american, '\u202a555\u2011123\u20114567\u202c ', '(555) 123-4567'],
    [american, '1-212-555-0123', '(212) 555-0123', 'type="tel"'],
    [american, '+1 (212) 555-0123', '(212) 555-0123', 'autocomplete="tel"'],
    [american, '12125550123', '(212) 555-0123', 'type="tel"'],
    [russian, '+7 700 555 0123', '+7 (700) 555-01-23'],
    [russian, '7005550123', '+7 (700) 555-01-23'],
    ['###-####-####', '０９０ー１２３４ー５６７８', '090-1234-5678'],
    ['####/##/##', '２０２５・０３・１４', '2025/03/14'],
    ['####年##月##日', '2025年03月14日', '2025年03月14日'],
    ['##.##.####', '07/10/2020', '07.10.2020'],
    ['# (###) ###-####', '+1 212 555 0123', '1 (212) 555-0123'],
    ['#######', '123-4567', '1234567'],
    ['#### ###### #####', '3782 8224 6310 005', '3782 822463 10005'],
    ['##/##', '03/2027', '03/27', 'autocomplete="cc-exp"'],
  ]) {
    it(`${mask} takes ${text}, typed, pasted or set`, async () => {
      const { control } = await mountMask(mask, attributes);
      for (const enter of [typeInto, paste, () => (control.value = text)]) {
        control.value = '';
        await enter(control, text);
        expect([textOf(control), control.value, control.validity.valid]).to.eql([
          formatted,
          formatted,
          true,
        ]);
      }
    });
  }

  for (const [mask, text, formatted] of [
    [russian, '77005550123', '+7 (700) 555-01-23'],
    [russian, '8 (700) 555-01-23', '+7 (700) 555-01-23'],
    ['+33 # ## ## ## ##', '06 12 34 56 78', '+33 6 12 34 56 78'],
    ['+44 #### ######', '0044 (0)7700 900123', '+44 7700 900123'],
  ]) {
    it(`${mask} takes the prefix off a pasted ${text}`, async () => {
      const { control } = await mountMask(mask);
      await paste(control, text);
      expect([textOf(control), control.validity.valid]).to.eql([formatted, true]);
    });
  }

  for (const [mask, text, attributes] of [
    [american, '+1 555 123 4567'],
    [american, '1-212-555-0123'],
    [american, '1-212-555-012', 'type="tel"'],
    [american, '+44 20 7946 01', 'type="tel"'],
    [american, '020 7946 0123', 'type="tel"'],
    [american, '212-555-0123 x45', 'type="tel"'],
    [russian, '+44 20 7946 01'],
    ['##.##.####', '7.10.2020'],
    ['##.##.####', '2020-10-07'],
    ['##:##', '09:30 pm'],
    ['##/##', '03/2027'],
    ['#####', '10001-1234'],
    ['####', '12.50'],
    ['####', '+12.50'],
    ['##########', '12345678.90'],
    ['##', '-15'],
    ['##', '5²'],
    ['AA-##', 'abc12'],
    [card, '4012 8888 8888 1881 123'],
    [card, '4012 8888 8888 1881 124', 'maxlength="19"'],
  ]) {
    it(`${mask} keeps ${text} as an error`, async () => {
      const { control } = await mountMask(mask, attributes);
      await paste(control, text);
      expect([textOf(control), control.value, control.validity.valid]).to.eql([text, text, false]);

      control.value = '';
      await typeInto(control, text);
      const digitsOf = (any) => any.replace(/\D/g, '');
      expect(digitsOf(textOf(control))).to.equal(digitsOf(text));
      expect(control.validity.valid).to.be.false;
    });
  }

  it('keeps the caret after digits that are composed in the middle', async () => {
    const { host, control } = await mountMask();
    await typeInto(control, '5551234');
    control.setSelectionRange(2, 2);
    const heard = [];
    host.addEventListener('input', () => heard.push(host.values.m));
    await compose('９', '９８');
    expect([...stateOf(control), heard.at(-1)]).to.eql(['(598) 551-234', 4, '(598) 551-234']);
    await press('Control+z');
    expect([textOf(control), host.values.m]).to.eql(['(555) 123-4', '(555) 123-4']);
  });

  it('undoes and redoes an edit in one step, with one event for each', async () => {
    needs('the undo key');
    const { host, control } = await mountMask();
    await paste(control, '5551234567');
    control.setSelectionRange(3, 3);
    const heard = [];
    control.addEventListener('input', ({ inputType }) => heard.push([inputType, host.values.m]));
    await press('Backspace');
    await press('Control+z');
    expect(part(control, 'control').selectionEnd).to.equal(3);
    for (const key of ['Control+Shift+Z', 'Control+z', 'Control+z']) await press(key);
    expect(heard).to.eql([
      ['deleteContentBackward', '(551) 234-567'],
      ['historyUndo', '(555) 123-4567'],
      ['historyRedo', '(551) 234-567'],
      ['historyUndo', '(555) 123-4567'],
      ['historyUndo', ''],
    ]);
  });

  it("undoes an edit by a script's command", async () => {
    const { host, control } = await mountMask();
    await paste(control, '5551234567');
    control.setSelectionRange(3, 3);
    await press('Backspace');
    document.execCommand('undo');
    await until(() => host.values.m === '(555) 123-4567');
    expect(textOf(control)).to.equal('(555) 123-4567');
  });

  it('undoes typing back to nothing, through formatted text only', async () => {
    needs('the undo key');
    const { control } = await mountMask();
    await typeInto(control, '5551234');
    for (let presses = 0; presses < 7 && textOf(control); presses++) {
      await press('Control+z');
      expect('(555) 123-').to.satisfy((whole) => whole.startsWith(textOf(control)));
    }
    expect(control.value).to.equal('');
  });
});

describe('In right-to-left text', () => {
  const directionOf = (element) => getComputedStyle(element).direction;

  it('numbers and addresses run left to right, and words do not', async () => {
    const { host } = await mountForm(
      `<x-input mask="${card}"></x-input>
      <x-input mask="${card}" dir="rtl"></x-input>
      <x-input type="email"></x-input>
      <x-input type="url"></x-input>
      <x-input type="tel"></x-input>
      <x-input type="number"></x-input>
      <x-input autocomplete="cc-number"></x-input>
      <x-input><input type="email"></x-input>
      <x-input></x-input>`,
      'dir="rtl"',
    );
    const inputs = [...host.querySelectorAll('x-input')].map(
      (control) => control.firstElementChild ?? part(control, 'control'),
    );
    expect(inputs.map(directionOf)).to.eql([...Array(8).fill('ltr'), 'rtl']);
  });
});
