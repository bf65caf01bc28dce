import { expect } from '@open-wc/testing';
import { setMessages } from 'tagwright/form';
import 'tagwright/components/button';
import 'tagwright/components/slider';
import { entriesOf, failureOf, throughDraft } from './small-controls.js';
import {
  errorOf,
  focusedNode,
  mount,
  namesOf,
  part,
  press,
  record,
  setLanguage,
  settle,
  typesOf,
  withRole,
} from './support.js';

const slider = (attributes = '') => mount(`<x-slider label="Price" ${attributes}></x-slider>`);
const inputsOf = (control) => [...control.shadowRoot.querySelectorAll('input')];

async function valuesAfter(control, ...keys) {
  const values = [];
  for (const key of keys) {
    await press(key);
    values.push(control.value);
  }
  return values;
}

describe('x-slider', () => {
  it('fits values as a native slider does', async () => {
    for (const attributes of [
      '',
      'min=0 max=5',
      'min=10 max=5',
      'min=x max=" 7" step=-1',
      'min=0 step=0',
      'min=1 max=10 step=4',
      'min=0 max=1 step=0.1',
      'min=-1 max=1 step=0.05',
      'min=0.25 max=3 step=0.5',
      'min=0.1 max=0.7 step=ANY',
      'min=0 max=1e6 step=1e3',
    ]) {
      const box = await mount(
        `<div><input type="range" ${attributes}><x-slider ${attributes}></x-slider></div>`,
      );
      const [native, ours] = box.children;
      for (const value of [
        '',
        'abc',
        '1,5',
        ' 3',
        '0x2',
        -5,
        -0.01,
        0.15,
        0.3,
        0.35,
        2.5,
        9.9,
        1e9,
      ]) {
        native.value = ours.value = value;
        expect(ours.typedValue, `${attributes}: ${value}`).to.equal(native.valueAsNumber + 0);
      }
    }
  });

  it('takes a value ahead of the limits that allow it', async () => {
    const control = Object.assign(await slider(), { value: 250.5, max: 500, step: 0.5 });
    expect(control.typedValue).to.equal(250.5);
  });

  it('moves by each key, and fires nothing at an end', async () => {
    const control = await slider('max=200 step=2');
    control.focus();
    expect(
      await valuesAfter(
        control,
        'ArrowRight',
        'ArrowUp',
        'ArrowLeft',
        'ArrowDown',
        'PageUp',
        'PageDown',
        'Home',
        'End',
      ),
    ).to.eql(['102', '104', '102', '100', '120', '100', '0', '200']);
    const events = record(control, 'input', 'change');
    await press('ArrowRight', 'End', 'ArrowLeft');
    expect(typesOf(events)).to.eql(['input', 'change']);
  });

  it('swaps Left and Right in right-to-left text', async () => {
    const control = await slider('dir=rtl');
    control.focus();
    expect(await valuesAfter(control, 'ArrowLeft', 'ArrowUp', 'ArrowRight')).to.eql([
      '51',
      '52',
      '51',
    ]);
  });

  for (const [attributes, expected] of [
    ['max=1 step=0.1 value=0.1', ['0.2', '0.3', '0.4']],
    ['min=-0.2 max=1 step=0.1 value=-0.2', ['-0.1', '0', '0.1']],
    ['min=0.05 max=0.3 step=0.1 value=0.05', ['0.15', '0.25', '0.25']],
    ['max=1 step=any value=0.05', ['0.06', '0.07', '0.08']],
  ]) {
    it(`steps without float noise: ${attributes}`, async () => {
      const control = await slider(attributes);
      control.focus();
      expect(await valuesAfter(control, 'ArrowUp', 'ArrowUp', 'ArrowUp')).to.eql(expected);
    });
  }

  it('shows and speaks its value in the nearest language', async () => {
    const control = await slider(`value=20 format='{"style": "currency", "currency": "EUR"}'`);
    const said = () => [part(control, 'value').textContent, inputsOf(control)[0].ariaValueText];
    expect(said()).to.eql(['€20.00', '€20.00']);
    await setLanguage(control, 'de');
    expect(said()).to.eql(['20,00\u00a0€', '20,00\u00a0€']);
    control.format = (value, locale) => `<b>${value}</b> ${locale}`;
    await settle();
    expect(said()).to.eql(['<b>20</b> de', '<b>20</b> de']);
  });

  it('names the tag and the cause for a bad format', async () => {
    expect(await failureOf('x-slider', { format: { style: 'currency' } })).to.match(
      /<x-slider>.*currency/i,
    );
  });

  it('follows a screen reader that moves the native input', async () => {
    const control = await slider('range value="20,80"');
    const events = record(control, 'input', 'change');
    const [, upper] = inputsOf(control);
    upper.value = 5;
    upper.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    upper.dispatchEvent(new Event('change', { bubbles: true }));
    expect([control.typedValue, typesOf(events)]).to.eql([
      [20, 20],
      ['input', 'change'],
    ]);
  });

  it('is a number in <x-form>, which rules judge by size', async () => {
    const form = await mount('<x-form><x-slider name="seats" rules="max=60"></x-slider></x-form>');
    expect(form.values).to.eql({ seats: 50 });
    form.model.setValue('seats', 70);
    expect(form.model.errors).to.eql({ seats: 'Enter 60 or less.' });
  });
});

