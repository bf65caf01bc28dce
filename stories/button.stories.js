import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/form';
import 'tagwright/components/input';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-button', component: 'x-button' };

export const Submit = {
  args: { type: 'submit', variant: 'primary', disabled: false },
  render: (args) => html`
    <x-form>
      <x-input name="project" label="Project name" value="Atlas" required></x-input>
      <x-button ${attributes(args)}>Save changes</x-button>
    </x-form>
  `,
};

/** `formnovalidate` lets a draft through without its required title. */
export const Variants = {
  render: (args) => html`
    <x-form>
      <x-input name="title" label="Title" required></x-input>
      <div class="actions">
        <x-button ${attributes(args)}>Publish</x-button>
        <x-button variant="secondary" formnovalidate>Save draft</x-button>
        <x-button variant="danger" type="reset">Discard</x-button>
      </div>
    </x-form>
  `,
};

const saveSlowly = ({ detail }) =>
  detail.waitUntil(new Promise((resolve) => setTimeout(resolve, 1500)));

/** The button that submitted is busy until the promise given to `waitUntil` settles. */
export const Busy = {
  render: (args) => html`
    <x-form @x-submit=${saveSlowly}>
      <x-input
        name="project"
        label="Project name"
        value="Atlas"
        hint="Saving takes a moment."
      ></x-input>
      <x-button ${attributes(args)}>Save changes</x-button>
    </x-form>
  `,
};

export const Disabled = { ...Submit, args: { ...Submit.args, disabled: true } };
