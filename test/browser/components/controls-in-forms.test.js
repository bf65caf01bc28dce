import { expect } from '@open-wc/testing';
import { defineForm } from 'tagwright/form';
import { manualCheck, mountForm } from '../form/support.js';
import { until } from '../support/time.js';
import { cases } from './control-cases.js';
import { click, errorOf, part, press, record, settle, type, typesOf } from './support.js';

/** Files and dates compare by what they say. */
const plain = (value) =>
  JSON.stringify(value, (_, item) => (item instanceof File ? item.name : item));
const expectSame = (actual, expected, note) =>
  expect(plain(actual), note).to.equal(plain(expected));

async function mountDefined(markup, initial, types) {
  const form = await mountForm(markup);
  const definition = (form.host.definition = defineForm(initial, { types }));
  await settle();
  /** The values, which a server must also get from what is sent. */
  async function expectValues(expected) {
    expectSame(form.host.values, expected, 'values');
    expectSame((await definition.parse(new FormData(form.host.form))).values, expected, 'parsed');
  }
  return { ...form, expectValues, control: form.host.querySelector('[label=Field]') };
}

for (const { name, markup, blank, initial, edited, edit, typesAt, isSecret } of cases) {
  const field = markup('name="it"');
  const mountField = (content = field, it = initial) =>
    mountDefined(content, { it }, typesAt('it'));

  describe(`${name} in <x-form>`, () => {
    it('is clean while it is blank', async () => {
      const { host, expectValues } = await mountField(field, blank);
      await expectValues({ it: blank });
      expect(host.model.isDirty).to.be.false;
    });

    it('takes an initial value, an edit and a reset', async () => {
      const { host, control, expectValues } = await mountField();
      await expectValues({ it: initial });
      expect(host.model.isDirty).to.be.false;
      for (const reset of [() => host.reset(), () => host.model.reset()]) {
        await edit(control);
        await expectValues({ it: edited });
        expect(host.model.isDirty).to.be.true;
        reset();
        await expectValues({ it: initial });
        expect(host.model.isDirty).to.be.false;
      }
    });

    it("shows a server's error until it is edited", async () => {
      const { host, control } = await mountField();
      host.model.setError('it', 'Refused');
      await settle();
      expect(errorOf(control)).to.equal('Refused');
      await edit(control);
      expect(errorOf(control)).to.equal('');
    });

    it('holds a submit for its async rule, which runs once for a value', async () => {
      const { host, control, types } = await mountField();
      const { calls, check } = manualCheck();
      await edit(control);
      control.validators = [(value, ...rest) => check([value], ...rest)];
      host.requestSubmit();
      await until(() => calls.length);
      control.blur();
      await settle();
      expect([types(), calls.length]).to.eql([[], 1]);
      calls[0].resolve('Taken');
      await until(() => types().length);
      expect([types(), errorOf(control)]).to.eql([['x-invalid'], 'Taken']);
    });

    it('keeps its value, its error and focus as its row moves', async () => {
      const [first, second] = ['a', 'b'].map((id) => ({ it: initial, id }));
      const { host, control, expectValues } = await mountDefined(
        `<x-field-array name="rows"><template>${field}<input name="id"></template></x-field-array>`,
        { rows: [first, second] },
        typesAt('rows.*.it'),
      );
      await edit(control);
      host.model.setError('rows.0.it', 'Refused');
      host.model.array('rows').move(0, 1);
      await settle();
      await expectValues({ rows: [second, { ...first, it: edited }] });
      expect([errorOf(control), document.activeElement === control]).to.eql(['Refused', true]);
      host.reset();
      await settle();
      await expectValues({ rows: [first, second] });
    });

    it('is sent under the prefix of a fieldset, and not while that is off', async () => {
      const { host, control, expectValues } = await mountDefined(
        `<input type="checkbox" name="on">
        <x-when field="on"><x-fieldset name="group">${field}</x-fieldset></x-when>`,
        { on: true, group: { it: initial } },
        typesAt('group.it'),
      );
      await edit(control);
      const [box, fieldset] = host.querySelectorAll('[name=on], x-fieldset');
      for (const toggle of [() => box.click(), () => fieldset.toggleAttribute('disabled')]) {
        toggle();
        await settle();
        expect([...new FormData(host.form).keys()].filter((key) => key !== 'on')).to.eql([]);
        expect(control.shadowRoot.querySelector(':enabled, [tabindex="0"]:not(:disabled)')).to.be
          .null;
        toggle();
        await settle();
        await expectValues({ on: true, group: { it: edited } });
      }
    });

    it('is reached from an error summary, in a step that is not shown', async () => {
      const { host, control } = await mountField(`<x-error-summary></x-error-summary><x-steps>
        <x-step label="First"></x-step><x-step label="Second">${field}</x-step></x-steps>`);
      control.setCustomValidity('Refused');
      host.reportValidity();
      host.requestSubmit();
      await settle();
      await click(part(host.querySelector('x-steps'), 'back'));
      expect(control.checkVisibility()).to.be.false;
      const link = host.firstChild.shadowRoot.querySelector('a, button');
      expect(link.textContent).to.include('Refused');
      await click(link);
      expect([document.activeElement === control, control.checkVisibility()]).to.eql([true, true]);
    });

    it(isSecret ? 'stays out of a draft' : 'comes back from a draft', async () => {
      async function open() {
        const form = await mountField();
        form.host.persist = name;
        await import('/src/form-associated/draft/draft.ts');
        await settle();
        return form;
      }
      localStorage.clear();
      const before = await open();
      await edit(before.control);
      dispatchEvent(new Event('pagehide'));
      before.host.remove();
      await (await open()).expectValues({ it: isSecret ? initial : edited });
    });

    for (const [when, schedule] of Object.entries({
      'at once': (run) => run(),
      later: setTimeout,
    })) {
      it(`is not disturbed by an app that echoes its value ${when}`, async () => {
        const { control, expectValues } = await mountField();
        const key = ['checked', 'files', 'values', 'value'].find((key) => key in control);
        control.addEventListener('input', () => {
          const value = control[key];
          schedule(() => (control[key] = value));
        });
        await edit(control);
        await settle();
        await expectValues({ it: edited });
      });
    }

    it('keeps its value and fires each event once after ten moves', async () => {
      const { host, control, expectValues } = await mountField();
      for (let moves = 0; moves < 10; moves++) host.prepend(control);
      await settle();
      await expectValues({ it: initial });
      const events = record(control, 'change');
      await edit(control);
      control.blur();
      expect(typesOf(events)).to.eql(['change']);
    });
  });
}

