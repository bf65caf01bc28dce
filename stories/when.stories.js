import { html } from 'lit';
import 'tagwright/components/input';
import 'tagwright/components/radio-group';
import 'tagwright/components/when';
import { attributes } from './support/attributes.js';
import { inForm } from './support/in-form.js';

export default { title: 'Tags/x-when', component: 'x-when', decorators: [inForm] };

/** The hidden field keeps its value, and is neither validated nor sent. */
export const OnAChoice = {
  args: { field: 'kind', equals: 'company', not: false },
  render: (args) => html`
    <x-radio-group name="kind" label="Buying as" value="company" orientation="horizontal">
      <x-radio value="person">A person</x-radio>
      <x-radio value="company">A company</x-radio>
    </x-radio-group>
    <x-when ${attributes(args)}>
      <x-input name="vat" label="VAT number" required></x-input>
    </x-when>
  `,
};
