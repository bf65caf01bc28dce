import { html } from 'lit';
import 'tagwright/components/avatar';
import 'tagwright/components/badge';
import 'tagwright/components/button';
import 'tagwright/components/card';
import 'tagwright/components/dialog';
import 'tagwright/components/form';
import 'tagwright/components/icon';
import 'tagwright/components/menu';
import 'tagwright/components/table';
import 'tagwright/components/tag-input';
import { toast } from 'tagwright/components/toast';
import { signal } from 'tagwright/signals';

const rows = signal(
  [
    ['design.lead', 'Owner', 'Active', '2021-04-12'],
    ['print.desk', 'Editor', 'Active', '2022-09-01'],
    ['field.survey', 'Editor', 'Active', '2023-02-20'],
    ['billing.team', 'Viewer', 'Active', '2024-06-03'],
    ['summer.intern', 'Viewer', 'Suspended', '2025-07-07'],
    ['press.office', 'Viewer', 'Invited', null],
  ].map(([name, role, status, joined]) => ({ id: `${name}@example.com`, role, status, joined })),
);

const variants = { Active: 'success', Invited: 'primary', Suspended: 'neutral' };

function invite({ detail: { values } }) {
  const added = values.addresses.filter((id) => !rows.value.some((row) => row.id === id));
  rows.value = [...rows.value, ...added.map((id) => ({ id, role: 'Viewer', status: 'Invited' }))];
}

const clearForm = ({ target }) => target.querySelector('x-form').reset();

function remove(member) {
  rows.value = rows.value.filter((row) => row !== member);
  const onClick = () => (rows.value = [...rows.value, member]);
  toast(`${member.id} was removed.`, { action: { label: 'Undo', onClick } });
}

const actions = (_, member) =>
  html`<x-menu placement="bottom-end">
    <x-button slot="trigger" variant="ghost" square style="--x-control-height: 2em">
      <x-icon name="more" label="Actions for ${member.id}"></x-icon>
    </x-button>
    <x-menu-item href="mailto:${member.id}">Send an email</x-menu-item>
    <x-menu-item variant="danger" @x-select=${() => remove(member)}>Remove</x-menu-item>
  </x-menu>`;

const withAvatar = (id) =>
  html`<x-avatar
      label=${id}
      aria-hidden="true"
      style="font-size: 0.75rem; margin-inline-end: 0.6rem"
    ></x-avatar
    >${id}`;

const columns = [
  { key: 'id', label: 'Member', width: '3fr', cell: withAvatar },
  { key: 'role', label: 'Role' },
  {
    key: 'status',
    label: 'Status',
    cell: (status) => html`<x-badge variant=${variants[status]}>${status}</x-badge>`,
  },
  { key: 'joined', label: 'Joined', type: 'date' },
  { id: 'actions', label: 'Actions', width: '6em', cell: actions },
];

export const members = html`<div class="split">
    <x-card>
      <h2 slot="header">Members</h2>
      <p slot="header">Editors take a seat. Viewers are free.</p>
      <x-button slot="actions" commandfor="invitation" command="--show"
        ><x-icon name="plus"></x-icon>Invite</x-button
      >
      <x-table
        label="Members"
        selection="multiple"
        style="--x-table-row-height: 3.25rem"
        .rows=${rows}
        .columns=${columns}
      ></x-table>
    </x-card>
  </div>
  <x-dialog
    id="invitation"
    label="Invite people"
    description="They join as viewers."
    @x-close=${clearForm}
  >
    <x-form id="invitees" method="dialog" @x-submit=${invite}>
      <x-tag-input name="addresses" type="email" label="Email addresses" required></x-tag-input>
    </x-form>
    <x-button slot="footer" variant="secondary" commandfor="invitation" command="--hide"
      >Cancel</x-button
    >
    <x-button slot="footer" form="invitees">Send invitations</x-button>
  </x-dialog>`;
