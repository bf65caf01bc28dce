import { html } from 'lit';
import 'tagwright/components/alert';
import 'tagwright/components/button';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-alert', component: 'x-alert' };

export const WithActions = {
  args: { variant: 'warning', heading: 'Your trial ends in three days', closable: true },
  render: (args) => html`
    <x-alert ${attributes(args)}>
      Choose a plan to keep your projects online.
      <x-button slot="actions" variant="secondary">Compare plans</x-button>
    </x-alert>
  `,
};

export const Variants = {
  render: () => html`
    <div class="stack">
      <x-alert>Version 2.4 is out. <a href="#notes">Read the notes</a></x-alert>
      <x-alert variant="success" closable>Your changes are saved.</x-alert>
      <x-alert variant="danger" heading="The payment failed">The card has expired.</x-alert>
      <x-alert variant="neutral" quiet>Invoices are sent on the first of each month.</x-alert>
    </div>
  `,
};
