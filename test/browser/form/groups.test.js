import { aTimeout, expect, fixture } from '@open-wc/testing';
import { defineForm } from 'tagwright/form';
import { click, errorOf, mountForm, part, press, sent, typeInto } from './support.js';

describe('<x-fieldset>', () => {
  const address = `
    <x-fieldset name="address" label="Address">
      <x-input name="city" label="City" value="Oslo" required></x-input>
      <input name="zip" aria-label="Zip" value="1" required>
      <x-input label="Street"><input name="street" value="Lane"></x-input>
      <x-fieldset name="geo"><x-select name="zone" label="Zone"><x-option>n</x-option></x-select></x-fieldset>
      <x-checkbox name="flat" disabled checked>Flat</x-checkbox>
    </x-fieldset>`;
  const entries = (name) =>
    `${name}.city=Oslo&${name}.zip=1&${name}.street=Lane&${name}.geo.zone=n`;

  it('puts its name before those of all controls inside, and follows a change of it', async () => {
    const { host, field } = await mountForm(address);
    const values = { city: 'Oslo', zip: '1', street: 'Lane', geo: { zone: 'n' } };
    expect([sent(host), host.values]).to.eql([entries('address'), { address: values }]);
    field('address').name = 'home';
    expect([sent(host), host.values, host.model.isDirty]).to.eql([
      entries('home'),
      { home: values },
      false,
    ]);
    await expect(host).to.be.accessible();
  });

  it('works in a plain form, and gives a control that leaves its name back', async () => {
    const form = await fixture(`<form>${address}</form>`);
    expect(sent({ form })).to.equal(entries('address'));
    form.append(form.querySelector('x-input'), form.querySelector('input'));
    await aTimeout(0);
    expect(sent({ form })).to.match(/&city=Oslo&zip=1$/);
  });

  it('disables everything inside, and then restores the state that each control has by then', async () => {
    const { host, field } = await mountForm(address);
    const [city, zip, street] = host.querySelectorAll('x-input[name], input');
    city.value = zip.value = '';
    field('address').disabled = true;
    city.focus();
    expect([sent(host), host.values, host.checkValidity()]).to.eql(['', {}, true]);
    expect([
      city.hasAttribute('disabled'),
      city.willValidate,
      document.activeElement === city,
    ]).to.eql([false, false, false]);

    street.disabled = true;
    field('address').disabled = false;
    expect([sent(host), host.checkValidity()]).to.eql([
      'address.city=&address.zip=&address.geo.zone=n',
      false,
    ]);
  });

  it('shows the errors of the group as a whole, and focuses its first control', async () => {
    const { host, field, types } = await mountForm(
      '<x-fieldset name="contact" label="Contact"><x-input name="email" label="Email"></x-input><x-input name="phone" label="Phone"></x-input></x-fieldset>',
    );
    const group = field('contact');
    group.validators = ({ email, phone }) => (email || phone ? null : 'Give one of the two.');
    await aTimeout(0);
    expect(errorOf(group)).to.equal('');
    host.requestSubmit();
    await aTimeout(0);
    expect([errorOf(group), errorOf(host), document.activeElement]).to.eql([
      'Give one of the two.',
      '',
      field('email'),
    ]);

    await typeInto(field('phone'), '1');
    expect(errorOf(group)).to.equal('');
    host.requestSubmit();
    host.model.setError('contact', 'Unreachable');
    await aTimeout(0);
    expect([types(), errorOf(group), errorOf(host)]).to.eql([
      ['x-invalid', 'x-submit'],
      'Unreachable',
      '',
    ]);
  });

  it('lets a rule name a field beside it', async () => {
    const { host } = await mountForm(
      '<x-fieldset name="a"><x-input name="one" value="1"></x-input><x-input name="two" value="1" rules="equalTo=one"></x-input></x-fieldset>',
    );
    expect(host.model.isValid).to.be.true;
    host.model.setValue('a.one', '2');
    expect(Object.keys(host.model.errors)).to.eql(['a.two']);
  });
});

