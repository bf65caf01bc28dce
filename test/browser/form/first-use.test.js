import { aTimeout, expect, fixture } from '@open-wc/testing';
import { idle } from '../support/time.js';
import { click, errorOf, mountForm, press, sent, typeInto } from './support.js';

const fields = `<x-error-summary></x-error-summary>
  <x-fieldset name="to"><x-input name="city" required autofocus></x-input></x-fieldset>
  <x-select name="size"><x-option>S</x-option><x-option selected>M</x-option></x-select>
  <x-when field="size" equals="S"><x-input name="why" required></x-input></x-when>
  <x-button>Send</x-button>`;

const asWritten = (markup) =>
  Object.assign(document.createElement('template'), { innerHTML: markup }).innerHTML;

describe('Until it is used, <x-form>', () => {
  for (const content of [fields, `<form>${fields}<input name="note"></form>`]) {
    const where = content === fields ? 'with no form inside' : 'with a form inside';

    it(`leaves its markup for a framework to hydrate, and has a working model, ${where}`, async () => {
      const { host, field } = await mountForm(content);
      await idle();
      expect(host.values).to.deep.include({ to: { city: '' }, size: 'M' });
      expect(Object.keys(host.model.errors)).to.eql(['to.city']);
      host.model.setValue('to.city', 'Oslo');
      expect(field('city').value).to.equal('Oslo');
      expect(host.innerHTML).to.equal(asWritten(content));
    });

    for (const [way, submit] of Object.entries({
      'a click': ({ button }) => click(button),
      Enter: ({ field }) => (field('city').focus(), press('Enter')),
      'requestSubmit()': ({ host }) => host.requestSubmit(),
    })) {
      it(`refuses a first submit by ${way} as it would any other, ${where}`, async () => {
        const form = await mountForm(content);
        await submit(form);
        await aTimeout(0);
        expect([form.types(), errorOf(form.field('city'))]).to.eql([
          ['x-invalid'],
          'Fill in this field.',
        ]);
      });
    }
  }

  it('keeps what is typed out of its markup, and then sends it', async () => {
    const { host, field } = await mountForm(fields);
    await typeInto(field('city'), 'Oslo');
    expect(host.innerHTML).to.equal(asWritten(fields));
    expect(sent(host)).to.equal('to.city=Oslo&size=M');
  });

  it('gives a control its form on being asked', async () => {
    const { host, field } = await mountForm(fields, 'action="/echo"');
    expect(field('city').form.getAttribute('action')).to.equal('/echo');
    expect(field('size').form).to.equal(host.form);
  });

  it('does not wait if it holds a native control, or one outside names it', async () => {
    const page = await fixture(`<div>
      <x-form><input name="a"></x-form>
      <x-form id="named"></x-form><input name="b" form="named">
    </div>`);
    expect([...page.querySelectorAll('input')].map(({ form }) => form?.localName)).to.eql([
      'form',
      'form',
    ]);
  });

  it('passes on validate-on', async () => {
    const { field } = await mountForm(
      '<x-input name="a" minlength="3"></x-input>',
      'validate-on="input"',
    );
    await typeInto(field('a'), 'x');
    expect(errorOf(field('a'))).to.equal('Use at least 3 characters.');
  });
});
