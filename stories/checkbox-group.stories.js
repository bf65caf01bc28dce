import { html } from 'lit';
import 'tagwright/components/checkbox-group';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-checkbox-group',
  component: 'x-checkbox-group',
  decorators: [inForm],
  render: (args) => html`
    <x-checkbox-group ${attributes(args)}>
      <x-checkbox value="basil">Basil</x-checkbox>
      <x-checkbox value="olives">Olives</x-checkbox>
      <x-checkbox value="capers">Capers</x-checkbox>
    </x-checkbox-group>
  `,
};

export const Toppings = {
  args: {
    name: 'toppings',
    label: 'Toppings',
    hint: 'One or two.',
    required: true,
    rules: 'max=2',
  },
};

export const WithError = { args: { ...Toppings.args, orientation: 'horizontal' }, play: submit };