describe('<x-when>', () => {
  const markup = `
    <x-checkbox name="firm">Firm</x-checkbox>
    <x-when field="firm">
      <x-input name="vat" required></x-input><input name="size" required>
      <x-when field="vat" equals="a|b"><x-input name="office" value="x"></x-input></x-when>
    </x-when>`;

  for (const tag of ['x-form', 'form']) {
    it(`leaves hidden fields out and keeps their values, in <${tag}>`, async () => {
      const host = await fixture(`<${tag}>${markup}</${tag}>`);
      await aTimeout(0);
      const form = host.form ?? host;
      const [firm, vat, size] = host.querySelectorAll('[name]');
      expect([sent({ form }), host.checkValidity(), vat.checkVisibility()]).to.eql([
        '',
        true,
        false,
      ]);
      await click(firm);
      expect([host.checkValidity(), vat.checkVisibility()]).to.eql([false, true]);
      await typeInto(vat, 'b');
      await typeInto(size, '3');
      await click(firm);
      expect(sent({ form })).to.equal('');
      await click(firm);
      expect(sent({ form })).to.equal('firm=on&vat=b&size=3&office=x');
    });
  }

  it("silences a definition's rules on hidden fields and groups", async () => {
    const { host } = await mountForm(
      '<x-when field="on"><x-input name="pay.iban"></x-input></x-when>',
    );
    host.definition = defineForm(
      { on: false, pay: { iban: '' } },
      { validators: { 'pay.iban': 'required', pay: () => 'No' } },
    );
    expect([host.values, host.model.isValid]).to.eql([{ on: false }, true]);
    host.model.setValue('on', true);
    expect(Object.keys(host.model.errors)).to.have.members(['pay', 'pay.iban']);
  });

  it('gives one value for fields of one name in branches that exclude each other', async () => {
    const { host } = await mountForm(`<x-checkbox name="us"></x-checkbox>
      <x-when field="us"><x-input name="region" value="Ohio"></x-input></x-when>
      <x-when field="us" not><x-input name="region" value="Kent"></x-input></x-when>`);
    expect(host.values.region).to.equal('Kent');
    host.model.setValue('us', true);
    expect([host.values.region, sent(host)]).to.eql(['Ohio', 'us=on&region=Ohio']);
  });

  it('takes a test, and counts a hidden field as empty', async () => {
    const { host } = await mountForm(
      '<x-when><x-input name="a" value="1"></x-input></x-when><x-when field="a"><input name="b"></x-when>',
    );
    expect(sent(host)).to.equal('');
    host.firstChild.test = () => true;
    expect(sent(host)).to.equal('a=1&b=');
  });
});

describe('<x-field>', () => {
  it('labels a native control and shows its errors, without sending it twice', async () => {
    const { host, field } = await mountForm(
      '<x-field label="Age" hint="In years" rules="min=18"><input name="age" type="number" required></x-field><button>Next</button>',
    );
    const wrapper = host.firstChild;
    await click(part(wrapper, 'label'));
    await press('9');
    expect(errorOf(wrapper)).to.equal('');
    await press('Tab');
    expect([errorOf(wrapper), sent(host), host.values]).to.eql([
      'Enter 18 or more.',
      'age=9',
      { age: 9 },
    ]);
    expect(field('age')).to.include({
      ariaLabel: 'Age',
      ariaInvalid: 'true',
      ariaDescription: 'In years Enter 18 or more.',
    });
    await expect(host).to.be.accessible();

    host.reset();
    host.requestSubmit();
    await aTimeout(0);
    expect([errorOf(wrapper), document.activeElement]).to.eql([
      field('age').validationMessage,
      field('age'),
    ]);
    host.model.setValue('age', 30);
    await aTimeout(0);
    expect([field('age').value, errorOf(wrapper)]).to.eql(['30', '']);
  });

  it('makes one field of several radios', async () => {
    const { host } = await mountForm(
      '<x-field label="Size" required><label><input type="radio" name="size" value="s">S</label><label><input type="radio" name="size" value="m">M</label></x-field>',
    );
    host.requestSubmit();
    await press('ArrowDown');
    expect([host.values, errorOf(host.firstChild)]).to.eql([{ size: 'm' }, '']);
    await expect(host).to.be.accessible();
  });

  it("wraps another library's element, and takes a definition's value and a server's error", async () => {
    customElements.define(
      'other-picker',
      class extends HTMLElement {
        static formAssociated = true;
        value = '';
      },
    );
    const { host, field } = await mountForm(
      '<x-field label="Colour"><other-picker name="colour"></other-picker></x-field><x-field label="Size"><select name="size"><option>s<option>m</select></x-field>',
    );
    host.definition = defineForm({ colour: 'red', size: 'm' });
    host.model.setError('colour', 'Sold out');
    await aTimeout(0);
    expect([
      field('colour').value,
      field('size').value,
      errorOf(host.firstChild),
      errorOf(host),
    ]).to.eql(['red', 'm', 'Sold out', '']);
  });

  it('is disabled with its control, and disables it', async () => {
    const { host, field } = await mountForm(
      '<x-field required><input name="a" disabled></x-field><x-field disabled><input name="b" required></x-field>',
    );
    expect([host.checkValidity(), host.values, field('b').disabled]).to.eql([true, {}, true]);
  });
});

