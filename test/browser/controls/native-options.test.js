import { expect, fixture } from '@open-wc/testing';
import 'tagwright/components/combobox';
import { errorOf, mountForm, part, sent } from '../form/support.js';
import { uncaughtErrors } from '../support/errors.js';
import { accessibleNodes, click, press, settle, type } from './suite/page.js';

const options = `
  <option value="" selected>Choose</option>
  <option>  Apple  pie </option>
  <optgroup label="Berries">
    <option value="black" disabled>Blackberry</option>
    <option value="blue" label="Blueberry">Vaccinium</option>
  </optgroup>
  <hr />
  <optgroup label="Sold out" disabled><option value="cherry">Cherry</option></optgroup>
  <optgroup label="Secret" hidden><option value="date">Date</option></optgroup>
  <option value="elder" hidden>Elderberry</option>
  <hr />
  <option value="fig">Fig &lt;b></option>`;

async function mount(content, attributes = '', tag = 'x-select') {
  const form = await fixture(
    `<form><${tag} name="food" label="Food" ${attributes}>${content}</${tag}></form>`,
  );
  await settle();
  return { form, select: form.firstChild, data: () => new FormData(form).getAll('food') };
}

const rowsOf = (select) => [...select.shadowRoot.querySelectorAll('[role=option]')];
const rowOf = (select, text) => rowsOf(select).find((row) => row.textContent.trim() === text);

/** The options on view, be they rows or children, from top to bottom. */
const listed = (select) =>
  [...rowsOf(select), ...select.querySelectorAll('x-option, option')]
    .filter((row) => row.offsetHeight)
    .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
    .map((row) => row.textContent.trim());

describe('<x-select> with native options', () => {
  it('lists them, takes a click, and leaves the markup alone', async () => {
    const { select, data } = await mount(options);
    const markup = select.innerHTML;
    await click(select);
    expect(listed(select).join()).to.equal('Choose,Apple pie,Blackberry,Blueberry,Cherry,Fig <b>');
    await click(rowOf(select, 'Cherry'));
    expect(data()).to.eql(['']);
    await click(rowOf(select, 'Blueberry'));
    expect([data(), part(select, 'value').textContent]).to.eql([['blue'], 'Blueberry']);
    expect(select.querySelector(':checked')).to.equal(select.selectedOptions[0]);
    expect(select.innerHTML).to.equal(markup);
  });

  it('steps over disabled and hidden ones, and finds one by its label', async () => {
    const { select } = await mount(options);
    select.focus();
    const values = [];
    for (let step = 0; step < 3; step++) {
      await press('ArrowDown');
      values.push(select.value);
    }
    await type('bl');
    expect([...values, select.value]).to.eql(['Apple pie', 'blue', 'fig', 'blue']);
  });

  it('takes a blank first option for no answer', async () => {
    const rails = '<option value="" label=" "></option><option>a</option>';
    const { select } = await mount(rails, 'required');
    expect(select.validity.valueMissing).to.equal(true);
    await click(select);
    expect(rowsOf(select)[0].offsetHeight).to.equal(rowsOf(select)[1].offsetHeight);
    await click(rowOf(select, 'a'));
    expect(select.validity.valid).to.equal(true);
  });

  it('toggles several, and resets to the selected ones', async () => {
    const { form, select, data } = await mount(
      '<option selected>a</option><option>b</option><option selected>c</option>',
      'multiple',
    );
    await click(select);
    await click(rowOf(select, 'a'));
    await click(rowOf(select, 'b'));
    expect(data()).to.eql(['b', 'c']);
    form.reset();
    expect(data()).to.eql(['a', 'c']);
  });

  const changes = {
    'new markup': (select) => (select.innerHTML = '<option>x</option><option selected>y</option>'),
    'the selected property': (select) => (select.options[2].selected = true),
    'a deselection': (select) => (select.options[1].selected = false),
    'a moved selected attribute': (select) => {
      select.options[1].removeAttribute('selected');
      select.options[2].setAttribute('selected', '');
    },
    'a constructed option': (select) => select.add(new Option('D', 'd', false, true)),
    'a removal': (select) => select.options[1].remove(),
    'new text': (select) => (select.options[1].text = 'z'),
    'a new value': (select) => (select.options[1].value = 'z'),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`follows ${name} as a native select does`, async () => {
      const markup = '<option>a</option><option selected>b</option><option>c</option>';
      const { select } = await mount(markup);
      const native = await fixture(`<select>${markup}</select>`);
      const [ours, theirs] = [select, native].map((each) => {
        change(each);
        return [each.value, [...each.options].map(({ selected }) => selected)];
      });
      expect(ours).to.eql(theirs);
    });
  }

  it('redraws an open list', async () => {
    const { select } = await mount('<option>a</option><option>b</option>');
    await click(select);
    select.options[0].hidden = true;
    select.options[1].label = 'B';
    select.append(new Option('c'));
    await settle();
    expect(listed(select)).to.eql(['B', 'c']);
  });

  for (const tags of ['option x-option option', 'x-option option x-option']) {
    it(`keeps the order of ${tags}`, async () => {
      const markup = tags.split(' ').map((tag, at) => `<${tag}>${'abc'[at]}</${tag}>`);
      const { select } = await mount(markup.join(''));
      await click(select);
      expect(listed(select)).to.eql(['a', 'b', 'c']);
      await press('ArrowDown');
      await press('Enter');
      expect(select.value).to.equal('b');
    });
  }

  it('scrolls to the chosen row', async () => {
    const many = Array.from({ length: 99 }, (_, at) => `<option>${at}</option>`).join('');
    const { select } = await mount(many, 'value="90"');
    await click(select);
    expect(part(select, 'listbox').scrollTop).to.be.above(1000);
    expect(part(select, 'control').ariaActiveDescendantElement).to.equal(rowOf(select, '90'));
  });

  it('is a list of options to assistive technology', async () => {
    const { select } = await mount(options, 'value="blue"');
    await click(select);
    const nodes = await accessibleNodes({ interestingOnly: false });
    const named = (name) => nodes.filter((node) => node.role === 'option' && node.name === name);
    expect(named('Blueberry').map(({ selected }) => selected)).to.eql([true]);
    expect(named('Cherry')[0]).to.include({ disabled: true });
    expect(nodes.some(({ name }) => name === 'Berries')).to.equal(true);
  });
});

