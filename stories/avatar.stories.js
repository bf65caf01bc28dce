import { html } from 'lit';
import 'tagwright/components/avatar';
import 'tagwright/components/icon';
import { attributes } from './support/attributes.js';
import { landscape } from './support/pictures.js';

export default { title: 'Tags/x-avatar', component: 'x-avatar' };

export const Initials = {
  args: { label: 'Design Team', shape: 'circle' },
  render: (args) => html`<x-avatar ${attributes(args)}></x-avatar>`,
};

export const Kinds = {
  render: () => html`
    <div class="row">
      <x-avatar label="Field Notes" src=${landscape} style="font-size: 1.5rem"></x-avatar>
      <x-avatar label="Atlas Project" shape="square"></x-avatar>
      <x-avatar label="Favourites"><x-icon name="star"></x-icon></x-avatar>
      <x-avatar></x-avatar>
      <x-avatar label="billing@example.com" style="font-size: 0.75rem"></x-avatar>
    </div>
  `,
};
