import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/checkbox';
import 'tagwright/components/form';
import 'tagwright/components/input';

export default { title: 'Sign up', tags: ['!autodocs'] };

export const SignUp = {
  name: 'Sign up',
  parameters: {
    stage: { heading: 'Create your account', intro: 'Plain HTML. Try submitting it empty first.' },
  },
  render: () => html`
    <x-form action="/signup" method="post">
      <x-input name="email" type="email" label="Email" required></x-input>
      <x-input name="password" type="password" label="Password" minlength="8" required></x-input>
      <x-input name="again" type="password" label="Repeat it" rules="equalTo=password"></x-input>
      <x-checkbox name="terms" required>I agree</x-checkbox>
      <x-button type="submit">Sign up</x-button>
    </x-form>
  `,
};
