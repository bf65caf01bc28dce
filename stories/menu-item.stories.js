import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/menu';
import { attributes } from './support/attributes.js';
import { pressFirstButton } from './support/open-overlay.js';

export default { title: 'Tags/x-menu-item', component: 'x-menu-item', play: pressFirstButton };

/** Radio items that are next to each other form a group. */
export const Checkable = {
  args: { type: 'checkbox', value: 'grid', checked: true },
  render: (args) => html`
    <x-menu>
      <x-button slot="trigger" variant="secondary">View</x-button>
      <x-menu-item ${attributes(args)}>Grid lines</x-menu-item>
      <x-menu-item type="checkbox" value="totals">Totals</x-menu-item>
      <hr />
      <div role="group" aria-label="Density">
        <x-menu-item type="radio" value="compact">Compact</x-menu-item>
        <x-menu-item type="radio" value="roomy" checked>Roomy</x-menu-item>
      </div>
    </x-menu>
  `,
};

/** A real link, which can be copied or opened in a new tab. */
export const Link = {
  args: { href: '#guides' },
  render: (args) => html`
    <x-menu>
      <x-button slot="trigger" variant="secondary">Help</x-button>
      <x-menu-item ${attributes(args)}>Guides</x-menu-item>
      <x-menu-item href="#status">Service status</x-menu-item>
    </x-menu>
  `,
};
