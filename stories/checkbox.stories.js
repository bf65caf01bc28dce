import { html } from 'lit';
import 'tagwright/components/checkbox';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-checkbox',
  component: 'x-checkbox',
  decorators: [inForm],
  render: (args) => html`<x-checkbox ${attributes(args)}></x-checkbox>`,
};

/** Alone under its name, its typed value is a boolean. */
export const Single = {
  args: {
    name: 'updates',
    label: 'Send me release notes',
    hint: 'About one email a month.',
    checked: true,
  },
};

/** Checkboxes that share a name give a list of values. */
export const Group = {
  args: { name: 'channels[]' },
  render: (args) => html`
    <fieldset>
      <legend>Notify me by</legend>
      <x-checkbox ${attributes({ value: 'email', checked: true, ...args })}>Email</x-checkbox>
      <x-checkbox ${attributes({ value: 'text', ...args })}>Text message</x-checkbox>
      <x-checkbox ${attributes({ value: 'post', ...args })}>Post</x-checkbox>
    </fieldset>
  `,
};

export const Indeterminate = {
  args: { name: 'all', label: 'Select all invoices', indeterminate: true },
};

export const WithError = {
  args: { name: 'terms', label: 'I accept the terms', required: true },
  play: submit,
};
