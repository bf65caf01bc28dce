import { html } from 'lit';
import 'tagwright/components/radio-group';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-radio-group',
  component: 'x-radio-group',
  decorators: [inForm],
  args: { name: 'billing', label: 'Billing period' },
  render: (args) => html`
    <x-radio-group ${attributes(args)}>
      <x-radio value="month">Monthly</x-radio>
      <x-radio value="quarter">Quarterly</x-radio>
      <x-radio value="year">Yearly</x-radio>
    </x-radio-group>
  `,
};

/** The group is one tab stop, and arrow keys move the choice. */
export const Vertical = { args: { hint: 'You can change this later.' } };

export const Horizontal = { args: { orientation: 'horizontal' } };

export const WithError = { args: { required: true }, play: submit };

export const Disabled = { args: { disabled: true } };
