import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/steps';
import 'tagwright/components/textarea';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-steps', component: 'x-steps' };

/** Next, and Enter in a field, validate the step on view. */
export const Wizard = {
  args: { current: 0 },
  render: (args) => html`
    <x-form>
      <x-steps ${attributes(args)}>
        <x-step label="Account"
          ><x-input name="email" type="email" label="Email" required></x-input
        ></x-step>
        <x-step label="Team"><x-input name="team" label="Team name" required></x-input></x-step>
        <x-step label="Goals"
          ><x-textarea name="goals" label="What will you build?"></x-textarea
        ></x-step>
        <x-button slot="finish">Create team</x-button>
      </x-steps>
    </x-form>
  `,
};

export const LastStep = { ...Wizard, args: { current: 2 } };
