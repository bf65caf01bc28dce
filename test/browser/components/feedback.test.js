import { expect, oneEvent } from '@open-wc/testing';
import 'tagwright/components/alert';
import 'tagwright/components/avatar';
import 'tagwright/components/badge';
import 'tagwright/components/progress';
import 'tagwright/components/skeleton';
import 'tagwright/components/spinner';
import 'tagwright/components/tag';
import { landscape } from '../../../stories/support/pictures.js';
import { accessibleNodes } from '../controls/suite/page.js';
import { isFirefox } from '../support/browser.js';
import {
  announcements,
  click,
  focusedNode,
  mount,
  namesOf,
  part,
  parts,
  press,
  record,
  setLanguage,
  settle,
  withRole,
} from './support.js';

describe('<x-alert>', () => {
  it('announces its heading and message, and not its buttons', async () => {
    const alert = await mount(
      '<x-alert heading="Failed. " closable>Try again.<button slot="actions">Retry</button></x-alert>',
    );
    // Only Firefox's tree keeps the space at the end of the heading.
    const heading = isFirefox ? 'Failed. ' : 'Failed.';
    expect(await announcements()).to.eql([`${heading}Try again.`]);
    alert.firstChild.data = 'Offline.';
    expect(await announcements()).to.eql([`${heading}Offline.`]);
  });

  it('is a note that is not announced when it is quiet', async () => {
    await mount('<x-alert quiet>Invoices come monthly.</x-alert>');
    expect(await announcements()).to.eql([]);
    expect(await withRole('note')).to.have.length(1);
  });

  it('says in words what its colour means, in the nearest language', async () => {
    const alert = await mount('<x-alert variant="danger">No.</x-alert>');
    expect(await namesOf('image')).to.eql(['Error']);
    await setLanguage(alert, 'de');
    expect(await namesOf('image')).to.eql(['Fehler']);
  });

  it('closes by keyboard, after which Tab goes on from where it was', async () => {
    const page = await mount(
      '<div><button>Before</button><x-alert closable>Saved.</x-alert><button>After</button></div>',
    );
    const events = record(page.children[1], 'x-close');
    page.firstChild.focus();
    await press('Tab');
    expect(await focusedNode()).to.include({ role: 'button', name: 'Close' });
    await press('Enter', 'Tab');
    expect([page.children[1].checkVisibility(), events.length, events[0].bubbles]).to.eql([
      false,
      1,
      false,
    ]);
    expect(await focusedNode()).to.include({ name: 'After' });
  });

  it('has no button unless it is closable', async () => {
    await mount('<x-alert>Saved.</x-alert>');
    expect(await namesOf('button')).to.eql([]);
  });
});

describe('<x-progress>', () => {
  const shareOf = (bar) => part(bar, 'fill').offsetWidth / part(bar, 'track').offsetWidth;

  it('is a named progress bar, filled as far as its value', async () => {
    const bar = await mount('<x-progress label="Upload" value="2" max="8"></x-progress>');
    expect((await withRole('progressbar'))[0]).to.include({ name: 'Upload', value: 25 });
    expect([part(bar, 'value').textContent, shareOf(bar)]).to.eql(['25%', 0.25]);
  });

  it('has no value until it is given one, and none for text that is not a number', async () => {
    await mount('<div><x-progress></x-progress><x-progress value="soon"></x-progress></div>');
    const bars = await withRole('progressbar');
    expect(bars.map(({ name, value }) => [name, value])).to.eql([
      ['Loading', undefined],
      ['Loading', undefined],
    ]);
  });

  for (const [attributes, text] of [
    ['value="0"', '0%'],
    ['value="-5"', '0%'],
    ['value="99.7"', '99%'],
    ['value="250"', '100%'],
    ['value="50" max="0"', '50%'],
    ['value="50" lang="de"', '50\u00a0%'],
    ['value="3" value-text="3 of 8"', '3 of 8'],
  ]) {
    it(`shows and speaks ${attributes} as ${text}`, async () => {
      const bar = await mount(`<x-progress label="Upload" ${attributes}></x-progress>`);
      expect([part(bar, 'value').textContent, part(bar, 'track').ariaValueText]).to.eql([
        text,
        text,
      ]);
    });
  }

  it('fills from the right in a right-to-left page', async () => {
    const bar = await mount('<x-progress dir="rtl" value="25"></x-progress>');
    const [fill, track] = ['fill', 'track'].map((name) => part(bar, name).getBoundingClientRect());
    expect(fill.right).to.equal(track.right);
  });
});