describe('x-slider with range', () => {
  it('covers the track by default, and puts a pair in order', async () => {
    const control = await slider('range min=10 max=90');
    expect(control.typedValue).to.eql([10, 90]);
    for (const [given, expected] of [
      [
        [70, 30],
        [30, 70],
      ],
      ['20, 40.4', [20, 40]],
      [
        [-5, 500],
        [10, 90],
      ],
      [
        [null, 40],
        [10, 40],
      ],
      [30, [30, 90]],
      [null, [10, 90]],
    ]) {
      control.value = given;
      expect(control.typedValue).to.eql(expected);
    }
  });

  it('names each thumb, and limits it by the other', async () => {
    const control = await slider('range value="20,80" hint="Per night"');
    expect(await namesOf('group')).to.include('Price');
    const thumbs = await withRole('slider');
    expect(
      thumbs.map((node) => [
        node.name,
        node.description,
        node.valuemin ?? 0,
        node.value,
        node.valuemax,
      ]),
    ).to.eql([
      ['Price Minimum', 'Per night', 0, 20, 80],
      ['Price Maximum', 'Per night', 20, 80, 100],
    ]);
    setMessages('de', { lowerThumb: 'von', upperThumb: 'bis' });
    await setLanguage(control, 'de');
    expect(await namesOf('slider')).to.eql(['Price von', 'Price bis']);
  });

  it('has a tab stop for each thumb, and keys stop at the other', async () => {
    const control = await slider('range value="20,25"');
    control.focus();
    expect(await valuesAfter(control, 'PageUp', 'ArrowUp', 'Home', 'End')).to.eql([
      '25,25',
      '25,25',
      '0,25',
      '25,25',
    ]);
    await press('Tab');
    expect((await focusedNode()).name).to.equal('Price Maximum');
    expect(await valuesAfter(control, 'ArrowDown', 'PageUp', 'End', 'Home')).to.eql([
      '25,25',
      '25,35',
      '25,100',
      '25,25',
    ]);
  });

  it('submits on Enter from the upper thumb, with two entries', async () => {
    const form = await mount(
      '<form><x-slider name="price" range value="20,80"></x-slider><x-button>Go</x-button></form>',
    );
    let sent;
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      sent = entriesOf(form);
    });
    form.firstChild.focus();
    await press('Tab', 'ArrowUp', 'Enter');
    expect(sent).to.eql(['price=20', 'price=81']);
  });

  it('shows an error on leaving both thumbs, and marks both', async () => {
    const control = await slider('range');
    control.after(document.createElement('button'));
    control.validators = ([low, high]) => (high - low > 50 ? 'Too wide.' : null);
    control.focus();
    await press('ArrowUp', 'Tab');
    expect(errorOf(control)).to.equal('');
    await press('Tab');
    expect(
      (await withRole('slider')).map(({ invalid, description }) => [invalid, description]),
    ).to.eql([
      ['true', 'Too wide.'],
      ['true', 'Too wide.'],
    ]);
  });

  it('gains and loses its second thumb', async () => {
    const control = await slider('value=30');
    for (const [range, names] of [
      [true, ['Price Minimum', 'Price Maximum']],
      [false, ['Price']],
    ]) {
      control.range = range;
      expect(await namesOf('slider')).to.eql(names);
    }
  });

  it('is a pair in <x-form>', async () => {
    const form = await mount(
      '<x-form><x-slider name="price" range value="20,80"></x-slider></x-form>',
    );
    const control = form.querySelector('x-slider');
    expect(form.values).to.eql({ price: [20, 80] });
    form.model.setValue('price', [5, 15]);
    expect(entriesOf(form.form)).to.eql(['price=5', 'price=15']);
    form.model.setValue('price.1', 40);
    expect(control.value).to.equal('5,40');
    form.reset();
    expect([form.values, control.value]).to.eql([{ price: [20, 80] }, '20,80']);
  });

  it('comes back from a draft', async () => {
    const { control } = await throughDraft('<x-slider name="price" range></x-slider>', (first) => {
      first.focus();
      return press('PageUp');
    });
    expect(control.typedValue).to.eql([10, 100]);
  });
});
