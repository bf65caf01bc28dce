import { aTimeout, expect, fixture } from '@open-wc/testing';
import { defineForm } from 'tagwright/form';
import { isCollected } from '../support/garbage.js';
import { click, errorOf, mountForm, press, typeInto } from './support.js';

/** Another library's control, with no more of an API than the platform demands. */
class Foreign extends HTMLElement {
  static formAssociated = true;
  #internals = this.attachInternals();
  connectedCallback() {
    this.tabIndex = 0;
    this.pick(this.getAttribute('pick') ?? '');
  }
  pick(colour) {
    this.#internals.setFormValue(colour);
    this.#internals.setValidity({ valueMissing: !colour }, 'Pick one');
  }
}
customElements.define('foreign-picker', Foreign);

describe('<x-form> and its native form', () => {
  it('supplies one without moving its children', async () => {
    const { host, field } = await mountForm(
      '<div><x-input name="a" value="1"></x-input></div><input name="b" value="2">',
      'action="/go" method="post"',
    );
    expect([field('a').parentNode, field('b').parentNode]).to.eql([host.firstChild, host]);
    expect([field('a').form, field('b').form]).to.eql([host.form, host.form]);
    expect([host.form.getAttribute('action'), host.form.method]).to.eql(['/go', 'post']);
    expect([...new FormData(host.form)]).to.eql([
      ['a', '1'],
      ['b', '2'],
    ]);
  });

  it('uses the one inside it, with controls that join from outside', async () => {
    const box = await fixture(
      '<div><x-form><form id="own"><input name="a" value="1"></form></x-form><input form="own" name="b"></div>',
    );
    const [host, outside] = box.children;
    await typeInto(outside, '2');
    expect(host.querySelectorAll('form')).to.have.length(1);
    expect([host.form.id, { ...host.model.values }]).to.eql(['own', { a: '1', b: '2' }]);
  });

  it('takes controls at once as they come, go and are renamed', async () => {
    const { host, field } = await mountForm('<x-input name="a.b" required></x-input>');
    const added = Object.assign(document.createElement('x-input'), { name: 'c', value: '3' });
    host.append(added);
    expect(added.form).to.equal(host.form);
    const removed = field('a.b');
    host.after(removed);
    added.name = 'd';
    expect([host.values, host.model.isValid, host.model.isDirty]).to.eql([{ d: '3' }, true, false]);
    expect(removed.form).to.be.null;
    removed.remove();
  });

  it('leaves alone a control that names another form', async () => {
    const { host, field } = await mountForm('<input name="a" form="other">');
    expect([field('a').getAttribute('form'), host.values]).to.eql(['other', {}]);
  });

  it('survives new inner HTML, being cloned, and being moved', async () => {
    const { host, types } = await mountForm('<x-input name="old"></x-input>');
    host.innerHTML = '<x-input name="a" value="1"></x-input>';
    await aTimeout(0);
    const clone = host.cloneNode(true);
    host.after(clone);
    for (let count = 0; count < 10; count++) clone.after(host);
    await typeInto(host.firstChild, '2');
    await press('Enter');
    expect([host.values, clone.values, types()]).to.eql([{ a: '2' }, { a: '1' }, ['x-submit']]);
    clone.remove();
  });

  it('is not confused by controls named after members of a form', async () => {
    const names = ['elements', 'reset', 'id', 'action', 'requestSubmit', 'checkValidity', 'hidden'];
    const { host, types } = await mountForm(names.map((name) => `<input name="${name}">`).join(''));
    host.reset();
    host.requestSubmit();
    expect([Object.keys(host.values), types()]).to.eql([names, ['x-submit']]);
  });

  it('is collected once removed', async () => {
    const ref = await (async () => {
      const box = await fixture('<div></div>');
      box.innerHTML =
        '<x-form><x-input name="a" required></x-input><input name="b"><never-defined></never-defined></x-form>';
      await aTimeout(0);
      const ref = new WeakRef(box.firstChild);
      box.replaceChildren();
      return ref;
    })();
    expect(await isCollected(ref)).to.be.true;
  });
});

