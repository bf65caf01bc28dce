import { html } from 'lit';
import 'tagwright/components/icon';
import 'tagwright/components/tag';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-tag', component: 'x-tag' };

/** A tag only asks to be removed, so that whatever rendered it stays in charge. */
export const Filters = {
  args: { variant: 'primary', removable: true },
  render: (args) => html`
    <div class="row" @x-remove=${({ target }) => (target.hidden = true)}>
      <x-tag ${attributes(args)}><x-icon slot="icon" name="calendar"></x-icon>This week</x-tag>
      <x-tag ${attributes(args)}>Unpaid</x-tag>
      <x-tag ${attributes(args)}>Europe</x-tag>
    </div>
  `,
};

export const Variants = {
  render: () => html`
    <div class="row">
      <x-tag variant="neutral">docs</x-tag>
      <x-tag>feature</x-tag>
      <x-tag variant="success">ready</x-tag>
      <x-tag variant="warning">needs review</x-tag>
      <x-tag variant="danger">bug</x-tag>
    </div>
  `,
};
