import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/dialog';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/select';
import { attributes } from './support/attributes.js';
import { pressFirstButton } from './support/open-overlay.js';

export default { title: 'Tags/x-dialog', component: 'x-dialog', play: pressFirstButton };

/** No script: a command opens it, and the form closes it once it is valid. */
export const WithForm = {
  args: { label: 'New project', description: 'You can change these later.' },
  render: (args) => html`
    <x-button commandfor="project" command="--show">New project</x-button>
    <x-dialog id="project" ${attributes(args)}>
      <x-form id="project-form" method="dialog">
        <x-input name="name" label="Name" required autofocus></x-input>
        <x-select name="region" label="Region">
          <x-option value="fra">Frankfurt</x-option>
          <x-option value="sin">Singapore</x-option>
          <x-option value="gru">São Paulo</x-option>
        </x-select>
      </x-form>
      <x-button slot="footer" variant="secondary" commandfor="project" command="--hide"
        >Cancel</x-button
      >
      <x-button slot="footer" form="project-form" value="create">Create</x-button>
    </x-dialog>
  `,
};

/** It wants an answer, which is then its `returnValue`. Focus starts on the safe one. */
export const Alert = {
  args: {
    label: 'Delete Atlas?',
    description: 'Its 14 deployments and their logs will be gone for good.',
    alert: true,
  },
  render: (args) => html`
    <x-button variant="danger" commandfor="confirm" command="--show">Delete project</x-button>
    <x-dialog id="confirm" ${attributes(args)}>
      <x-button slot="footer" variant="secondary" commandfor="confirm" command="--hide"
        >Keep it</x-button
      >
      <x-button slot="footer" variant="danger" commandfor="confirm" command="--hide" value="delete"
        >Delete</x-button
      >
    </x-dialog>
  `,
};

const changes = [
  'Deployments now start from the last build that passed, so a failed one no longer blocks the queue.',
  'Logs are kept for 30 days on every plan, and can be searched by request.',
  'Preview links expire after a week unless a pull request still uses them.',
  'Each region has its own limit on builds. Unused minutes carry over for one month.',
  'Owners can require a second approval before a change reaches production.',
  'Tokens show when they were last used, and those idle for a year are revoked.',
  'Invoices list usage by project, and can be sent to more than one address.',
  'The old command-line client stops working at the end of the quarter.',
];

/** The body scrolls between the heading and the footer. */
export const Long = {
  args: { label: 'What has changed' },
  render: (args) => html`
    <x-button variant="secondary" commandfor="news" command="--show">Release notes</x-button>
    <x-dialog id="news" ${attributes(args)}>
      ${changes.map((change) => html`<p>${change}</p>`)}
      <x-button slot="footer" commandfor="news" command="--hide">Done</x-button>
    </x-dialog>
  `,
};
