import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/icon';
import 'tagwright/components/tooltip';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-tooltip', component: 'x-tooltip' };

/** The text is the button's description. */
export const Description = {
  args: {
    text: 'Hides it, and keeps its history',
    placement: 'bottom-start',
    open: true,
  },
  render: (args) => html`
    <x-tooltip ${attributes(args)}><x-button variant="secondary">Archive</x-button></x-tooltip>
  `,
};

/** A button with only an icon takes the text as its name. */
export const Name = {
  args: { text: 'Upload a file', placement: 'end', open: true },
  render: (args) => html`
    <x-tooltip ${attributes(args)}>
      <x-button variant="secondary" square><x-icon name="upload"></x-icon></x-button>
    </x-tooltip>
  `,
};
