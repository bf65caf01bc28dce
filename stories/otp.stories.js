import { html } from 'lit';
import 'tagwright/components/otp';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-otp',
  component: 'x-otp',
  decorators: [inForm],
  render: (args) => html`<x-otp ${attributes(args)}></x-otp>`,
};

/** Try pasting a whole message, such as "Your code is 042 917." */
export const Digits = {
  args: {
    name: 'code',
    label: 'Verification code',
    hint: 'We sent it to the number ending in 42.',
    required: true,
  },
};

export const WithLetters = {
  args: {
    name: 'pairing',
    label: 'Pairing code',
    length: 8,
    alphanumeric: true,
    value: 'WD4K7M2Q',
  },
};

export const Incomplete = {
  args: { name: 'code', label: 'Verification code', value: '0429' },
  play: submit,
};
