import { html } from 'lit';
import 'tagwright/components/field-array';
import 'tagwright/components/input';
import { attributes } from './support/attributes.js';
import { inForm } from './support/in-form.js';

export default { title: 'Tags/x-field-array', component: 'x-field-array', decorators: [inForm] };

export const Guests = {
  args: {
    name: 'guests',
    label: 'Guests',
    hint: 'One to four.',
    min: 1,
    max: 4,
    'initial-rows': 2,
    'row-label': 'Guest',
    'add-label': 'Add a guest',
  },
  render: (args) => html`
    <x-field-array ${attributes(args)}>
      <template>
        <div class="columns">
          <x-input name="name" label="Name" required></x-input>
          <x-input name="diet" label="Diet"></x-input>
        </div>
      </template>
    </x-field-array>
  `,
};

/** With the name `.`, a row is one value and not an object. */
export const SingleValues = {
  args: { name: 'links', label: 'Links', 'row-label': 'Link' },
  render: (args) => html`
    <x-field-array ${attributes(args)}>
      <template
        ><x-input
          name="."
          type="url"
          aria-label="Address"
          placeholder="https://example.org"
          required
        ></x-input
      ></template>
    </x-field-array>
  `,
};
