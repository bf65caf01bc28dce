import { aTimeout, expect } from '@open-wc/testing';
import { defineForm, setMessages } from 'tagwright/form';
import { compose } from '../controls/suite/page.js';
import { until } from '../support/time.js';
import {
  click,
  errorOf,
  mountForm,
  part,
  paste,
  press,
  sent,
  textOf,
  typeInto,
} from './support.js';

const numberFields = {
  '<x-number>': ['<x-number name="n"></x-number>'],
  '<x-input type="number">': ['<x-input name="n" type="number" step="any"></x-input>'],
  'a text field of a number': [
    '<x-input name="n"></x-input>',
    defineForm({ n: null }, { types: { n: 'number' } }),
  ],
};

for (const [kind, [markup, definition]] of Object.entries(numberFields)) {
  describe(`Numbers typed into ${kind}`, () => {
    async function mountNumber(lang) {
      const form = await mountForm(markup, `lang="${lang}"`);
      form.host.definition = definition;
      await aTimeout(0);
      return { ...form, control: form.field('n') };
    }

    const readings = [
      ['en', '５０', 50],
      ['ar', '٥٠', 50],
      ['de', '1,5', 1.5],
      ['de', '1.234,5', 1234.5],
      ['nl', '0.99', 0.99],
      ['en', '-1,234.5', -1234.5],
    ];
    for (const [lang, text, number] of readings) {
      it(`reads ${text} in ${lang} as ${number}, and sends that`, async () => {
        const { host, control } = await mountNumber(lang);
        await typeInto(control, text);
        expect([host.values.n, sent(host), textOf(control)]).to.eql([number, `n=${number}`, text]);
      });
    }

    it('keeps text that is no number, and refuses it although the field is optional', async () => {
      const { host, control, types } = await mountNumber('en');
      await typeInto(control, '1,5');
      await press('Enter');
      await press('Tab');
      expect([types(), textOf(control), errorOf(control)]).to.eql([
        ['x-invalid'],
        '1,5',
        {
          '<x-number>': 'Enter a number, like 1,234.5.',
          '<x-input type="number">': 'Enter a number, like 1234.5.',
        }[kind] ?? 'Enter a number.',
      ]);
      host.model.reset();
      expect([textOf(control), host.model.isValid]).to.eql(['', true]);
    });

    it('accepts a paste with spaces around it', async () => {
      const { host, control } = await mountNumber('en');
      await paste(control, '\u00a0 42 \u202f');
      expect(host.values.n).to.equal(42);
    });

    it('shows a value from the model so that an edit keeps its size', async () => {
      const { host, control } = await mountNumber('de');
      host.model.setValue('n', 1.234);
      control.focus();
      for (const key of ['End', 'Backspace', '5']) await press(key);
      expect([textOf(control), host.values.n]).to.eql(['1,235', 1.235]);
    });

    it('leaves text and caret alone when the app echoes the value', async () => {
      const { host, control } = await mountNumber('de');
      host.addEventListener('input', () => {
        host.model.setValue('n', host.model.getValue('n'));
        control.value = `${control.value}`;
      });
      await typeInto(control, '-1,50');
      for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowLeft', '2', '3']) await press(key);
      expect([textOf(control), host.values.n]).to.eql(['-123,50', -123.5]);
    });
  });
}

describe('<x-number>', () => {
  it('shows a currency the local way, rounds nothing, and follows lang', async () => {
    const { host, field } = await mountForm(
      '<x-number name="n" label="Price" currency="EUR" value="1234.5"></x-number><button>Next</button>',
      'lang="de"',
    );
    expect([textOf(field('n')), sent(host)]).to.eql(['1.234,50 €', 'n=1234.5']);
    await typeInto(field('n'), '2000,125 €');
    await press('Tab');
    expect([textOf(field('n')), host.values.n]).to.eql(['2.000,125 €', 2000.125]);
    host.lang = 'en';
    await aTimeout(0);
    expect([textOf(field('n')), host.values.n]).to.eql(['€2,000.125', 2000.125]);
    await expect(host).to.be.accessible();
  });

  it('takes a percentage as a fraction', async () => {
    const { host, field } = await mountForm('<x-number name="n" percent></x-number>');
    await typeInto(field('n'), '7');
    expect(sent(host)).to.equal('n=0.07');
    await press('ArrowUp');
    expect([textOf(field('n')), sent(host)]).to.eql(['8%', 'n=0.08']);
  });

  it('steps by keys and buttons within its limits, with one event each', async () => {
    const { host, field } = await mountForm(
      '<x-number name="n" min="0" max="0.3" step="0.1" value="0.1"></x-number>',
    );
    const seen = [];
    host.addEventListener('change', () => seen.push(host.values.n));
    field('n').focus();
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'PageDown']) await press(key);
    await click(part(field('n'), 'stepper', 1));
    expect(document.activeElement).to.equal(field('n'));
    await press('Tab');
    expect(seen).to.eql([0.2, 0.3, 0, 0.1]);
    await typeInto(field('n'), '0.25');
    expect(field('n').validity.stepMismatch).to.be.true;
  });
});

