import { html } from 'lit';
import 'tagwright/components/input';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-input',
  component: 'x-input',
  decorators: [inForm],
  render: (args) => html`<x-input ${attributes(args)}></x-input>`,
};

export const Email = {
  args: {
    name: 'email',
    type: 'email',
    label: 'Email',
    hint: 'Receipts go to this address.',
    placeholder: 'you@example.com',
    required: true,
  },
};

/** Its typed value is a number, or `null` while it is empty. */
export const Quantity = {
  args: { name: 'seats', type: 'number', label: 'Seats', value: '4', min: '1', max: '20' },
};

export const Day = {
  args: { name: 'arrival', type: 'date', label: 'Arrival', required: true },
};

/** `rules` takes the engine's rule strings. */
export const WithError = {
  args: { name: 'username', label: 'Username', value: 'x', rules: 'required,min=3,max=20' },
  play: submit,
};

export const Suggestions = {
  args: { name: 'city', label: 'City', list: 'cities', hint: 'Choose one, or type your own.' },
  render: (args) => html`
    <x-input ${attributes(args)}></x-input>
    <datalist id="cities">
      <option value="Lagos"></option>
      <option value="Lima"></option>
      <option value="Lisbon"></option>
    </datalist>
  `,
};

/** A native input inside becomes the control: for password managers, and pages without scripts. */
export const NativeInside = {
  args: { label: 'Password' },
  render: (args) => html`
    <x-input ${attributes(args)}>
      <input name="password" type="password" autocomplete="current-password" required />
    </x-input>
  `,
};

export const ReadOnly = {
  args: { name: 'account', label: 'Account number', value: 'AC-2048', readonly: true },
};

/** A disabled control is left out of the values. */
export const Disabled = {
  args: { name: 'voucher', label: 'Voucher', value: 'SPRING', disabled: true },
};
