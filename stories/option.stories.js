import { html } from 'lit';
import 'tagwright/components/option';
import 'tagwright/components/select';
import { attributes } from './support/attributes.js';
import { inForm } from './support/in-form.js';
import { openList } from './support/open-list.js';

export default {
  title: 'Tags/x-option',
  component: 'x-option',
  decorators: [inForm],
  play: openList,
};

/** The controls change the second option. */
export const Sizes = {
  args: { value: 'm', selected: true, disabled: false },
  render: (args) => html`
    <x-select name="size" label="Size">
      <x-option value="s">Small</x-option>
      <x-option ${attributes(args)}>Medium</x-option>
      <x-option value="l" disabled>Large (sold out)</x-option>
    </x-select>
  `,
};

/** An option may hold markup. Its `label` is then what the closed select shows. */
export const RichContent = {
  args: { value: 'editor', label: 'Editor' },
  render: (args) => html`
    <x-select name="role" label="Role">
      <x-option value="viewer" label="Viewer">Viewer <small>Reads and comments</small></x-option>
      <x-option ${attributes(args)}>Editor <small>Also changes documents</small></x-option>
      <x-option value="owner" label="Owner">Owner <small>Also invites people</small></x-option>
    </x-select>
  `,
};
