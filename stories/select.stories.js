import { html } from 'lit';
import 'tagwright/components/select';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default { title: 'Tags/x-select', component: 'x-select', decorators: [inForm] };

/** Arrow keys move through the list, and typing jumps to an option. */
export const Single = {
  args: { name: 'country', label: 'Country', placeholder: 'Choose a country', required: true },
  render: (args) => html`
    <x-select ${attributes(args)}>
      <x-option value="br">Brazil</x-option>
      <x-option value="ca">Canada</x-option>
      <x-option value="jp">Japan</x-option>
      <x-option value="ke">Kenya</x-option>
      <x-option value="no">Norway</x-option>
    </x-select>
  `,
};

/** With `multiple`, its typed value is a list. */
export const Multiple = {
  args: { name: 'topics', label: 'Topics', placeholder: 'Choose any', multiple: true },
  render: (args) => html`
    <x-select ${attributes(args)}>
      <x-option value="accessibility" selected>Accessibility</x-option>
      <x-option value="design" selected>Design</x-option>
      <x-option value="performance">Performance</x-option>
      <x-option value="testing">Testing</x-option>
    </x-select>
  `,
};

export const WithError = { ...Single, play: submit };

export const Disabled = { ...Multiple, args: { ...Multiple.args, disabled: true } };
