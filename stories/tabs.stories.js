import { html } from 'lit';
import 'tagwright/components/input';
import 'tagwright/components/tabs';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default { title: 'Tags/x-tabs', component: 'x-tabs' };

/** The arrow keys move between tabs, and Tab goes on to the panel. */
export const Project = {
  args: { label: 'Project', value: 'overview' },
  render: (args) => html`
    <x-tabs ${attributes(args)}>
      <x-tab slot="tab" value="overview">Overview</x-tab>
      <x-tab slot="tab" value="builds">Builds</x-tab>
      <x-tab slot="tab" value="logs">Logs</x-tab>
      <x-tab slot="tab" value="billing" disabled>Billing</x-tab>
      <x-tab slot="tab" value="settings">Settings</x-tab>
      <x-tab-panel value="overview">The storefront is live in three regions.</x-tab-panel>
      <x-tab-panel value="builds">The last build took 48 seconds.</x-tab-panel>
      <x-tab-panel value="logs">There were no errors in the past day.</x-tab-panel>
      <x-tab-panel value="billing">Only owners can see invoices.</x-tab-panel>
      <x-tab-panel value="settings">Builds start on each push to the main branch.</x-tab-panel>
    </x-tabs>
  `,
};

/** With `activation="manual"`, Enter or Space chooses the tab that has focus. */
export const Vertical = {
  ...Project,
  args: { label: 'Project', value: 'builds', orientation: 'vertical', activation: 'manual' },
};

/** A refused submit brings up the tab with the first error. */
export const InAForm = {
  args: { label: 'Workspace' },
  decorators: [inForm],
  render: (args) => html`
    <x-tabs ${attributes(args)}>
      <x-tab slot="tab">General</x-tab>
      <x-tab slot="tab">Invoices</x-tab>
      <x-tab-panel><x-input name="name" label="Name" value="Design team"></x-input></x-tab-panel>
      <x-tab-panel>
        <x-input name="email" type="email" label="Send invoices to" required></x-input>
      </x-tab-panel>
    </x-tabs>
  `,
  play: submit,
};
