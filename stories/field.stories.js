import { html } from 'lit';
import 'tagwright/components/field';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default { title: 'Tags/x-field', component: 'x-field', decorators: [inForm] };

export const FileInput = {
  args: {
    label: 'Receipt',
    hint: 'A picture or a PDF, up to 2 MB.',
    required: true,
    rules: 'fileType=image/*|.pdf,fileSize=2MB',
  },
  render: (args) =>
    html`<x-field ${attributes(args)}><input type="file" name="receipt" /></x-field>`,
};

/** Controls of one name are one field. */
export const NativeRadios = {
  args: { label: 'Size', required: true },
  render: (args) => html`
    <x-field ${attributes(args)}>
      <label><input type="radio" name="size" value="s" /> Small</label>
      <label><input type="radio" name="size" value="l" /> Large</label>
    </x-field>
  `,
};

export const WithError = { ...FileInput, play: submit };
