import { expect } from '@open-wc/testing';
import 'tagwright/components/button';
import 'tagwright/components/dialog';
import 'tagwright/components/menu';
import { mountAll } from './overlay-support.js';
import { click, press, record, settle } from './support.js';

const dialog = '<x-dialog id="dialog" label="Rename"></x-dialog>';
const command = 'id="opener" commandfor="dialog" command="--toggle"';

// A browser with commands of its own is the measure for one that is given ours.
for (const tag of ['button', 'x-button']) {
  describe(`the command of a <${tag}>`, () => {
    const button = (attributes = '') => `<${tag} ${command} ${attributes}><b>Open</b></${tag}>`;

    /** How many commands the dialog gets from `use`. */
    async function countCommands(markup, use = click, mode = undefined) {
      const elements = await mountAll(markup + dialog, mode);
      const commands = record(elements.dialog, 'command');
      await use(elements.opener);
      await settle();
      expect(elements.dialog.open).to.equal(commands.length === 1);
      return commands.length;
    }

    const uses = {
      'a click': click,
      'a key': (opener) => (opener.focus(), press('Enter')),
      'a script': (opener) => opener.click(),
    };
    for (const [name, use] of Object.entries(uses)) {
      it(`is sent once by ${name}`, async () => {
        expect(await countCommands(button(), use)).to.equal(1);
      });
    }

    it('is sent in a closed shadow root', async () => {
      expect(await countCommands(button(), click, 'closed')).to.equal(1);
    });

    it('is sent though the click is stopped', async () => {
      expect(await countCommands(button('onclick="event.stopPropagation()"'))).to.equal(1);
    });

    it('is not sent if the click is cancelled', async () => {
      expect(await countCommands(`<p onclick="return false">${button()}</p>`)).to.equal(0);
    });

    it('is not sent while it is disabled', async () => {
      expect(await countCommands(button('disabled'))).to.equal(0);
    });

    for (const [type, count] of Object.entries({ button: 1, submit: 0 })) {
      it(`is ${count ? 'sent' : 'not sent'} by type="${type}" in a form`, async () => {
        const form = `<form onsubmit="return false">${button(`type="${type}"`)}</form>`;
        expect(await countCommands(form)).to.equal(count);
      });
    }
  });
}

it('the command of a menu item is sent once, and names the item', async () => {
  const elements = await mountAll(
    `<x-menu><button id="trigger" slot="trigger">More</button>
      <x-menu-item ${command}>Rename</x-menu-item></x-menu>${dialog}`,
  );
  const sources = [];
  elements.dialog.addEventListener('command', ({ source }) => sources.push(source.id));
  await click(elements.trigger);
  await click(elements.opener);
  expect([sources, elements.dialog.open]).to.eql([['opener'], true]);
});
