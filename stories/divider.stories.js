import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/divider';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-divider', component: 'x-divider' };

export const Labelled = {
  args: { label: 'or' },
  render: (args) => html`
    <x-button style="display: block">Continue with a passkey</x-button>
    <x-divider ${attributes(args)}></x-divider>
    <x-button style="display: block" variant="secondary">Send me a link</x-button>
  `,
};

export const Plain = {
  render: () => html`
    <strong>Tagwright</strong>
    <x-divider></x-divider>
    <div style="display: flex">
      Docs<x-divider orientation="vertical"></x-divider>Stories<x-divider
        orientation="vertical"
      ></x-divider
      >Source
    </div>
  `,
};
