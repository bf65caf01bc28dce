import { html } from 'lit';
import 'tagwright/components/optgroup';
import 'tagwright/components/select';
import { attributes } from './support/attributes.js';
import { inForm } from './support/in-form.js';
import { openList } from './support/open-list.js';

export default {
  title: 'Tags/x-optgroup',
  component: 'x-optgroup',
  decorators: [inForm],
  play: openList,
  render: (args) => html`
    <x-select name="office" label="Office" placeholder="Choose an office">
      <x-optgroup label="Europe">
        <x-option>Lisbon</x-option>
        <x-option>Oslo</x-option>
      </x-optgroup>
      <x-optgroup ${attributes(args)}>
        <x-option>Osaka</x-option>
        <x-option>Singapore</x-option>
      </x-optgroup>
    </x-select>
  `,
};

/** The controls change the second group. */
export const Regions = { args: { label: 'Asia', disabled: false } };

export const Disabled = { args: { label: 'Asia (opening soon)', disabled: true } };
