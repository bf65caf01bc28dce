import { html } from 'lit';
import 'tagwright/components/progress';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-progress', component: 'x-progress' };

export const Upload = {
  args: { label: 'Uploading photos', value: 64 },
  render: (args) => html`<x-progress ${attributes(args)}></x-progress>`,
};

/** Without a value, it shows only that work is going on. */
export const Kinds = {
  render: () => html`
    <div class="stack">
      <x-progress label="Preparing the export"></x-progress>
      <x-progress
        label="Checklist"
        variant="success"
        value="3"
        max="8"
        value-text="3 of 8"
      ></x-progress>
      <x-progress
        label="Storage"
        variant="danger"
        value="9.4"
        max="10"
        value-text="9.4 GB of 10"
      ></x-progress>
    </div>
  `,
};