describe('<x-form> values', () => {
  it('are typed and nested, and sent as written', async () => {
    const { host } = await mountForm(`
      <x-input name="address.city" value="Oslo"></x-input>
      <x-input name="items[0][qty]" type="number" value="2"></x-input>
      <input name="items.1.qty" type="number">
      <x-checkbox name="terms" checked></x-checkbox>
      <input name="news" type="hidden" value="0"><input name="news" type="checkbox" value="1">
      <x-checkbox name="tags[]" value="a" checked></x-checkbox>
      <input name="days" type="checkbox" value="mo"><input name="days" type="checkbox" value="tu" checked>
      <input name="size" type="radio" value="s"><input name="size" type="radio" value="m" checked>
      <x-radio-group name="plan"><x-radio value="free"></x-radio></x-radio-group>
      <x-select name="langs" multiple><x-option selected>de</x-option></x-select>
      <select name="ids" multiple><option selected>1<option selected>2</select>
      <x-input label="Wrapped"><input name="wrapped" value="w"></x-input>
      <foreign-picker name="colour" pick="red"></foreign-picker>
      <input name="photo" type="file"><x-input name="off.one" disabled></x-input><x-button name="go"></x-button>`);
    expect(host.values).to.eql({
      address: { city: 'Oslo' },
      items: [{ qty: 2 }, { qty: null }],
      terms: true,
      news: false,
      tags: ['a'],
      days: ['tu'],
      size: 'm',
      plan: '',
      langs: ['de'],
      ids: ['1', '2'],
      wrapped: 'w',
      colour: 'red',
      photo: null,
    });
    expect([...new FormData(host.form).keys()]).to.include.members(['items[0][qty]', 'tags[]']);
  });

  it('have no gaps where indexes do', async () => {
    const { host } = await mountForm(
      '<input name="rows[1700000000][a]" value="y"><input name="rows[4][a]" value="x">',
    );
    expect(host.values).to.eql({ rows: [{ a: 'x' }, { a: 'y' }] });
  });

  it('are new inside an input listener, also one that captures', async () => {
    const { host, field } = await mountForm('<x-input name="a"></x-input><input name="b">');
    const { model } = host;
    const seen = [];
    host.addEventListener('input', () => seen.push(model.getValue()), true);
    await typeInto(field('a'), '1');
    await typeInto(field('b'), '2');
    expect(seen).to.eql([
      { a: '1', b: '' },
      { a: '1', b: '2' },
    ]);
  });

  it('go from the model to every kind of control', async () => {
    const { host } = await mountForm(`
      <x-input name="a" type="number"></x-input><input name="b"><x-checkbox name="c"></x-checkbox>
      <input name="d" type="checkbox" value="1"><x-checkbox name="d" value="2"></x-checkbox>
      <input name="e" type="radio" value="x"><x-select name="f"><x-option>1</x-option><x-option>2</x-option></x-select>`);
    host.model.setValues({ a: 1.5, b: 'b', c: true, d: [2], e: 'x', f: 2 });
    expect(new URLSearchParams(new FormData(host.form)).toString()).to.equal(
      'a=1.5&b=b&c=on&d=2&e=x&f=2',
    );
  });

  it('return to the markup on reset, by button or by script', async () => {
    const { host, field, button } = await mountForm(
      '<x-input name="a" value="1" required></x-input><input name="b" value="2"><x-button type="reset">Reset</x-button>',
    );
    const { model } = host;
    for (const reset of [() => click(button), () => host.form.reset(), () => model.reset()]) {
      await typeInto(field('a'), '');
      await typeInto(field('b'), 'x');
      expect([model.isDirty, errorOf(field('a'))]).to.eql([true, 'Fill in this field.']);
      await reset();
      expect([model.getValue(), model.isDirty, { ...model.touched }]).to.eql([
        { a: '1', b: '2' },
        false,
        {},
      ]);
      expect([field('a').value, field('b').value, errorOf(field('a'))]).to.eql(['1', '2', '']);
    }
  });
});