describe('<x-select> around a native select', () => {
  const choices = '<option value="">None</option><option>a</option><option>b</option>';

  for (const [name, wrap] of [
    ['as its child', (select) => select],
    ['in a wrapper', (select) => `<div class="field_with_errors">${select}</div>`],
  ]) {
    it(`validates and sends one ${name} once`, async () => {
      const native = wrap(`<select name="food" required>${choices}</select>`);
      const { host, button } = await mountForm(
        `<x-select label="Food">${native}</x-select><x-button>Save</x-button>`,
      );
      const select = host.querySelector('x-select');
      await click(button);
      await settle();
      expect(errorOf(select)).not.to.equal('');
      expect(document.activeElement).to.equal(host.querySelector('select'));
      await type('b');
      await settle();
      expect([errorOf(select), select.value]).to.eql(['', 'b']);
      expect([host.values, sent(host)]).to.eql([{ food: 'b' }, 'food=b']);
      host.reset();
      expect([host.values, sent(host)]).to.eql([{ food: '' }, 'food=']);
    });
  }

  it('shares its value with the select, whichever is set', async () => {
    const { select, data } = await mount(`<select>${choices}</select>`);
    select.value = 'a';
    expect([select.firstChild.value, data()]).to.eql(['a', ['a']]);
    select.firstChild.value = 'b';
    expect([select.value, data()]).to.eql(['b', ['b']]);
  });

  it('keeps a choice made before it was defined', async () => {
    const template = document.createElement('template');
    template.innerHTML = `<x-select><select name="food">${choices}</select></x-select>`;
    template.content.querySelector('select').value = 'b';
    const form = await fixture('<form></form>');
    form.append(template.content);
    expect([form.firstChild.value, sent({ form })]).to.eql(['b', 'food=b']);
  });

  it('gives a list for a multiple one', async () => {
    const { host } = await mountForm(
      '<x-select><select name="food" multiple><option selected>a</option><option>b</option></select></x-select>',
    );
    expect(host.values).to.eql({ food: ['a'] });
    host.querySelector('x-select').values = ['a', 'b'];
    expect(host.values).to.eql({ food: ['a', 'b'] });
    expect(sent(host)).to.equal('food=a&food=b');
  });
});

describe('<x-combobox> with what a form helper writes', () => {
  it('shows a blank first option as its placeholder', async () => {
    const { select } = await mount(options, 'required', 'x-combobox');
    const { value, placeholder } = part(select, 'control');
    expect([value, placeholder, select.validity.valueMissing]).to.eql(['', 'Choose', true]);
  });

  it('refuses a whole select, which would send a value of its own', async () => {
    let form;
    const errors = await uncaughtErrors(async () => {
      ({ form } = await mount('<select name="food"><option>a</option></select>', '', 'x-combobox'));
    });
    expect(errors.length).to.equal(1);
    expect(String(errors[0])).to.include('<x-combobox> takes options, not a whole <select>');
    expect(form.checkValidity()).to.equal(false);
  });
});
