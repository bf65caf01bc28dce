import { html } from 'lit';
import 'tagwright/components/switch';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-switch',
  component: 'x-switch',
  decorators: [inForm],
  render: (args) => html`<x-switch ${attributes(args)}></x-switch>`,
};

/** To a form it is a checkbox, and its typed value is a boolean. */
export const Single = {
  args: { name: 'backups', label: 'Nightly backups', hint: 'Kept for 30 days.', checked: true },
};

/** `label-position="start"` puts the label first and the switch at the far end. */
export const SettingsRows = {
  args: { 'label-position': 'start' },
  render: (args) => html`
    <x-switch
      name="mentions"
      hint="When someone names you in a comment."
      checked
      ${attributes(args)}
      >Mentions</x-switch
    >
    <x-switch name="digest" hint="A summary of activity, every Monday." ${attributes(args)}
      >Weekly digest</x-switch
    >
    <x-switch
      name="security"
      hint="Your organisation keeps these on."
      checked
      disabled
      ${attributes(args)}
      >Security alerts</x-switch
    >
  `,
};

export const WithError = {
  args: { name: 'logging', label: 'Record an audit log', required: true },
  play: submit,
};
