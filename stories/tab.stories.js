import { html } from 'lit';
import 'tagwright/components/tabs';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-tab', component: 'x-tab' };

/** A tab needs `slot="tab"`. The controls change the second one. */
export const InTabs = {
  args: { value: 'archive', disabled: false },
  render: (args) => html`
    <x-tabs label="Mail">
      <x-tab slot="tab">Inbox</x-tab>
      <x-tab slot="tab" ${attributes(args)}>Archive</x-tab>
      <x-tab-panel>You have read everything.</x-tab-panel>
      <x-tab-panel>Messages are kept for a year.</x-tab-panel>
    </x-tabs>
  `,
};

export const Disabled = { ...InTabs, args: { ...InTabs.args, disabled: true } };
