import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { defineForm } from 'tagwright/form';
import { compose } from '../controls/suite/page.js';
import { needs } from '../support/browser.js';
import { mountForm, paste, press, sent, textOf, typeInto } from './support.js';

async function mountNumber(markup, lang = 'en') {
  const form = await mountForm(markup.replace('>', ' name="n">'), `lang="${lang}"`);
  return { ...form, control: form.field('n') };
}

for (const markup of ['<x-number></x-number>', '<x-input type="number" step="any"></x-input>']) {
  describe(markup, () => {
    for (const text of ['10\n200\n300', '10\r\n200\r\n', '10\t200', '99999999999999.01']) {
      it(`refuses a pasted ${JSON.stringify(text)}, and keeps its digits`, async () => {
        const { control } = await mountNumber(markup);
        await paste(control, text);
        await press('Tab');
        expect([textOf(control).match(/\d+/g), control.validity.badInput]).to.eql([
          text.match(/\d+/g),
          true,
        ]);
      });
    }

    it('takes one pasted cell with its line break', async () => {
      const { host, control } = await mountNumber(markup);
      await paste(control, '1,200\n');
      expect(host.values.n).to.equal(1200);
    });

    for (const [lang, text, keys, value] of [
      ['de', '1.234', ['Backspace'], 123],
      ['de', '1.234', ['5'], 12345],
      ['de', '1.234', ['Home', 'Delete'], 234],
      ['de', '1.234', [',', '5'], 1234.5],
      ['de', '1.234', ['Backspace', 'Control+z', 'End', 'Backspace'], 123],
      ['de', '1.2345', ['Backspace'], 1.234],
      ['de', '12.50', ['0'], 12.5],
      ['en', '1,234,567', ['Backspace'], 123456],
      ['fr', '1 234,5', ['Home', '9', '9', '9'], 9991234.5],
    ]) {
      it(`reads ${text} in ${lang} as ${value} after ${keys.join(' ')}`, async () => {
        if (keys.includes('Control+z')) needs('the undo key');
        const { host, control } = await mountNumber(markup, lang);
        await paste(control, text);
        for (const key of keys) await press(key);
        expect(host.values.n).to.equal(value);
      });
    }

    it('leaves separators alone while one types on, or replaces all', async () => {
      const { host, control } = await mountNumber(markup, 'de');
      for (const [text, value] of [
        ['1.2345', 1.2345],
        ['1.234.567', 1234567],
        ['1.5', 1.5],
      ]) {
        await typeInto(control, text);
        expect([textOf(control), host.values.n]).to.eql([text, value]);
      }
      await typeInto(control, '1.234');
      await press('Backspace');
      expect(host.values.n).to.equal(123);
    });

    it('keeps the size of a number into which digits are composed', async () => {
      const { host, control } = await mountNumber(markup, 'de');
      await paste(control, '1.234');
      await compose('５');
      expect(host.values.n).to.equal(12345);
    });

    it('reads what a Japanese input method writes for the minus and the point', async () => {
      const { host, control } = await mountNumber(markup, 'ja');
      await paste(control, 'ー１、２３４。５');
      expect(host.values.n).to.equal(-1234.5);
    });

    it('steps a long number exactly, and not from text that is no number', async () => {
      const { host, control } = await mountNumber(markup);
      await typeInto(control, '1234567890123456');
      await press('ArrowUp');
      expect(sent(host)).to.equal('n=1234567890123457');
      await typeInto(control, '1,5');
      await press('ArrowUp');
      expect(textOf(control)).to.equal('1,5');
    });

    it('keeps unreadable text through a change of language, and reads it if it can', async () => {
      const { host, control } = await mountNumber(markup);
      await typeInto(control, '1,5');
      host.lang = 'de';
      await sendKeys({ press: 'End' });
      expect([textOf(control), host.values.n]).to.eql(['1,5', 1.5]);
    });
  });
}

it('a text field of a number joins no lines, and keeps the meaning of a separator', async () => {
  const { host, control } = await mountNumber('<x-input></x-input>', 'de');
  host.definition = defineForm({ n: 0 });
  await paste(control, '10\n200');
  expect(host.checkValidity()).to.be.false;
  await paste(control, '1.234');
  await press('Backspace');
  expect(host.values.n).to.equal(123);
});

describe('<x-number> with a unit', () => {
  for (const [unit, lang, text, value] of [
    ['currency="JPY"', 'ja', '¥1,000', 1000],
    ['currency="JPY"', 'ja', '1000円', 1000],
    ['currency="JPY"', 'en', '１，０００円', 1000],
    ['currency="KRW"', 'ko', '1,000원', 1000],
    ['currency="CNY"', 'zh', '12.5元', 12.5],
    ['currency="CAD"', 'en', '$100', 100],
    ['currency="CAD"', 'en', '-$100 cad', -100],
    ['currency="CAD"', 'fr', '100,50 $', 100.5],
    ['currency="USD"', 'en', '$.50', 0.5],
    ['currency="USD"', 'en', '5 dollars', 5],
    ['currency="CHF"', 'de-CH', "CHF 1'000.-", 1000],
    ['currency="CHF"', 'de-CH', 'Fr. 20.–', 20],
    ['currency="EUR"', 'de', '12,- €', 12],
    ['currency="EUR"', 'de', '12 Euro', 12],
    ['currency="INR"', 'en-IN', 'Rs.500', 500],
    ['percent', 'tr', '%15', 0.15],
    ['percent', 'ar-EG', '١٥٪', 0.15],
    ['currency="EUR"', 'fr', '12€50', undefined],
    ['currency="EUR"', 'en', '$12', undefined],
    ['currency="CAD"', 'en', 'US$100', undefined],
    ['currency="USD"', 'en', '5k', undefined],
    ['currency="USD"', 'en', '5-', undefined],
    ['currency="JPY"', 'ja', '1万円', undefined],
    ['percent', 'en', '1%5', undefined],
  ]) {
    it(`${unit} in ${lang} reads ${text} as ${value ?? 'an error'}`, async () => {
      const { host, control } = await mountNumber(`<x-number ${unit}></x-number>`, lang);
      await paste(control, text);
      expect([host.values.n, control.validity.badInput]).to.eql([value ?? null, !value]);
    });
  }

  it('shows every digit of a very small number', async () => {
    const { control } = await mountNumber('<x-number value="1.5e-22"></x-number>');
    expect(textOf(control)).to.equal(`0.${'0'.repeat(21)}15`);
  });

  it('words limits as it shows values, whichever rule has them', async () => {
    const { host } = await mountForm(
      `<x-number name="a" percent max="0.5" value="0.6"></x-number>
      <x-number name="b" percent step="0.05" min="0" value="0.07"></x-number>
      <x-number name="c" currency="EUR" rules="between=1..5" value="6"></x-number>
      <x-number name="d" percent value="0.01"></x-number>
      <x-number name="e" percent max="0.5" value="0.6" messages='{"max": "At most {max}!"}'></x-number>`,
    );
    host.definition = defineForm({ d: 0 }, { validators: { d: 'min=0.1' } });
    expect({ ...host.model.errors }).to.eql({
      a: 'Enter 50% or less.',
      b: 'Enter a value in steps of 5%.',
      c: 'Enter a value from €1.00 to €5.00.',
      d: 'Enter 10% or more.',
      e: 'At most 50%!',
    });
  });

  it('shows its format in the error', async () => {
    const { control } = await mountNumber('<x-number currency="EUR"></x-number>');
    await typeInto(control, '12€50');
    expect(control.validationMessage).to.equal('Enter a number, like €1,234.50.');
  });
});
