import { html } from 'lit';
import 'tagwright/components/tabs';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-tab-panel', component: 'x-tab-panel' };

/** A panel belongs to the tab with the same `value`, wherever it stands. */
export const ByValue = {
  args: { value: 'delivery' },
  render: (args) => html`
    <x-tabs label="Product">
      <x-tab slot="tab" value="delivery">Delivery</x-tab>
      <x-tab slot="tab" value="returns">Returns</x-tab>
      <x-tab-panel value="returns">Send it back within 30 days.</x-tab-panel>
      <x-tab-panel ${attributes(args)}>It arrives in two to four days.</x-tab-panel>
    </x-tabs>
  `,
};

/** Without values, tabs and panels pair by order. A panel may hold another set of tabs. */
export const Nested = {
  render: () => html`
    <x-tabs label="Guide">
      <x-tab slot="tab">Install</x-tab>
      <x-tab slot="tab">Use</x-tab>
      <x-tab-panel>
        <x-tabs label="Package manager" orientation="vertical">
          <x-tab slot="tab">npm</x-tab>
          <x-tab slot="tab">pnpm</x-tab>
          <x-tab-panel><code>npm install tagwright</code></x-tab-panel>
          <x-tab-panel><code>pnpm add tagwright</code></x-tab-panel>
        </x-tabs>
      </x-tab-panel>
      <x-tab-panel>Import each tag that you need.</x-tab-panel>
    </x-tabs>
  `,
};
