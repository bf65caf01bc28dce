import { aTimeout, expect } from '@open-wc/testing';
import 'tagwright/components/calendar';
import 'tagwright/components/date';
import { defineForm } from 'tagwright/form';
import { errorOf, mountForm, paste, press, sent, textOf, typeInto } from './support.js';

async function mountRecord(markup, value, options) {
  const form = await mountForm(`${markup.replace('>', ' name="a">')}<button>Save</button>`);
  form.host.definition = defineForm({ a: value }, options);
  await aTimeout(0);
  return { ...form, control: form.field('a') };
}

describe("A record's timestamp", () => {
  for (const markup of [
    '<x-date></x-date>',
    '<x-calendar></x-calendar>',
    '<x-input type="date"></x-input>',
    '<input type="date">',
  ]) {
    for (const options of [{}, { types: { a: 'date' } }]) {
      it(`is its day in ${markup}, with ${JSON.stringify(options)}`, async () => {
        const { host } = await mountRecord(markup, '2026-01-02T10:00:00Z', options);
        expect([sent(host), host.checkValidity()]).to.eql(['a=2026-01-02', true]);
      });
    }
  }

  it('is its day as an attribute or a property of <x-date>', async () => {
    const { host, field } = await mountForm(
      '<x-date name="a" value="2026-01-02 23:30:00"></x-date>',
    );
    expect([textOf(field('a')), host.values.a]).to.eql(['01/02/2026', '2026-01-02']);
    field('a').value = '2026-03-04T00:30:00+09:00';
    expect(sent(host)).to.equal('a=2026-03-04');
  });
});

describe('A value that a field cannot hold', () => {
  for (const [markup, value, shown, mended] of [
    ['<x-date></x-date>', '31.02.2026', '31.02.2026', '2/28/2026'],
    ['<x-number></x-number>', '12 apples', '12 apples', '12'],
    ['<x-number></x-number>', '99999999999999.01', '99999999999999.01', '12'],
    ['<x-input type="number"></x-input>', '1,5', '1,5', '12'],
    ['<x-input type="datetime-local"></x-input>', '2026-01-02T10:00:00Z', ''],
  ]) {
    for (const [source, mount] of [
      ['a model', () => mountRecord(markup, value)],
      ['its attribute', () => mountRecord(markup.replace('>', ` value="${value}">`), '')],
    ]) {
      it(`holds the form back: ${value} from ${source} in ${markup}`, async () => {
        const { host, control, types, button } = await mount();
        control.focus();
        await press('Shift');
        button.focus();
        await press('Enter');
        expect([types(), textOf(control)]).to.eql([['x-invalid'], shown]);
        expect(errorOf(control)).to.not.be.empty;
        if (!mended) return;
        await typeInto(control, mended);
        expect(host.checkValidity()).to.be.true;
      });
    }
  }

  it('is no value if it has no digit', async () => {
    const { host, field } = await mountForm('<x-date name="a" value="None"></x-date>');
    expect([textOf(field('a')), host.checkValidity()]).to.eql(['', true]);
  });
});

describe('<x-date> in a language with a calendar of its own', () => {
  for (const [lang, text, day] of [
    ['ar-SA', '10/04/1440', ''],
    ['ar-SA', '1440-04-10', ''],
    ['fa', '1403-12-24', ''],
    ['th', '2568-03-14', ''],
    ['ar-SA', '10/04/2019', '2019-04-10'],
    ['en', '1440-04-10', '1440-04-10'],
    ['ja', '２０２５・３・１４', '2025-03-14'],
  ]) {
    it(`reads ${text} in ${lang} as ${day || 'an error'}`, async () => {
      const { field } = await mountForm('<x-date name="a"></x-date>', `lang="${lang}"`);
      await paste(field('a'), text);
      expect([field('a').value, field('a').validity.badInput]).to.eql([day, !day]);
    });
  }

  it('keeps a far day that it was given', async () => {
    const { host, field } = await mountForm(
      '<x-date name="a" value="1440-04-10"></x-date><button>Save</button>',
      'lang="ar-SA"',
    );
    field('a').focus();
    for (const key of ['End', 'Tab']) await press(key);
    expect([sent(host), host.checkValidity()]).to.eql(['a=1440-04-10', true]);
  });
});
