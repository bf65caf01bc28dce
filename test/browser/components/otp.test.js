import { expect, nextFrame } from '@open-wc/testing';
import { setMessages } from 'tagwright/form';
import 'tagwright/components/otp';
import { failureOf, throughDraft } from './small-controls.js';
import {
  click,
  compose,
  errorOf,
  mount,
  part,
  parts,
  press,
  record,
  setLanguage,
  settle,
  type,
  typesOf,
  withRole,
} from './support.js';

async function otp(attributes = '') {
  const control = await mount(`<x-otp label="Code" ${attributes}></x-otp>`);
  control.focus();
  return control;
}

const cellsOf = (control) =>
  parts(control, 'cell')
    .map((cell) => cell.textContent || '_')
    .join('');

async function marksOf(control) {
  await nextFrame();
  await settle();
  return parts(control, 'cell')
    .map(({ className }) => className[0] ?? '_')
    .join('');
}

/** Through the real clipboard. */
async function paste(control, text) {
  const source = await mount('<textarea></textarea>');
  source.value = text;
  source.focus();
  source.select();
  await press('Control+c');
  control.focus();
  await press('Control+v');
}

describe('x-otp', () => {
  it('is one text box that asks for a one-time code', async () => {
    const control = await otp('value="042"');
    expect((await withRole('textbox')).map(({ name, value }) => [name, value])).to.eql([
      ['Code', '042'],
    ]);
    // Firefox's property gives only the tokens that it fills in itself.
    expect(part(control, 'control')).to.have.attribute('autocomplete', 'one-time-code');
    expect(part(control, 'control').inputMode).to.equal('numeric');
  });

  it('takes digits until it is full, and then fires x-complete once', async () => {
    const control = await otp();
    const events = record(control.parentNode, 'input', 'x-complete');
    await type('00a1 2');
    expect([cellsOf(control), await marksOf(control)]).to.eql(['0012__', '____c_']);
    await type('345');
    expect(typesOf(events)).to.eql([...Array(6).fill('input'), 'x-complete']);
    expect([events.at(-1).detail, control.value]).to.eql([{ value: '001234' }, '001234']);
  });

  it('fires no x-complete for what a script sets', async () => {
    const control = await otp();
    const events = record(control, 'x-complete');
    control.value = '123 456';
    await settle();
    expect([cellsOf(control), events]).to.eql(['123456', []]);
  });

  it('takes letters as capitals with alphanumeric', async () => {
    const control = await otp('alphanumeric length=4');
    await type('a-1bé2');
    expect(control.value).to.equal('A1B2');
  });

  for (const [text, code, attributes = ''] of [
    ['123 456', '123456'],
    [' 123\u2011456\n', '123456'],
    ['123-456', '123456'],
    ['１２３　４５６', '123456'],
    ['\u200f٠١٢٣٤٥', '012345'],
    ['Your code is 123456.', '123456'],
    ['G-123456 is your code. It lasts 10 minutes.', '123456'],
    ['Within 10 minutes, enter 123 456.', '123456'],
    ['Call 0800 999888 if you did not ask for 123456', '123456'],
    ['您的验证码是123456，5分钟内有效', '123456'],
    ['Order 999888.\n\n@example.com #123456', '123456'],
    ['On 2026-12-20 you paid 1500.00. Code: 0042', '0042', 'length=4'],
    ['ab1-2cd', 'AB12CD', 'alphanumeric'],
    ['Please enter ab12cd within 10 minutes.', 'AB12CD', 'alphanumeric'],
    ['Please enter WDJB-MJHT.', 'WDJBMJHT', 'alphanumeric length=8'],
  ]) {
    it(`replaces what it has with the code in ${JSON.stringify(text)}`, async () => {
      const control = await otp(`value="99" ${attributes}`);
      const events = record(control, 'input', 'x-complete');
      await paste(control, text);
      expect([control.value, cellsOf(control), typesOf(events)]).to.eql([
        code,
        code,
        ['input', 'x-complete'],
      ]);
    });
  }

  it('adds a pasted piece, and refuses a message with no code', async () => {
    const control = await otp('value="12"');
    await paste(control, '3 4');
    await paste(control, 'See you at 10.');
    await paste(control, '12345678');
    expect(control.value).to.equal('1234');
  });

  it('undoes a paste', async () => {
    const control = await otp('value="12"');
    await paste(control, 'Your code is 654321.');
    await press('Control+z');
    expect(cellsOf(control)).to.equal('12____');
  });

  it('is left alone while read-only, or when beforeinput is cancelled', async () => {
    const control = await otp('readonly value="12"');
    await paste(control, '654 321');
    control.readOnly = false;
    control.addEventListener('beforeinput', (event) => event.preventDefault());
    await paste(control, '654 321');
    expect(control.value).to.equal('12');
  });

  it('takes autofill, which writes to the input with no beforeinput', async () => {
    const control = await otp();
    const events = record(control, 'x-complete');
    const input = Object.assign(part(control, 'control'), { value: '123-456' });
    input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    expect([control.value, input.value, events.length]).to.eql(['123456', '123456', 1]);
  });

  it('inserts while there is room, and writes over once full', async () => {
    const control = await otp('value="12456"');
    await press('Home', 'ArrowRight', 'ArrowRight', '3');
    expect(control.value).to.equal('123456');
    await press('0');
    expect([control.value, await marksOf(control)]).to.eql(['123056', '____c_']);
  });

  it('draws the selection, and selects the cell that is clicked', async () => {
    const control = await otp('value="1234"');
    await press('Shift+ArrowLeft', 'Shift+ArrowLeft');
    expect(await marksOf(control)).to.equal('__ss__');
    await click(parts(control, 'cell')[1]);
    await press('9');
    expect(control.value).to.equal('1934');
    await click(parts(control, 'cell')[5]);
    expect(await marksOf(control)).to.equal('____c_');
  });

  it('keeps its caret on a click on its label', async () => {
    const control = await otp('value="12"');
    await click(part(control, 'label'));
    await press('3');
    expect(control.value).to.equal('123');
  });

  it('waits for an input method to finish', async () => {
    const control = await otp('length=3');
    const events = record(control, 'compositionend', 'x-complete', 'change');
    const texts = [];
    control.addEventListener('input', () => texts.push(part(control, 'control').value));
    await compose('１', '１２', '１２３');
    expect(texts.slice(0, 3)).to.eql(['１', '１２', '１２３']);
    expect([cellsOf(control), part(control, 'control').value]).to.eql(['123', '123']);
    control.blur();
    expect(typesOf(events).filter((name) => name !== 'compositionend')).to.eql([
      'x-complete',
      'change',
    ]);
  });

  it('drops composed text that is no code', async () => {
    const control = await otp('value="12"');
    await compose('に');
    expect([cellsOf(control), part(control, 'control').value]).to.eql(['12____', '12']);
  });

  it('is invalid while incomplete, in the nearest language', async () => {
    const control = await otp();
    expect(control.validity.valid).to.equal(true);
    await type('12');
    control.blur();
    await settle();
    expect([control.validity.tooShort, errorOf(control)]).to.eql([true, 'Enter all 6 digits.']);
    setMessages('de', { codeDigits: 'Alle {count} Ziffern.' });
    await setLanguage(control, 'de');
    expect(errorOf(control)).to.equal('Alle 6 Ziffern.');
    control.length = 2;
    expect(control.validity.valid).to.equal(true);
  });

  it('runs left to right in right-to-left text, and fits a narrow place', async () => {
    const box = await mount('<div dir="rtl" style="width: 288px"><x-otp length="8"></x-otp></div>');
    const cells = parts(box.firstChild, 'cell').map((cell) => cell.getBoundingClientRect());
    expect(cells[7].right - cells[0].left).to.be.closeTo(288, 1);
    expect(cells[0].width).to.be.at.least(24);
  });

  it('names the tag and the cause for a bad length', async () => {
    expect(await failureOf('x-otp', { length: 0 })).to.match(/<x-otp>.*length must be/);
  });

  it('is text in <x-form>, with its leading zeros', async () => {
    const form = await mount('<x-form><x-otp name="code" value="001234"></x-otp></x-form>');
    expect(form.values).to.eql({ code: '001234' });
    form.model.setValue('code', '07');
    expect(form.model.errors).to.eql({ code: 'Enter all 6 digits.' });
  });

  it('stays out of a draft, whatever its name', async () => {
    const { draft, control } = await throughDraft('<x-otp name="answer"></x-otp>', (first) => {
      first.focus();
      return type('918273');
    });
    expect(draft).not.to.include('918273');
    expect(control.value).to.equal('');
  });
});
