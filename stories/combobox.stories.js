import { html } from 'lit';
import 'tagwright/components/combobox';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default { title: 'Tags/x-combobox', component: 'x-combobox', decorators: [inForm] };

const cities = [
  { value: 'ams', label: 'Amsterdam', description: 'Netherlands' },
  { value: 'ist', label: 'İstanbul', description: 'Türkiye' },
  { value: 'lcj', label: 'Łódź', description: 'Poland' },
  { value: 'lon', label: 'London', description: 'United Kingdom' },
  { value: 'bcn', label: 'Barcelona', description: 'Spain' },
  { value: 'osl', label: 'Oslo', description: 'Norway', disabled: true },
  { value: 'lax', label: 'Los Angeles', description: 'United States' },
  { value: 'sao', label: 'São Paulo', description: 'Brazil' },
  { value: 'tos', label: 'Tromsø', description: 'Norway' },
];

const open =
  (text) =>
  async ({ canvasElement }) => {
    const combobox = canvasElement.querySelector('x-combobox');
    await combobox.updateComplete;
    combobox.showPicker();
    if (text) document.execCommand('insertText', false, text);
  };

/** Case and accents make no difference, and labels that start with the text come first. */
export const Searching = {
  args: { name: 'city', label: 'Destination', placeholder: 'Search cities' },
  render: (args) => html`<x-combobox ${attributes(args)} .options=${cities}></x-combobox>`,
  play: open('lo'),
};

/** Backspace and the arrow keys reach the chips. */
export const Multiple = {
  args: { name: 'teams', label: 'Notify', placeholder: 'Search teams', multiple: true },
  render: (args) => html`
    <x-combobox ${attributes(args)}>
      <x-optgroup label="Product">
        <x-option value="design" selected>Design</x-option>
        <x-option value="research">Research</x-option>
      </x-optgroup>
      <x-optgroup label="Engineering">
        <x-option value="platform" selected>Platform</x-option>
        <x-option value="security">Security</x-option>
      </x-optgroup>
    </x-combobox>
  `,
  play: open(),
};

const parts = Array.from({ length: 10_000 }, (_, index) => ({
  value: index,
  label: `${['Bolt', 'Bracket', 'Hinge', 'Washer'][index % 4]} ${10_000 + index}`,
}));

async function searchParts(query) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  return parts.filter(({ label }) => label.toLowerCase().includes(query.toLowerCase()));
}

/** A `source` that takes a while to search 10,000 parts. Only the rows on view are drawn. */
export const FromASource = {
  args: { name: 'part', label: 'Part', placeholder: 'Search by name or number' },
  render: (args) => html`<x-combobox ${attributes(args)} .source=${searchParts}></x-combobox>`,
  play: open(),
};

export const WithError = {
  ...Searching,
  args: { ...Searching.args, required: true },
  play: submit,
};
