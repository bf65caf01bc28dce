import { expect } from '@open-wc/testing';
import { XButton } from 'tagwright/components/button';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/popover';
import 'tagwright/components/tooltip';
import { hasFocus, isOnScreen, mountAll } from './overlay-support.js';
import { click, namesOf, part, press, record, settle, withRole } from './support.js';

const button = '<x-button id="trigger" slot="trigger">Share</x-button>';
const setUp = (content = '<input id="field">', trigger = button) =>
  mountAll(`<input id="before"><x-popover id="popover">${trigger}${content}</x-popover>`);
const shareButton = async () => (await withRole('button')).find(({ name }) => name === 'Share');

describe('x-popover', () => {
  for (const key of ['Enter', 'Space']) {
    it(`opens on ${key} with focus inside, and gives it back on Escape`, async () => {
      const { popover, trigger, field } = await setUp();
      trigger.focus();
      await press(key);
      expect([popover.hasAttribute('open'), hasFocus(field)]).to.eql([true, true]);
      await press('Escape');
      expect([popover.hasAttribute('open'), hasFocus(trigger)]).to.eql([false, true]);
    });
  }

  it('is a dialog named by its label, or else by its trigger', async () => {
    const { popover } = await setUp();
    popover.show();
    expect(await namesOf('dialog')).to.eql(['Share']);
    popover.label = 'Share this page';
    expect(await namesOf('dialog')).to.eql(['Share this page']);
  });

  it('toggles by its trigger, stays for a press inside, and leaves focus where a press outside put it', async () => {
    const { popover, trigger, text, before } = await setUp('<p id="text">Text</p>');
    await click(trigger);
    await click(text);
    expect([popover.open, hasFocus(part(popover, 'dialog'))]).to.eql([true, true]);
    await click(trigger);
    expect(popover.open).to.be.false;
    await click(trigger);
    await click(before);
    expect([popover.open, hasFocus(before)]).to.eql([false, true]);
  });

  it('gives focus back also when what had it is gone', async () => {
    const { trigger, field } = await setUp();
    await click(trigger);
    field.remove();
    await press('Escape');
    expect(hasFocus(trigger)).to.be.true;
  });

  it('honours autofocus, and closes by a command', async () => {
    const { popover, trigger, done } = await setUp(
      '<input><x-button id="done" autofocus commandfor="popover" command="--hide">Done</x-button>',
    );
    await click(trigger);
    expect(hasFocus(done)).to.be.true;
    await press('Enter');
    expect([popover.open, hasFocus(trigger)]).to.eql([false, true]);
  });

  const triggers = {
    'a native button': '<button slot="trigger">Share</button>',
    'an x-button': button,
    'a button in a tooltip':
      '<x-tooltip slot="trigger" text="Hint"><x-button>Share</x-button></x-tooltip>',
  };
  for (const [kind, markup] of Object.entries(triggers)) {
    it(`puts its state on ${kind}`, async () => {
      const { popover } = await setUp('Text', markup);
      expect(await shareButton()).to.include({ haspopup: 'dialog', expanded: false });
      popover.show();
      expect(await shareButton()).to.include({ expanded: true });
    });
  }

  it('waits for a trigger that is defined late, and writes nothing on its host', async () => {
    const { trigger } = await setUp(
      'Text',
      '<late-button id="trigger" slot="trigger">Share</late-button>',
    );
    XButton.define('late-button');
    await settle();
    expect(await shareButton()).to.include({ haspopup: 'dialog', expanded: false });
    expect(trigger.getAttributeNames()).to.eql(['id', 'slot']);
  });

  it('takes a trigger through a slot, and clears one that leaves', async () => {
    const { page, trigger } = await mountAll('<button id="trigger">Share</button>');
    page.attachShadow({ mode: 'open' }).innerHTML =
      '<x-popover><slot slot="trigger"></slot>Text</x-popover>';
    await click(trigger);
    expect(trigger.ariaExpanded).to.equal('true');
    trigger.remove();
    await settle();
    expect(trigger.getAttributeNames()).to.eql(['id']);
  });

  it('can be open from the start', async () => {
    const { popover } = await mountAll(`<x-popover id="popover" open>${button}Text</x-popover>`);
    expect(isOnScreen(part(popover, 'dialog'))).to.be.true;
  });

  it('does not submit a form by its trigger, and opens for an invalid control', async () => {
    const { form, popover, trigger, field, send } = await mountAll(
      `<x-form id="form"><x-button id="send">Send</x-button><x-popover id="popover">${button}<input><x-input id="field" name="a" label="A" required></x-input></x-popover></x-form>`,
    );
    const refusals = record(form, 'x-invalid');
    await click(trigger);
    await press('Escape');
    expect(refusals).to.eql([]);
    await click(send);
    expect([popover.open, hasFocus(field)]).to.eql([true, true]);
  });
});
