import { expect } from '@open-wc/testing';
import 'tagwright/components/dialog';
import { XToast, toast } from 'tagwright/components/toast';
import { uncaughtErrors } from '../support/errors.js';
import { withoutMotion } from '../support/browser.js';
import { holdTimers } from '../support/time.js';
import { boxOf, frames, hasFocus, isOnScreen, mountAll } from './overlay-support.js';
import {
  announcements,
  centreOf,
  click,
  hover,
  mount,
  namesOf,
  part,
  press,
  record,
  settle,
  textOf,
  typesOf,
  withRole,
} from './support.js';

async function shown(...settings) {
  const element = toast(...settings);
  await frames();
  return element;
}

async function heard() {
  await frames(6);
  return announcements();
}

describe('x-toast', () => {
  let timers;
  withoutMotion();
  beforeEach(async () => {
    await hover([1, 1]);
    timers = holdTimers();
  });
  afterEach(() => {
    timers.restore();
    for (const element of document.querySelectorAll('x-toast')) element.remove();
  });

  it('shows text as text, without taking focus, and removes itself in time', async () => {
    const { field } = await mountAll('<input id="field">');
    field.focus();
    const element = await shown('<b>Saved</b>');
    expect(element).to.be.instanceOf(XToast);
    expect([await heard(), hasFocus(field)]).to.eql([['<b>Saved</b>'], true]);
    await timers.pass(5999);
    expect(isOnScreen(part(element, 'toast'))).to.be.true;
    await timers.pass(1);
    expect(element.isConnected).to.be.false;
  });

  it('draws its live region before the text, and interrupts only for an error', async () => {
    const element = toast('No network.', { variant: 'danger', heading: 'Not saved' });
    await element.updateComplete;
    const region = element.shadowRoot.querySelector('[role=alert]');
    const isVisible = (node) => node.checkVisibility({ visibilityProperty: true });
    expect([region, part(element, 'message')].map(isVisible)).to.eql([true, false]);
    await shown('Sent.', { variant: 'success' });
    expect((await withRole('alert')).map(textOf)).to.eql(['ErrorNot savedNo network.']);
    expect((await withRole('status')).map(textOf)).to.eql(['SuccessSent.']);
  });

  const setHidden = (value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    if (!value) delete document.hidden;
  };
  const holds = {
    hover: [(element) => hover(part(element, 'toast')), () => hover([1, 1])],
    focus: [() => press('F8'), () => press('F8')],
    'a hidden tab': [() => setHidden(true), () => setHidden(false)],
  };
  for (const [cause, [hold, release]] of Object.entries(holds)) {
    it(`pauses for ${cause}, and goes on from where it was`, async () => {
      const element = await shown('Saved', { duration: 1000 });
      await timers.pass(600);
      await hold(element);
      await timers.pass(9000);
      await release();
      await timers.pass(399);
      expect(element.open).to.be.true;
      await timers.pass(1);
      expect(element.open).to.be.false;
    });
  }

  it('stays when it has an action, or no duration', async () => {
    const action = { label: 'Undo', onClick() {} };
    const elements = [
      toast('A', { action }),
      toast('B', { duration: Infinity }),
      toast('C', { action, duration: 500 }),
    ];
    await frames();
    await timers.pass(1e9);
    expect(elements.map(({ open }) => open)).to.eql([true, true, false]);
  });

  it('stacks three, and starts the time of the next only once it shows', async () => {
    const elements = ['A', 'B', 'C', 'D'].map((text) => toast(text, { duration: 1000 }));
    expect(await heard()).to.eql(['A', 'B', 'C']);
    const [a, b, c] = elements.map((element) => boxOf(part(element, 'toast')));
    expect(a.bottom < b.top && b.bottom < c.top).to.be.true;
    await timers.pass(1000);
    expect(await heard()).to.eql(['D']);
    await timers.pass(1000);
    expect(await heard()).to.eql([]);
  });

  it('lets those that never end give way to a new one, and brings them back', async () => {
    for (const text of 'ABC') await shown(text, { action: { label: 'Undo', onClick() {} } });
    await shown('D', { duration: 1000 });
    expect(await heard()).to.eql(['B', 'C', 'D']);
    await timers.pass(1000);
    expect(await heard()).to.eql(['A', 'B', 'C']);
    await shown('E', { duration: 0 });
    expect(await heard()).to.eql(['B', 'C', 'E']);
  });

  it('does not hold the rest for one that was closed under the pointer', async () => {
    const first = await shown('A', { duration: 1000 });
    const second = await shown('B');
    await click(part(second, 'close-button'));
    await hover([1, 1]);
    await timers.pass(1000);
    expect([first.open, second.open]).to.eql([false, false]);
  });

  it('is reached by F8, and gives focus back after its action or Escape', async () => {
    const { field } = await mountAll('<input id="field">', 'open');
    field.focus();
    let undone = 0;
    const first = await shown('A');
    const second = await shown('B', { action: { label: 'Undo', onClick: () => undone++ } });
    await press('F8', 'Tab', 'Enter');
    expect([undone, second.isConnected, hasFocus(field)]).to.eql([1, false, true]);
    await press('F8', 'Escape');
    expect([first.isConnected, hasFocus(field)]).to.eql([false, true]);
  });

  it('works from markup, through moves, and can be shown again', async () => {
    const { page, note } = await mountAll(
      '<x-toast id="note" open>See the <a href="#">report</a></x-toast>',
    );
    const events = record(note, 'x-open', 'x-close');
    for (let move = 0; move < 10; move++) page.append(note);
    expect([await heard(), await namesOf('link')]).to.eql([['See the report'], ['report']]);
    await timers.pass(6000);
    expect([note.isConnected, await heard()]).to.eql([true, []]);
    note.show();
    await timers.pass(5000);
    note.show();
    await timers.pass(5000);
    expect([await heard(), typesOf(events)]).to.eql([['See the report'], ['x-close', 'x-open']]);
  });

  it('leaves nothing behind when it is closed at once', () => {
    const element = toast('A');
    element.hide();
    expect(element.isConnected).to.be.false;
  });

  it('refuses an action that could do nothing', () => {
    expect(() => toast('A', { action: 'Undo' })).to.throw(TypeError, '{ label, onClick }');
  });

  const modals = {
    'an x-dialog': ['<x-dialog id="modal" label="A"><input></x-dialog>', 'show', 'hide'],
    'a native dialog': ['<dialog id="modal"><input></dialog>', 'showModal', 'close'],
    'a dialog that is removed': ['<dialog id="modal"><input></dialog>', 'showModal', 'remove'],
  };
  for (const [kind, [markup, open, close]] of Object.entries(modals)) {
    it(`is heard and can be clicked before, during and after ${kind} in a shadow root`, async () => {
      const { modal, opener, note } = await mountAll(
        `<button id="opener">B</button>${markup}<x-toast id="note" action="Undo">Written</x-toast>`,
        'open',
      );
      opener.focus();
      const actions = record(note, 'x-action');
      const button = part(note, 'action');
      await shown('Before');
      modal[open]();
      expect(await heard()).to.eql(['Before']);
      await shown('During');
      note.show();
      expect(await heard()).to.eql(['Before', 'During', 'Written']);
      await click(centreOf(button));
      expect([actions.length, modal.open]).to.eql([1, true]);

      note.show();
      await frames();
      modal[close]();
      expect(await heard()).to.have.members(['Before', 'During', 'Written']);
      await click(centreOf(button));
      expect(actions).to.have.length(2);
    });
  }

  it('closes on Escape ahead of the dialog that it is in, and leaves nothing there', async () => {
    const { modal, field } = await mountAll('<dialog id="modal"><input id="field"></dialog>');
    modal.showModal();
    const element = await shown('Saved');
    element.textContent = 'Saved twice';
    expect(await heard()).to.eql(['Saved twice']);
    await press('F8', 'Escape');
    expect([element.open, modal.open, hasFocus(field), modal.children.length]).to.eql([
      false,
      true,
      true,
      1,
    ]);
  });

  it('outlasts a dialog that it is written in', async () => {
    const { dialog } = await mountAll(
      '<x-dialog id="dialog" label="A" open><x-toast open>Saved</x-toast></x-dialog>',
    );
    expect(await heard()).to.eql(['Saved']);
    dialog.hide();
    await settle();
    expect(await heard()).to.eql(['Saved']);
  });
});

it('toasts can be removed together while some wait their turn', async () => {
  const page = await mount(`<div>${'<x-toast open>Saved.</x-toast>'.repeat(5)}</div>`);
  expect(await uncaughtErrors(() => page.remove())).to.eql([]);
});