describe('During an IME composition', () => {
  it('an app that rewrites the value does not break the text up', async () => {
    const { field } = await mountForm('<x-input name="a"></x-input>');
    field('a').addEventListener('input', () => (field('a').value = field('a').value.toUpperCase()));
    field('a').focus();
    await compose('n', 'にh', '日本go');
    expect(textOf(field('a'))).to.equal('日本GO');
  });

  it('a mask and a number wait for its end', async () => {
    const { host, field } = await mountForm(
      '<x-input name="a" mask="##-##"></x-input><x-number name="b"></x-number>',
    );
    for (const name of ['a', 'b']) {
      field(name).focus();
      await compose('１', '１２３', '１２３４');
    }
    expect([textOf(field('a')), host.values]).to.eql(['12-34', { a: '12-34', b: 1234 }]);
  });
});

describe('Dates and addresses', () => {
  it('reads a date typed the local way, sends it as ISO, and keeps an impossible one as an error', async () => {
    const { host, field, types } = await mountForm('<x-input name="day"></x-input>', 'lang="de"');
    host.definition = defineForm({ day: '' }, { types: { day: 'date' } });
    await typeInto(field('day'), '1.3.2025');
    expect([host.values.day, sent(host), textOf(field('day'))]).to.eql([
      '2025-03-01',
      'day=2025-03-01',
      '1.3.2025',
    ]);
    await typeInto(field('day'), '31.02.2025');
    await press('Enter');
    expect([types(), textOf(field('day')), Object.keys(host.model.parseErrors)]).to.eql([
      ['x-invalid'],
      '31.02.2025',
      ['day'],
    ]);
    expect(errorOf(field('day'))).to.not.be.empty;
  });

  it('accepts a pasted email or URL with spaces around it, and sends it without', async () => {
    const { host, field } = await mountForm(
      '<x-input name="e" type="email"></x-input><x-input name="u" type="url"></x-input>',
    );
    await paste(field('e'), '\u00a0a@example.org ');
    await paste(field('u'), ' https://example.org\u00a0');
    expect([host.checkValidity(), sent(host)]).to.eql([
      true,
      'e=a@example.org&u=https://example.org',
    ]);
  });
});

describe('Messages', () => {
  const required = '<x-input name="a" required></x-input>';

  it('follow the nearest lang, through shadow roots and when it changes', async () => {
    const { host, field } = await mountForm(`${required}<p lang="fr"></p>`, 'lang="de-AT"');
    const root = host.querySelector('p').attachShadow({ mode: 'open' });
    root.innerHTML = required;
    const [de, fr, ja] = await Promise.all(
      ['de', 'fr', 'ja'].map(
        async (name) => (await import(`/src/form/messages/locales/${name}.ts`)).default,
      ),
    );
    await until(
      () =>
        field('a').validationMessage === de.required &&
        root.firstChild.validationMessage === fr.required,
    );
    host.lang = 'ja';
    await until(() => host.model.errors.a === ja.required);
  });

  it("of a definition's rules ask for a choice where there is nothing to fill in", async () => {
    const { host } = await mountForm('<x-select name="a" placeholder="Size"></x-select>');
    host.definition = defineForm({ a: '' }, { validators: { a: 'required' } });
    expect(host.model.errors.a).to.equal('Choose an option.');
  });

  it("of a definition's rules follow their control's language and wording", async () => {
    const { host } = await mountForm(
      `<x-input name="a" lang="tlh"></x-input><x-input name="b" messages='{"required":"Who?"}'></x-input><x-input name="c"></x-input>`,
    );
    host.definition = defineForm(
      { a: '', b: '', c: '' },
      { validators: { '*': 'required' }, messages: { c: { required: 'What?' } } },
    );
    expect({ ...host.model.errors }).to.eql({ a: 'Fill in this field.', b: 'Who?', c: 'What?' });
    setMessages('tlh', { required: 'Reworded' });
    expect(host.model.errors.a).to.equal('Reworded');
  });
});

it('a narrow <x-number> has room for its digits', async () => {
  const { field } = await mountForm(
    '<x-number name="n" value="1000" style="width: 5rem"></x-number>',
  );
  const input = field('n').shadowRoot.querySelector('input');
  expect(input.scrollWidth).to.equal(input.clientWidth);
});
