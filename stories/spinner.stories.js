import { html } from 'lit';
import 'tagwright/components/spinner';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-spinner', component: 'x-spinner' };

/** It takes the size and colour of the text around it. */
export const Sizes = {
  args: { label: 'Loading invoices' },
  render: (args) => html`
    <div class="row">
      <x-spinner ${attributes(args)}></x-spinner>
      <x-spinner ${attributes(args)} style="font-size: 1.5rem"></x-spinner>
      <x-spinner
        ${attributes(args)}
        style="font-size: 2.5rem; color: light-dark(#4f46e5, #8f8cff)"
      ></x-spinner>
    </div>
  `,
};
