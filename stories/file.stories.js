import { html } from 'lit';
import 'tagwright/components/file';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-file',
  component: 'x-file',
  decorators: [inForm],
  render: (args) => html`<x-file ${attributes(args)}></x-file>`,
};

const blank = (name, type, size) => new File([new Uint8Array(size)], name, { type });

const hills = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40">
  <path d="M0 0h40v40H0z" fill="#bae6fd"/><circle cx="29" cy="12" r="5" fill="#fbbf24"/>
  <path d="M0 32 13 17l11 13 6-6 10 10v6H0z" fill="#0f766e"/></svg>`;

export const Single = {
  args: {
    name: 'contract',
    label: 'Signed contract',
    hint: 'A PDF of up to 5 MB.',
    accept: '.pdf',
    'max-size': '5MB',
    required: true,
  },
};

/** Each pick or drop adds to the list. A file that breaks a limit stays, with the reason. */
export const Multiple = {
  args: {
    name: 'attachments',
    label: 'Attachments',
    multiple: true,
    accept: 'image/*,.pdf',
    'max-size': '2MB',
    'max-files': 5,
  },
  play({ canvasElement }) {
    canvasElement.querySelector('x-file').files = [
      new File([hills], 'site-view.svg', { type: 'image/svg+xml' }),
      blank('floor-plan.pdf', 'application/pdf', 482_000),
      blank('survey-report.pdf', 'application/pdf', 3_400_000),
    ];
  },
};

export const WithError = { ...Single, play: submit };

export const Disabled = { args: { ...Single.args, disabled: true } };
