import { expect, fixture } from '@open-wc/testing';
import './kinds.js';
import { settle } from './suite/page.js';

const options =
  '<x-option>One</x-option><x-optgroup label="More"><x-option>Two</x-option><x-option disabled>Three</x-option></x-optgroup>';

const controls = (attributes) => `
  <x-input label="Text" hint="Help" placeholder="Example" ${attributes}></x-input>
  <x-input label="Date" type="date" ${attributes}></x-input>
  <x-input label="Slotted" ${attributes}><input></x-input>
  <x-textarea label="Lines" hint="Help" ${attributes}></x-textarea>
  <x-checkbox hint="Help" ${attributes}>Tick</x-checkbox>
  <x-radio-group label="Radios" ${attributes}><x-radio value="1">One</x-radio><x-radio value="2">Two</x-radio></x-radio-group>
  <x-select label="Select" placeholder="Choose" ${attributes}>${options}</x-select>
  <x-select label="Several" multiple ${attributes}>${options}</x-select>
  <star-rating label="Stars" ${attributes}></star-rating>
  ${['primary', 'secondary', 'danger'].map((variant) => `<x-button variant="${variant}" ${attributes}>Go</x-button>`).join('')}`;

const open = (selector) => (form) =>
  Object.assign(form.querySelector(selector), { value: 'Two' }).showPicker();

const states = {
  empty: [''],
  invalid: ['required', (form) => form.reportValidity()],
  disabled: ['disabled'],
  'with a select open': ['', open('x-select')],
  'with a multiple select open': ['', open('[multiple]')],
};

for (const scheme of ['light', 'dark']) {
  describe(`axe finds nothing in the ${scheme} controls`, () => {
    for (const [name, [attributes, prepare]] of Object.entries(states)) {
      it(name, async () => {
        const style = `color-scheme: ${scheme}; color: CanvasText; background: Canvas`;
        const form = await fixture(`<form style="${style}">${controls(attributes)}</form>`);
        prepare?.(form);
        await settle();
        // A list that is still fading in has too little contrast.
        for (const { shadowRoot } of form.children)
          for (const animation of shadowRoot.getAnimations()) animation.finish();
        await expect(form).to.be.accessible();
      });
    }
  });
}

describe('the parts that name and describe a control', () => {
  const references = ['aria-labelledby', 'aria-describedby', 'aria-controls'];

  // With equal ids, Chromium takes quadratic time to build its accessibility tree.
  it('have ids that no other control uses', async () => {
    const form = await fixture(`<form>${controls('required').repeat(2)}</form>`);
    for (const control of form.children) control.reportValidity();
    await settle();
    const ids = [...form.children].flatMap(({ shadowRoot }) => {
      const control = shadowRoot.querySelector('[part~=control]');
      return references.flatMap((name) => control?.getAttribute(name)?.split(' ') ?? []);
    });
    expect(ids).to.have.length.above(20);
    expect(ids).to.deep.equal([...new Set(ids)]);
  });

  for (const slot of ['label', 'hint']) {
    it(`show a ${slot} that is slotted late, each time that one comes`, async () => {
      const input = await fixture('<x-input></x-input>');
      const part = input.shadowRoot.querySelector(`[part=${slot}]`);
      const text = Object.assign(document.createElement('b'), { slot, textContent: 'Late' });
      for (let round = 0; round < 2; round++) {
        input.append(text);
        await settle();
        expect(text.checkVisibility()).to.equal(true);
        text.remove();
        await settle();
        expect(part.hidden).to.equal(true);
      }
    });
  }
});
