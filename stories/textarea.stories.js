import { html } from 'lit';
import 'tagwright/components/textarea';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-textarea',
  component: 'x-textarea',
  decorators: [inForm],
  render: (args) => html`<x-textarea ${attributes(args)}></x-textarea>`,
};

export const Message = {
  args: {
    name: 'message',
    label: 'How can we help?',
    hint: 'Up to 500 characters.',
    rows: 4,
    maxlength: 500,
    required: true,
  },
};

/** As in a native textarea, the text inside the tag is the default. */
export const DefaultText = {
  args: { name: 'note', label: 'Note for the driver', rows: 3 },
  render: (args) => html`<x-textarea ${attributes(args)}>Leave it by the side door.</x-textarea>`,
};

/** Unlike a native one, it also judges the length of text that the user did not type. */
export const WithError = {
  args: { name: 'review', label: 'Your review', value: 'Good.', minlength: 20, rows: 3 },
  play: submit,
};
