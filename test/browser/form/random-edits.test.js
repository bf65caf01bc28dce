import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import fc from 'fast-check';
import 'tagwright/components/date';
import { compose } from '../controls/suite/page.js';
import { mountForm, part, press, sent } from './support.js';

const plain = (text) => text.normalize('NFKC');
const digitsOf = (text) => plain(text).replace(/\D/g, '');

/** Pastes without leaving the field, which would format it. */
async function pasteInPlace(text) {
  const fillClipboard = (event) => {
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  };
  addEventListener('copy', fillClipboard, { once: true });
  await press('Control+c');
  await press('Control+v');
}

const acts = {
  type: (text) => sendKeys({ type: text }),
  paste: pasteInPlace,
  compose: (text) => compose(text.slice(0, 1), text),
  press,
};

function editsFrom(samples) {
  const text = (units, maxLength) =>
    fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength });
  const key = fc.constantFrom('Backspace', 'Delete', 'Control+z', 'Control+Shift+Z');
  const act = fc.oneof(
    fc.tuple(fc.constant('type'), text('0123456789', 1)),
    fc.tuple(fc.constant('type'), text('.,-/ ', 1)),
    fc.tuple(fc.constant('paste'), fc.oneof(fc.constantFrom(...samples), text('0159.,- \n', 5))),
    fc.tuple(fc.constant('compose'), text('０１５９', 2)),
    { weight: 4, arbitrary: fc.tuple(fc.constant('press'), key) },
  );
  const selection = fc.option(fc.tuple(fc.nat(12), fc.constantFrom(0, 0, 0, 1, 2, 20)), {
    freq: 2,
  });
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.tuple(act, selection), { minLength: 6 }))
    .map(([sample, edits]) => [[['paste', sample], null], ...edits]);
}

/** The digits that a native input would hold after the same edit. */
function digitsAfter({ text, start, end }, [kind, data]) {
  if (kind !== 'press') return digitsOf(text.slice(0, start) + data + text.slice(end));
  if (start === end && data === 'Backspace') start = Math.max(0, start - 1);
  else if (start === end) end++;
  return digitsOf(text.slice(0, start) + text.slice(end));
}

const masked = (mask, samples) => ({
  markup: `<x-input name="f" mask="${mask}"></x-input>`,
  samples,
  agrees(value, text) {
    expect([value, text.replace(/\d/g, '#')]).to.eql([text, mask]);
  },
});

/** How many digits stand before the decimal mark, going by the value. */
function wholeDigits(text, value) {
  const leadingZeros = digitsOf(text).search(/[1-9]/);
  return leadingZeros + Number(Number(value).toExponential().split('e')[1]) + 1;
}

const numeric = (markup, decimal, samples) => ({
  markup,
  samples,
  agrees(value, text) {
    const figures = plain(text).replace(/[^\d.,-]|[.,]-+\D*$/g, '');
    // In German, one dot is a decimal point unless it sets off three digits.
    const isPoint = decimal === ',' && /^[^.,]*\.\d*$/.test(figures);
    const mark = isPoint && !/^-?[1-9]\d{0,2}\.\d{3}$/.test(figures) ? '.' : decimal;
    const parts = figures.split(mark).map((each) => each.replace(/[.,]/g, ''));
    const readings = [Number(parts.join('.'))];
    // Dots in threes may also stand before an English decimal point.
    if (decimal === '.' && /(\.\d{3}){2}/.test(figures)) readings.push(Number(digitsOf(text)));
    expect(readings).to.include(Number(value));
  },
  /** Deleting one digit changes the number of whole digits by one at most. */
  keepsSize(before, text, value) {
    if (!Number(before.value) || !Number(value) || before.start !== before.end) return;
    const digitsLost = digitsOf(before.text).length - digitsOf(text).length;
    const shift = wholeDigits(before.text, before.value) - wholeDigits(text, value);
    if (digitsLost === 1) expect(shift).to.be.oneOf([0, 1]);
  },
});

const dated = (lang, order, samples) => ({
  markup: `<x-date name="f" lang="${lang}"></x-date>`,
  samples,
  agrees(value, text) {
    const [year, month, day] = value.split('-');
    const orders = [order({ year, month, day }), [year, month, day]];
    const numbers = plain(text).match(/\d+/g);
    const readings = orders.map((each) =>
      (numbers.length > 1 ? each : [each.join('')]).map(Number),
    );
    expect(readings).to.deep.include(numbers.map(Number));
  },
});

const fields = [
  masked('(###) ###-####', ['2125550123', '212.555.0123', '1-212-555-0123', '21255501']),
  masked('##.##.####', ['07102020', '7.10.2020', '2020-10-07', '07.10.2020']),
  numeric('<x-number name="f" lang="de" currency="EUR"></x-number>', ',', [
    '1.234',
    '1.234.567,5 €',
    '1.2345',
    '10\n200',
  ]),
  numeric('<x-input name="f" lang="de" type="number" step="any"></x-input>', ',', [
    '12.345',
    '-0.125',
    '9999999999999,01',
  ]),
  numeric('<x-number name="f" lang="en"></x-number>', '.', ['1,234', '-12,345.5', '1 000']),
  dated('de', ({ year, month, day }) => [day, month, year], ['14.3.2025', '01122025']),
  dated('en-US', ({ year, month, day }) => [month, day, year], ['3/4/2025', '2025-11-12']),
];

describe('Random typing, pasting, composing and undoing', () => {
  for (const { markup, samples, agrees, keepsSize } of fields) {
    it(`drop no digit, and give no valid value but the one on screen: ${markup}`, async function () {
      this.timeout(120_000);
      let validStates = 0;
      const property = fc.asyncProperty(editsFrom(samples), async (edits) => {
        const { host, field } = await mountForm(markup);
        const [control, input] = [field('f'), part(field('f'), 'control')];
        const seen = [''];
        control.focus();
        try {
          for (const [act, selection] of edits) {
            if (selection) input.setSelectionRange(selection[0], selection[0] + selection[1]);
            const { value: text, selectionStart: start, selectionEnd: end } = input;
            const before = { text, start, end, value: control.value };
            await acts[act[0]](act[1]);

            const isHistory = act[1].startsWith('Control');
            if (isHistory) expect(seen).to.include(input.value);
            else expect(digitsOf(input.value)).to.equal(digitsAfter(before, act));
            seen.push(input.value);
            if (!control.validity.valid || !digitsOf(input.value)) continue;
            validStates++;
            agrees(control.value, input.value);
            if (!isHistory) keepsSize?.(before, input.value, control.value);
            expect([sent(host), host.values.f]).to.eql([`f=${control.value}`, control.typedValue]);
          }
        } finally {
          host.remove();
        }
      });
      await fc.assert(property, {
        seed: 2027,
        numRuns: 8,
        endOnFailure: true,
        includeErrorInReport: true,
      });
      expect(validStates).to.be.above(5);
    });
  }
});
