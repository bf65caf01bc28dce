import { expect } from '@open-wc/testing';
import 'tagwright/components/button';
import 'tagwright/components/input';
import 'tagwright/components/menu';
import 'tagwright/components/tooltip';
import { holdTimers } from '../support/time.js';
import { hasFocus, mountAll } from './overlay-support.js';
import {
  click,
  focusedNode,
  hover,
  mount,
  namesOf,
  part,
  press,
  settle,
  withRole,
} from './support.js';

const AWAY = [700, 500];
const setUp = (target = '<button id="target">Save</button>') =>
  mountAll(`<p style="margin: 5em"><input id="before"><x-tooltip id="tooltip" text="Keeps a copy">${target}</x-tooltip>
    <x-tooltip id="next" text="Other"><button id="other">Other one</button></x-tooltip>`);

describe('x-tooltip', () => {
  let timers;
  beforeEach(async () => {
    await hover(AWAY);
    timers = holdTimers();
  });
  afterEach(() => timers.restore());

  it('shows after a delay on hover, can be hovered, and goes after the pointer', async () => {
    const { tooltip, target } = await setUp();
    await hover(target);
    await timers.pass(400);
    expect(tooltip.open).to.be.false;
    await timers.pass(100);
    expect(await namesOf('tooltip')).to.eql(['Keeps a copy']);
    await hover(part(tooltip, 'tooltip'));
    await timers.pass(9000);
    expect(tooltip.open).to.be.true;
    await hover(AWAY);
    await timers.pass(200);
    expect(tooltip.open).to.be.false;
  });

  it('does not show for a pointer that passes over', async () => {
    const { tooltip, target } = await setUp();
    tooltip.delay = 150;
    await hover(target);
    await hover(AWAY);
    await timers.pass(160);
    expect(tooltip.open).to.be.false;
  });

  it('gives way at once to the next', async () => {
    const { tooltip, next, target, other } = await setUp();
    await hover(target);
    await timers.pass(500);
    await hover(other);
    expect([tooltip.open, next.open]).to.eql([false, true]);
  });

  it('shows at once on keyboard focus, and stays until Escape or blur', async () => {
    const { tooltip, before, target } = await setUp();
    before.focus();
    await press('Tab');
    await hover(target);
    await hover(AWAY);
    await timers.pass(9000);
    expect(tooltip.open).to.be.true;
    await press('Escape');
    expect([tooltip.open, hasFocus(target)]).to.eql([false, true]);
    await press('Shift+Tab', 'Tab');
    expect(tooltip.open).to.be.true;
    await press('Shift+Tab');
    expect(tooltip.open).to.be.false;
  });

  it('goes on Escape while focus is elsewhere', async () => {
    const { tooltip, before, target } = await setUp();
    before.focus();
    await hover(target);
    await timers.pass(500);
    await press('Escape');
    expect(tooltip.open).to.be.false;
  });

  it('keeps out of the way after a press, in a text field too', async () => {
    const { tooltip, target } = await setUp('<input id="target" aria-label="Name">');
    await click(target);
    await timers.pass(9000);
    expect(tooltip.open).to.be.false;
  });

  it('explains a disabled button', async () => {
    const { tooltip, target } = await setUp('<x-button id="target" disabled>Save</x-button>');
    await hover(target);
    await timers.pass(500);
    expect(tooltip.open).to.be.true;
  });

  it('does not show without text, or once removed', async () => {
    const { page, tooltip, target } = await setUp();
    await hover(target);
    tooltip.text = '';
    await timers.pass(500);
    expect([tooltip.open, target.ariaDescription]).to.eql([false, null]);
    await hover(AWAY);
    tooltip.text = 'Back';
    await hover(target);
    tooltip.remove();
    await timers.pass(500);
    page.append(tooltip);
    await settle();
    expect(tooltip.open).to.be.false;
  });

  const svg = '<svg width="9" height="9" aria-hidden="true"><title>Disk</title></svg>';
  const described = { name: 'Save', description: 'Keeps a copy' };
  const named = { name: 'Keeps a copy', description: undefined };
  const targets = {
    '<button>Save</button>': described,
    [`<button aria-label="Save">${svg}</button>`]: described,
    [`<button>${svg}</button>`]: named,
    '<x-button>Save</x-button>': described,
    [`<x-button>${svg}</x-button>`]: named,
    '<x-input label="Save"></x-input>': described,
    '<x-input label="Save" hint="Often."></x-input>': {
      name: 'Save',
      description: 'Keeps a copy Often.',
    },
    '<x-input></x-input>': named,
    '<select><option>Value</option></select>': named,
    '<button aria-description="Its own">Save</button>': { name: 'Save', description: 'Its own' },
    '<x-menu><x-button slot="trigger">Save</x-button></x-menu>': described,
  };
  for (const [markup, expected] of Object.entries(targets)) {
    it(`${expected === named ? 'names' : 'describes'} ${markup}`, async () => {
      const { before } = await setUp(markup);
      before.focus();
      await press('Tab', 'Escape');
      const { name, description } = await focusedNode();
      expect({ name: name.trim(), description }).to.eql(expected);
    });
  }

  it('follows its text and the name of its target, and cleans up', async () => {
    const { page, tooltip, target } = await setUp('<button id="target"> </button>');
    tooltip.text = 'Saved';
    await settle();
    expect([target.ariaLabel, target.ariaDescription]).to.eql(['Saved', null]);
    target.firstChild.data = 'Save';
    await settle();
    expect([target.ariaLabel, target.ariaDescription]).to.eql([null, 'Saved']);
    page.append(target);
    await settle();
    expect(target.getAttributeNames()).to.eql(['id']);
  });

  it('stays away while the menu of its target is in use', async () => {
    const { tooltip, target, item } = await setUp(
      '<x-menu><button id="target" slot="trigger">More</button><x-menu-item id="item">Copy</x-menu-item></x-menu>',
    );
    await click(target);
    await hover(item);
    await press('ArrowDown');
    await timers.pass(9000);
    expect([tooltip.open, hasFocus(item)]).to.eql([false, true]);
  });
});

it('a tooltip leaves the markup of a Tagwright target as it was written', async () => {
  const tooltip = await mount(
    '<x-tooltip text="Keeps its history"><x-button>Archive</x-button></x-tooltip>',
  );
  expect((await withRole('button'))[0]).to.include({ description: 'Keeps its history' });
  expect(tooltip.innerHTML).to.equal('<x-button>Archive</x-button>');
});
