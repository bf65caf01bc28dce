import { html } from 'lit';
import 'tagwright/components/checkbox';
import 'tagwright/components/error-summary';
import 'tagwright/components/input';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-error-summary',
  component: 'x-error-summary',
  decorators: [inForm],
};

/** It appears when a submit is refused, and shrinks as the errors are put right. */
export const AfterRefusal = {
  render: (args) => html`
    <x-error-summary ${attributes(args)}></x-error-summary>
    <x-input name="name" label="Name" required></x-input>
    <x-input name="email" type="email" label="Email" value="someone@example"></x-input>
    <x-checkbox name="terms" required>I accept the terms</x-checkbox>
  `,
  play: submit,
};
