import { html } from 'lit';
import 'tagwright/components/radio';
import 'tagwright/components/radio-group';
import { attributes } from './support/attributes.js';
import { inForm } from './support/in-form.js';

export default {
  title: 'Tags/x-radio',
  component: 'x-radio',
  decorators: [inForm],
  render: (args) => html`
    <x-radio-group name="shipping" label="Shipping">
      <x-radio value="standard" checked>Standard <small>Three to five working days</small></x-radio>
      <x-radio ${attributes(args)}>Express <small>The next working day</small></x-radio>
      <x-radio value="collect">Collect <small>Ready in two hours</small></x-radio>
    </x-radio-group>
  `,
};

/** A label may hold markup. The controls change the second radio. */
export const Shipping = { args: { value: 'express', disabled: false } };

/** Arrow keys pass over a disabled radio. */
export const Disabled = { args: { value: 'express', disabled: true } };
