import { html } from 'lit';
import 'tagwright/components/details';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-details', component: 'x-details' };

/** The browser's search finds the text inside, and opens it. */
export const Closed = {
  args: { label: 'What happens to my data?', open: false, disabled: false },
  render: (args) => html`
    <x-details ${attributes(args)}>
      It stays in the region that you chose, and is erased 30 days after you close the account.
    </x-details>
  `,
};

/** The `summary` slot takes markup in place of `label`. */
export const WithSummary = {
  args: { open: true },
  render: (args) => html`
    <x-details ${attributes(args)}>
      <span slot="summary">Changes in <code>2.4.0</code></span>
      Exports now run in the background, and search ignores accents.
    </x-details>
  `,
};
