import { html } from 'lit';
import 'tagwright/components/fieldset';
import 'tagwright/components/input';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default { title: 'Tags/x-fieldset', component: 'x-fieldset', decorators: [inForm] };

/** The names inside are sent as `address.street` and `address.city`. */
export const Address = {
  args: { name: 'address', label: 'Delivery address', disabled: false },
  render: (args) => html`
    <x-fieldset ${attributes(args)}>
      <x-input name="street" label="Street" required></x-input>
      <x-input name="city" label="City" required></x-input>
    </x-fieldset>
  `,
};

const eitherOne = ({ email, phone }) => (email || phone ? null : 'Give at least one of the two.');

/** A validator of the group gets all of its values. */
export const GroupError = {
  args: { name: 'contact', label: 'How to reach you' },
  render: (args) => html`
    <x-fieldset .validators=${eitherOne} ${attributes(args)}>
      <x-input name="email" type="email" label="Email"></x-input>
      <x-input name="phone" type="tel" label="Phone" mask="(###) ###-####"></x-input>
    </x-fieldset>
  `,
  play: submit,
};