describe('<x-form> with a definition', () => {
  const definition = defineForm(
    {
      id: 7,
      name: 'Ada',
      nick: 'ada',
      seats: 2,
      country: 'no',
      note: 'Hi',
      items: [{ sku: 'a' }, { sku: 'b' }],
    },
    { validators: { name: 'min=2', note: 'required', seats: 'max=5' } },
  );
  const markup = `
    <x-input name="name"></x-input><x-input name="nick" value="mine"></x-input><x-input name="seats"></x-input>
    <x-select name="country"><x-option>de</x-option><x-option>no</x-option></x-select><input name="note">
    <input name="items.0.sku"><input name="items.1.sku">`;
  const expected = { ...definition.initial, nick: 'mine' };

  async function mountDefined() {
    const form = await mountForm(markup);
    form.host.definition = definition;
    await aTimeout(0);
    return form;
  }

  it('fills the blank controls, and resets to that', async () => {
    const { host, field } = await mountDefined();
    const shown = () =>
      ['name', 'nick', 'seats', 'country', 'note'].map((name) => field(name).value);
    expect([shown(), host.values, host.model.isDirty]).to.eql([
      ['Ada', 'mine', '2', 'no', 'Hi'],
      expected,
      false,
    ]);
    for (const name of ['name', 'nick', 'note']) await typeInto(field(name), 'x');
    host.reset();
    expect([shown(), host.values, host.model.isDirty]).to.eql([
      ['Ada', 'mine', '2', 'no', 'Hi'],
      expected,
      false,
    ]);
  });

  it('types the text of a number field, and leaves the text as typed', async () => {
    const { host, field } = await mountDefined();
    await typeInto(field('seats'), '06.');
    await press('Tab');
    expect([host.values.seats, field('seats').value, errorOf(field('seats'))]).to.eql([
      6,
      '06.',
      'Enter 5 or less.',
    ]);
  });

  it("puts its errors into the controls' validity, unless they are disabled", async () => {
    const { host, field } = await mountDefined();
    host.model.setValues({ name: 'A', note: '' });
    expect([field('name').validationMessage, field('note').validationMessage]).to.eql([
      'Use at least 2 characters.',
      'Fill in this field.',
    ]);
    field('name').disabled = field('note').disabled = true;
    expect(host.checkValidity()).to.be.true;
    expect(host.values).to.not.have.any.keys('name', 'note');
  });

  it('drops a row whose controls are removed', async () => {
    const { host, field } = await mountDefined();
    field('items.0.sku').remove();
    field('items.1.sku').name = 'items.0.sku';
    expect(host.values.items).to.eql([{ sku: 'b' }]);
  });
});

describe('<x-form> with foreign controls', () => {
  it('is refused by them, and focuses them', async () => {
    const { host, field, events } = await mountForm(
      '<foreign-picker name="colour"></foreign-picker><input name="b" required>',
    );
    host.requestSubmit();
    expect([document.activeElement, Object.keys(events[0].detail.errors)]).to.eql([
      field('colour'),
      ['colour', 'b'],
    ]);
    field('colour').pick('red');
    host.requestSubmit();
    expect([document.activeElement, field('b').ariaInvalid]).to.eql([field('b'), 'true']);
    field('b').value = 'set by script';
    host.requestSubmit();
    expect([events[2].detail.values, field('b').ariaInvalid]).to.eql([
      { colour: 'red', b: 'set by script' },
      null,
    ]);
  });

  it("runs their rules attribute, and keeps the page's own custom validity", async () => {
    const { host, field } = await mountForm('<input name="a"><input name="b" rules="equalTo=a">');
    await typeInto(field('a'), '1');
    expect(field('b').validationMessage).to.equal('The two entries do not match.');
    field('b').setCustomValidity('Mine');
    await typeInto(field('b'), '1');
    expect([host.checkValidity(), host.model.errors.b]).to.eql([false, 'Mine']);
    field('b').setCustomValidity('');
    expect(host.checkValidity()).to.be.true;
  });

  it('takes one that is defined later', async () => {
    const { host } = await mountForm('<late-picker name="colour" pick="red"></late-picker>');
    const { model } = host;
    customElements.define('late-picker', class extends Foreign {});
    await aTimeout(0);
    expect(model.getValue()).to.eql({ colour: 'red' });
  });
});

describe('a control named parentElement', () => {
  it('is not taken for the parent of its form', async () => {
    const { host } = await mountForm(
      '<form><input name="parentElement" value="1"><x-input name="city" required></x-input></form>',
    );
    expect(host.values).to.deep.equal({ parentElement: '1', city: '' });
    expect(host.reportValidity()).to.equal(false);
    expect(document.activeElement.name).to.equal('city');
  });
});
