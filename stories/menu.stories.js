import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/divider';
import 'tagwright/components/icon';
import 'tagwright/components/menu';
import { attributes } from './support/attributes.js';
import { pressFirstButton } from './support/open-overlay.js';

export default { title: 'Tags/x-menu', component: 'x-menu' };

/** Arrow keys move through it, and typing jumps to an item. */
export const Actions = {
  args: { placement: 'bottom-start' },
  render: (args) => html`
    <x-menu ${attributes(args)}>
      <x-button slot="trigger" variant="secondary">Actions</x-button>
      <x-menu-item value="new"
        ><x-icon slot="icon" name="plus"></x-icon>New report<kbd slot="shortcut"
          >N</kbd
        ></x-menu-item
      >
      <x-menu-item value="find"
        ><x-icon slot="icon" name="search"></x-icon>Find<kbd slot="shortcut"
          >Ctrl+K</kbd
        ></x-menu-item
      >
      <x-menu-item>
        <x-icon slot="icon" name="upload"></x-icon>Export
        <x-menu slot="submenu">
          <x-menu-item value="pdf">PDF</x-menu-item>
          <x-menu-item value="csv">Spreadsheet</x-menu-item>
          <x-menu-item value="png">Image</x-menu-item>
        </x-menu>
      </x-menu-item>
      <x-menu-item value="schedule" disabled
        ><x-icon slot="icon" name="calendar"></x-icon>Schedule</x-menu-item
      >
      <x-divider></x-divider>
      <x-menu-item value="delete" variant="danger"
        ><x-icon slot="icon" name="close"></x-icon>Delete</x-menu-item
      >
    </x-menu>
  `,
  play: pressFirstButton,
};

export const Submenu = {
  ...Actions,
  async play(context) {
    await pressFirstButton(context);
    context.canvasElement.querySelector('[slot=submenu]').show();
  },
};
