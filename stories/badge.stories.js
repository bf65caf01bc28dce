import { html } from 'lit';
import 'tagwright/components/badge';
import 'tagwright/components/icon';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-badge', component: 'x-badge' };

export const Status = {
  args: { variant: 'success', solid: false },
  render: (args) =>
    html`<x-badge ${attributes(args)}><x-icon name="check"></x-icon>Deployed</x-badge>`,
};

const statuses = {
  neutral: 'Draft',
  primary: 'New',
  success: 'Paid',
  warning: 'Due',
  danger: 'Failed',
};

const row = (isSolid) =>
  html`<div class="row">
    ${Object.entries(statuses).map(
      ([variant, text]) => html`<x-badge variant=${variant} ?solid=${isSolid}>${text}</x-badge>`,
    )}
  </div>`;

export const Variants = { render: () => html`<div class="stack">${row(false)}${row(true)}</div>` };
