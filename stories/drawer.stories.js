import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/checkbox';
import 'tagwright/components/checkbox-group';
import 'tagwright/components/drawer';
import 'tagwright/components/form';
import 'tagwright/components/input';
import { attributes } from './support/attributes.js';
import { pressFirstButton } from './support/open-overlay.js';

export default { title: 'Tags/x-drawer', component: 'x-drawer', play: pressFirstButton };

export const Filters = {
  args: { label: 'Filters', description: 'Narrow the list of orders.', placement: 'end' },
  render: (args) => html`
    <x-button variant="secondary" commandfor="filters" command="--show">Filters</x-button>
    <x-drawer id="filters" ${attributes(args)}>
      <x-form id="filter-form" method="dialog">
        <x-input name="customer" label="Customer"></x-input>
        <x-checkbox-group name="status" label="Status">
          <x-checkbox value="paid" checked>Paid</x-checkbox>
          <x-checkbox value="shipped">Shipped</x-checkbox>
          <x-checkbox value="returned">Returned</x-checkbox>
        </x-checkbox-group>
      </x-form>
      <x-button slot="footer" type="reset" form="filter-form">Reset</x-button>
      <x-button slot="footer" form="filter-form">Apply</x-button>
    </x-drawer>
  `,
};

/** From the top or the bottom, it is as high as its content. */
export const Sheet = {
  args: { label: 'Order 1042', placement: 'bottom' },
  render: (args) => html`
    <x-button variant="secondary" commandfor="order" command="--show">Track order</x-button>
    <x-drawer id="order" ${attributes(args)}>
      <p>It left the Rotterdam depot this morning, and should arrive on Thursday.</p>
      <x-button slot="footer" commandfor="order" command="--hide">Done</x-button>
    </x-drawer>
  `,
};