describe('a control that holds a list', () => {
  for (const tag of ['x-tag-input', 'x-combobox']) {
    it(`shows the error of an entry, and takes focus for it: ${tag}`, async () => {
      const { host, field } = await mountForm(`<${tag} multiple name="tags"></${tag}>`);
      host.definition = defineForm({ tags: ['a', 'long'] }, { validators: { 'tags.*': 'max=3' } });
      await settle();
      expect(errorOf(field('tags'))).to.equal('');
      host.requestSubmit();
      await until(() => document.activeElement === field('tags'));
      await settle();
      expect(errorOf(field('tags'))).to.equal('Use at most 3 characters.');
      expect(host.shadowRoot.textContent).not.to.include('at most');
      await press('Backspace', 'Backspace');
      expect(errorOf(field('tags'))).to.equal('');

      host.model.reset({ tags: ['a'] });
      host.model.setError('tags.0', 'Refused');
      await settle();
      expect(errorOf(field('tags'))).to.equal('Refused');
    });
  }
});

describe('a draft of a combobox with a source', () => {
  const stored = () => localStorage.getItem('tagwright:draft:city');
  const markup = '<x-combobox name="city" debounce="0"></x-combobox>';

  async function open(content) {
    const { host, field } = await mountForm(content);
    if (content) field('city').source = () => [{ value: 47, label: 'Oslo' }];
    host.persist = 'city';
    await import('/src/form-associated/draft/draft.ts');
    await settle();
    return host;
  }

  async function chooseAndLeave(content) {
    const host = await open(content);
    host.firstChild.focus();
    await type('Os');
    await until(() => part(host.firstChild, 'active-option'));
    await press('Enter');
    host.remove();
  }

  beforeEach(() => localStorage.clear());

  it('keeps the label, also through a visit that saves before the control comes', async () => {
    await chooseAndLeave(markup);
    const between = await open('');
    between.insertAdjacentHTML('afterbegin', '<input name="note">');
    await settle();
    between.firstChild.value = 'changed';
    dispatchEvent(new Event('pagehide'));
    between.remove();
    expect(stored()).to.include('changed');

    const host = await open(markup);
    expect([host.values.city, part(host.firstChild, 'control').value]).to.eql(['47', 'Oslo']);
  });

  it('keeps no label of a field that is not to be stored', async () => {
    await chooseAndLeave(markup.replace('name', 'data-no-persist name'));
    expect(stored()).to.be.null;
  });
});

describe('text that stands for no value', () => {
  for (const tag of ['x-date', 'x-number', 'x-combobox']) {
    it(`goes when the model is reset, also while it has focus: ${tag}`, async () => {
      const { host, field } = await mountForm(`<${tag} name="it"></${tag}>`);
      field('it').focus();
      await type('1-2');
      host.model.reset();
      await settle();
      expect([part(field('it'), 'control').value, host.checkValidity()]).to.eql(['', true]);
    });
  }

  it('gives way to the values of that reset, not to those of the markup', async () => {
    const { host, field } = await mountForm('<x-date name="it" value="2025-03-10"></x-date>');
    field('it').focus();
    await type('x');
    host.model.reset({ it: '2025-04-03' });
    await settle();
    expect([host.values.it, part(field('it'), 'control').value]).to.eql([
      '2025-04-03',
      '04/03/2025',
    ]);
  });
});