describe('<x-checkbox-group>', () => {
  const markup = (attributes = '') => `<x-checkbox-group name="days" label="Days" ${attributes}>
    <x-checkbox value="mo">Monday</x-checkbox><x-checkbox value="tu" checked>Tuesday</x-checkbox><x-checkbox value="we">Wednesday</x-checkbox></x-checkbox-group>`;

  for (const tag of ['x-form', 'form']) {
    it(`sends one entry for each tick, and resets, in <${tag}>`, async () => {
      const host = await fixture(`<${tag}>${markup()}</${tag}>`);
      await aTimeout(0);
      const [form, group] = [host.form ?? host, host.firstChild];
      const seen = [];
      host.addEventListener('input', () => seen.push(sent({ form })), true);
      group.focus();
      await press('Space');
      expect([seen, group.value]).to.eql([['days=mo&days=tu'], ['mo', 'tu']]);
      group.value = ['we'];
      expect(sent({ form })).to.equal('days=we');
      form.reset();
      expect([sent({ form }), group.value]).to.eql(['days=tu', ['tu']]);
      group.disabled = true;
      group.children[0].click();
      expect([sent({ form }), group.value]).to.eql(['', ['tu']]);
    });
  }

  it('judges how many are ticked', async () => {
    const { host, field } = await mountForm(markup('required rules="max=2"'));
    host.model.setValue('days', []);
    host.requestSubmit();
    await aTimeout(0);
    expect([errorOf(field('days')), document.activeElement.value]).to.eql([
      'Choose an option.',
      'mo',
    ]);
    await expect(host).to.be.accessible();
    for (const box of field('days').children) await click(box);
    expect([errorOf(field('days')), host.values]).to.eql([
      'Give at most 2 items.',
      { days: ['mo', 'tu', 'we'] },
    ]);
  });

  it('keeps a value until its checkboxes exist', async () => {
    const { host, field } = await mountForm('<x-checkbox-group name="days"></x-checkbox-group>');
    field('days').value = [2];
    field('days').innerHTML =
      '<x-checkbox value="1"></x-checkbox><x-checkbox value="2"></x-checkbox>';
    expect(host.values).to.eql({ days: ['2'] });
  });
});

describe('<x-error-summary>', () => {
  it('lists the errors after a refused submit, links to their fields, and shrinks', async () => {
    const { host, field } = await mountForm(`<x-error-summary></x-error-summary>
      <x-input name="a" label="<b>Name</b>" required></x-input><label>Age <input name="b" rules="required"></label>
      <details><x-checkbox name="c" required>I agree</x-checkbox></details>`);
    const summary = host.firstChild;
    const lines = () =>
      [...summary.shadowRoot.querySelectorAll('[part=heading], a')].map((line) =>
        line.textContent.trim(),
      );
    expect(lines()).to.eql([]);
    host.requestSubmit();
    await aTimeout(0);
    expect(lines()).to.eql([
      'There are 3 problems',
      '<b>Name</b>: Fill in this field.',
      'Age: Fill in this field.',
      'I agree: Tick this box to continue.',
    ]);
    await expect(summary).to.be.accessible();

    summary.focus();
    for (const key of ['Tab', 'Tab', 'Tab', 'Enter', 'Space']) await press(key);
    expect([field('c').checked, lines()[0]]).to.eql([true, 'There are 2 problems']);
    host.reset();
    await aTimeout(0);
    expect(lines()).to.eql([]);
  });
});
