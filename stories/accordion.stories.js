import { html } from 'lit';
import 'tagwright/components/accordion';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-accordion', component: 'x-accordion' };

/** Opening one section closes the other. */
export const Questions = {
  args: { 'heading-level': 2, multiple: false },
  render: (args) => html`
    <x-accordion ${attributes(args)}>
      <x-details label="Can I change my plan later?" open>
        Yes. The new price applies from the next invoice.
      </x-details>
      <x-details label="Which ways can I pay?" ?open=${args.multiple}>
        By card, or by bank transfer on a yearly plan.
      </x-details>
      <x-details label="Is there a discount for schools?">Schools pay half.</x-details>
      <x-details label="Can I host it myself?" disabled>Not yet.</x-details>
    </x-accordion>
  `,
};

export const Multiple = { ...Questions, args: { ...Questions.args, multiple: true } };
