import { html } from 'lit';
import 'tagwright/components/button';
import { toast } from 'tagwright/components/toast';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-toast', component: 'x-toast' };

/** F8 takes focus to the toasts, and back. */
export const FromScript = {
  render: () => html`
    <x-button @click=${() => toast('Your changes are live.', { variant: 'success' })}
      >Publish</x-button
    >
  `,
};

export const InMarkup = {
  args: { open: true, action: 'Undo' },
  render: (args) => html`
    <x-button variant="secondary" commandfor="archived" command="--show">Archive</x-button>
    <x-toast id="archived" ${attributes(args)}>3 orders archived.</x-toast>
  `,
};

/** Three show at once, and the rest wait their turn. */
export const Stacked = {
  render: () => html`
    <p>Close one to see the next.</p>
    <x-toast open duration="0" variant="success">Invoice 1042 sent.</x-toast>
    <x-toast open duration="0" variant="warning" heading="Storage is nearly full"
      >9.4 of 10 GB are in use.</x-toast
    >
    <x-toast open variant="danger" heading="Upload failed" action="Retry"
      >The connection was lost.</x-toast
    >
    <x-toast open duration="0" variant="primary">A new version is ready.</x-toast>
  `,
};
