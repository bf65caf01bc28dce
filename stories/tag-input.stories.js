import { html } from 'lit';
import 'tagwright/components/tag-input';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-tag-input',
  component: 'x-tag-input',
  decorators: [inForm],
  render: (args) => html`<x-tag-input ${attributes(args)}></x-tag-input>`,
};

/** Enter or a comma adds a tag, and a pasted list is split. */
export const Keywords = {
  args: {
    name: 'keywords',
    label: 'Keywords',
    hint: 'Up to five. Press Enter after each.',
    placeholder: 'Add a keyword',
    value: 'ceramics, handmade, tableware',
    rules: 'max=5',
  },
};

/** With `type="email"`, each tag is checked. */
export const WithError = {
  args: {
    name: 'to',
    label: 'Send invoices to',
    type: 'email',
    value: 'billing@example.com, accounts@example, office@example.org',
  },
  play: submit,
};

export const Disabled = { args: { ...Keywords.args, disabled: true } };