describe('<x-spinner>', () => {
  it('is a progress bar with a name', async () => {
    await mount('<div><x-spinner></x-spinner><x-spinner label="Saving"></x-spinner></div>');
    expect(await namesOf('progressbar')).to.eql(['Loading', 'Saving']);
  });
});

describe('<x-skeleton>', () => {
  it('takes the room of the lines it stands for, and says nothing', async () => {
    const page = await mount(
      '<div style="line-height: 24px"><x-skeleton lines="3"></x-skeleton></div>',
    );
    expect(page.offsetHeight).to.equal(72);
    expect((await accessibleNodes()).map(({ role }) => role)).to.eql(['RootWebArea']);
  });

  it('draws at least one line and at most a hundred', async () => {
    const page = await mount(
      `<div>${['0', 'many', '1e9'].map((lines) => `<x-skeleton lines="${lines}"></x-skeleton>`).join('')}</div>`,
    );
    expect([...page.children].map((skeleton) => parts(skeleton, 'shape').length)).to.eql([
      1, 1, 100,
    ]);
  });
});

describe('<x-badge>', () => {
  it('is part of the name of the button that it is in', async () => {
    await mount('<button>Inbox <x-badge>3</x-badge></button>');
    expect(await namesOf('button')).to.eql(['Inbox 3']);
  });
});

describe('<x-tag>', () => {
  it('names its button after its present text, in the order of the language', async () => {
    const tag = await mount('<x-tag removable>Unpaid</x-tag>');
    const name = async () => (await namesOf('button'))[0].replace(/\s+/g, ' ').trim();
    expect(await name()).to.equal('Remove Unpaid');
    tag.firstChild.data = 'Offen';
    await setLanguage(tag, 'de');
    expect(await name()).to.equal('Offen entfernen');
  });

  it('asks to be removed on a click, Enter, Space, Delete and Backspace, and stays', async () => {
    const list = await mount('<div><x-tag removable>Unpaid</x-tag></div>');
    const events = record(list, 'x-remove');
    await click(part(list.firstChild, 'remove'));
    await press('Enter', 'Space', 'Delete', 'Backspace', 'a');
    expect(events.map(({ target }) => target)).to.eql(Array(5).fill(list.firstChild));
  });

  it('has no button unless it is removable', async () => {
    await mount('<x-tag>Unpaid</x-tag>');
    expect(await namesOf('button')).to.eql([]);
  });
});

describe('<x-avatar>', () => {
  const shown = (avatar) => avatar.shadowRoot.textContent.trim();

  for (const [label, initials, lang = 'en'] of [
    ['design team', 'DT'],
    ['  Research and   Development ', 'RD'],
    ['Support', 'S'],
    ['Sales Team (Europe)', 'ST'],
    ['🎉 Launch “Crew”', 'LC'],
    ['E\u0301quipe Produit', 'E\u0301P'],
    ['billing.team@example.com', 'BT'],
    ['istanbul ofisi', 'İO', 'tr'],
    ['営業 部', '営'],
    ['فريق الدعم', 'ف'],
  ]) {
    it(`shows ${initials} for ${label}`, async () => {
      expect(shown(await mount(`<x-avatar label="${label}" lang="${lang}"></x-avatar>`))).to.equal(
        initials,
      );
    });
  }

  it('is one named image, or without a label nothing', async () => {
    await mount(
      `<div><x-avatar label="Design Team" src="${landscape}"></x-avatar><x-avatar></x-avatar></div>`,
    );
    expect(await namesOf('image')).to.eql(['Design Team']);
  });

  it('falls back to initials when its picture is broken, and tries the next one', async () => {
    const avatar = await mount('<x-avatar label="Design Team"></x-avatar>');
    avatar.src = 'data:image/png,broken';
    await avatar.updateComplete;
    await oneEvent(part(avatar, 'image'), 'error');
    await settle();
    expect([shown(avatar), part(avatar, 'image')]).to.eql(['DT', undefined]);
    avatar.src = landscape;
    await settle();
    expect([shown(avatar), part(avatar, 'image').src]).to.eql(['', landscape]);
  });

  it('refuses a javascript: URL', async () => {
    const avatar = await mount('<x-avatar label="Design Team"></x-avatar>');
    avatar.src = ' Java\tScript:void 0';
    await avatar.updateComplete;
    expect([shown(avatar), part(avatar, 'image')]).to.eql(['DT', undefined]);
  });
});
