import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/steps';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-step', component: 'x-step' };

/** A disabled step is left out, and with it its fields. */
export const Optional = {
  args: { label: 'Gift', disabled: false },
  render: (args) => html`
    <x-form>
      <x-steps>
        <x-step label="Recipient"><x-input name="name" label="Name"></x-input></x-step>
        <x-step ${attributes(args)}
          ><x-input name="greeting" label="Greeting" required></x-input
        ></x-step>
        <x-step label="Delivery"><x-input name="city" label="City"></x-input></x-step>
        <x-button slot="finish">Send</x-button>
      </x-steps>
    </x-form>
  `,
};
