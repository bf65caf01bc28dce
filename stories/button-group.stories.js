import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/button-group';
import 'tagwright/components/icon';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-button-group', component: 'x-button-group' };

/** With `toolbar`, Tab stops once and the arrow keys go between the buttons. */
export const Toolbar = {
  args: { label: 'Go to a week', toolbar: true },
  render: (args) => html`
    <x-button-group ${attributes(args)}>
      <x-button variant="secondary" square
        ><x-icon name="arrow-up" label="Earlier"></x-icon
      ></x-button>
      <x-button variant="secondary">This week</x-button>
      <x-button variant="secondary" square
        ><x-icon name="arrow-down" label="Later"></x-icon
      ></x-button>
    </x-button-group>
  `,
};
