import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/button-group';
import 'tagwright/components/icon';
import 'tagwright/components/menu';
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

export const SplitButton = {
  args: { label: 'Merge' },
  render: (args) => html`
    <x-button-group ${attributes(args)}>
      <x-button>Merge</x-button>
      <x-menu placement="bottom-end">
        <x-button slot="trigger" square
          ><x-icon name="chevron-down" label="Other ways"></x-icon
        ></x-button>
        <x-menu-item>Squash and merge</x-menu-item>
        <x-menu-item>Rebase and merge</x-menu-item>
      </x-menu>
    </x-button-group>
  `,
};
