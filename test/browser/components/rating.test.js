import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { setMessages } from 'tagwright/form';
import 'tagwright/components/rating';
import { entriesOf, failureOf, throughDraft } from './small-controls.js';
import {
  click,
  errorOf,
  focusedNode,
  hover,
  mount,
  namesOf,
  part,
  parts,
  press,
  record,
  setLanguage,
  settle,
  typesOf,
  withRole,
} from './support.js';

const rating = (attributes = '') => mount(`<x-rating label="Delivery" ${attributes}></x-rating>`);
const star = (control, number) => parts(control, 'star')[number - 1];
const previewOf = (control) =>
  parts(control, 'star')
    .map((each) => Number(each.matches('.preview')))
    .join('');

async function valuesAfter(control, ...keys) {
  const values = [];
  for (const key of keys) {
    await press(key);
    values.push(control.typedValue);
  }
  return values;
}

describe('x-rating', () => {
  afterEach(() => resetMouse());

  it('is a named group of radios, in the nearest language', async () => {
    const control = await rating('max=3 value=2');
    expect(await namesOf('radiogroup')).to.eql(['Delivery']);
    expect((await withRole('radio')).map(({ name, checked }) => [name, checked])).to.eql([
      ['1 out of 3 stars', false],
      ['2 out of 3 stars', true],
      ['3 out of 3 stars', false],
    ]);
    setMessages('de', { starsOutOf: '{value} von {count}' });
    await setLanguage(control, 'de');
    expect(await namesOf('radio')).to.eql(['1 von 3', '2 von 3', '3 von 3']);
  });

  it('is chosen by the keys of a radio group', async () => {
    const control = await rating();
    control.focus();
    expect(
      await valuesAfter(
        control,
        'Space',
        'ArrowRight',
        'ArrowDown',
        'ArrowLeft',
        'ArrowUp',
        'ArrowLeft',
      ),
    ).to.eql([1, 2, 3, 2, 1, 5]);
  });

  it('swaps Left and Right in right-to-left text', async () => {
    const control = await rating('dir=rtl value=3');
    control.focus();
    expect(await valuesAfter(control, 'ArrowLeft', 'ArrowRight')).to.eql([4, 3]);
  });

  it('jumps by Home, End and digits, and takes focus along', async () => {
    const control = await rating();
    control.focus();
    expect(await valuesAfter(control, 'End', 'Home', '4', '9')).to.eql([5, 1, 4, 4]);
    expect(await focusedNode()).to.include({ name: '4 out of 5 stars', checked: true });
  });

  for (const key of ['Delete', 'Backspace', '0']) {
    it(`is cleared by ${key}`, async () => {
      const control = await rating('value=3');
      const events = record(control, 'input', 'change');
      control.focus();
      expect(await valuesAfter(control, key, key)).to.eql([null, null]);
      expect(typesOf(events)).to.eql(['input', 'change']);
      expect((await withRole('radio')).some(({ checked }) => checked)).to.equal(false);
    });
  }

  it('is chosen by a click, and cleared by a second', async () => {
    const control = await rating();
    const events = record(control, 'input', 'change');
    for (const expected of [4, null, 4]) {
      await click(star(control, 4));
      expect([control.typedValue, typesOf(events.splice(0))]).to.eql([
        expected,
        ['input', 'change'],
      ]);
      expect(previewOf(control)).to.equal('00000');
    }
  });

  it('is named and focused by a label around it, which changes nothing', async () => {
    const label = await mount('<label><b>Food</b><x-rating value="2"></x-rating></label>');
    expect(await namesOf('radiogroup')).to.eql(['Food']);
    await click(label.firstChild);
    expect(await focusedNode()).to.include({ name: '2 out of 5 stars', checked: true });
    await click(star(label.lastChild, 4));
    expect(label.lastChild.typedValue).to.equal(4);
  });

  it('heeds a cancelled click', async () => {
    const control = await rating('value=3');
    control.addEventListener('click', (event) => event.preventDefault());
    for (const number of [3, 5]) await click(star(control, number));
    expect(control.typedValue).to.equal(3);
  });

  it('previews the stars that a click would change', async () => {
    const control = await rating('value=3');
    await hover(star(control, 5));
    expect(previewOf(control)).to.equal('00011');
    await hover(star(control, 1));
    expect(previewOf(control)).to.equal('01100');
    await hover([400, 400]);
    expect([previewOf(control), control.typedValue]).to.eql(['00000', 3]);
  });

  it('reads what it is given as a number within its stars, or none', async () => {
    const control = await rating();
    for (const [given, expected] of [
      ['4', 4],
      [4.3, 4.3],
      [9, 5],
      [0, null],
      [-1, null],
      ['x', null],
      [undefined, null],
    ]) {
      control.value = given;
      expect(control.typedValue, String(given)).to.equal(expected);
    }
  });

  it('is one image with a part of a star while read-only, and is still sent', async () => {
    const form = await mount(
      '<form><x-rating name="mean" label="Average" readonly value="4.3"></x-rating></form>',
    );
    const control = form.firstChild;
    expect([await namesOf('image'), await namesOf('radio')]).to.eql([['4.3 out of 5 stars'], []]);
    expect(await namesOf('group')).to.include('Average');
    expect(star(control, 5).querySelector('rect').width.baseVal.value).to.be.closeTo(5.3, 0.01);
    await click(star(control, 2));
    expect(entriesOf(form)).to.eql(['mean=4.3']);
    Object.assign(control, { value: null, required: true });
    expect([await namesOf('image'), form.checkValidity()]).to.eql([['Not rated'], true]);
  });

  it('shows that it is required when it is cleared and left', async () => {
    const control = await rating('required value=2');
    expect(part(control, 'control').ariaRequired).to.equal('true');
    control.focus();
    await press('Delete');
    expect(errorOf(control)).to.equal('');
    control.blur();
    await settle();
    expect(errorOf(control)).to.equal('Choose an option.');
  });

  it('names the tag and the cause for a bad max', async () => {
    expect(await failureOf('x-rating', { max: 2.5 })).to.match(/<x-rating>.*max must be/);
  });

  it('is a number or null in <x-form>', async () => {
    const form = await mount('<x-form><x-rating name="stars" rules="min=3"></x-rating></x-form>');
    expect(form.values).to.eql({ stars: null });
    form.model.setValue('stars', 2);
    expect([entriesOf(form.form), form.model.errors]).to.eql([
      ['stars=2'],
      { stars: 'Enter 3 or more.' },
    ]);
    form.reset();
    expect(form.values).to.eql({ stars: null });
  });

  it('comes back from a draft', async () => {
    const { control } = await throughDraft('<x-rating name="stars"></x-rating>', (first) =>
      click(star(first, 4)),
    );
    expect(control.typedValue).to.equal(4);
  });
});
