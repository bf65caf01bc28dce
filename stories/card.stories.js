import { html } from 'lit';
import 'tagwright/components/badge';
import 'tagwright/components/button';
import 'tagwright/components/card';
import { landscape } from './support/pictures.js';

export default {
  title: 'Tags/x-card',
  component: 'x-card',
  parameters: { stage: { isBare: true } },
};

export const Plan = {
  render: () => html`
    <x-card>
      <h2 slot="header">Team plan</h2>
      <p slot="header">Renews on 1 March</p>
      <x-badge slot="actions" variant="success">Active</x-badge>
      <p>Twelve seats, 100 GB of storage and priority support.</p>
      <x-button slot="footer" variant="ghost">Cancel</x-button>
      <x-button slot="footer">Upgrade</x-button>
    </x-card>
  `,
};

export const WithPicture = {
  render: () => html`
    <x-card>
      <img slot="media" src=${landscape} alt="Hills under a low sun" />
      <h2 slot="header">The ridge path</h2>
      <p slot="header">14 km, about five hours</p>
    </x-card>
  `,
};
