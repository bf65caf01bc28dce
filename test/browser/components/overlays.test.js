// What holds when overlays, ours and the browser's, are stacked, moved or put in shadow roots.
import { expect } from '@open-wc/testing';
import { sendKeys, setViewport } from '@web/test-runner-commands';
import 'tagwright/components/button';
import 'tagwright/components/dialog';
import 'tagwright/components/drawer';
import 'tagwright/components/menu';
import 'tagwright/components/popover';
import 'tagwright/components/select';
import 'tagwright/components/toast';
import 'tagwright/components/tooltip';
import { placements } from '../../../components/shared/overlay/anchoring.ts';
import { isCollected } from '../support/garbage.js';
import { until } from '../support/time.js';
import { boxOf, frames, hasFocus, isOnScreen, mountAll, reportedBy } from './overlay-support.js';
import { click, hover, part, press, record, settle, typesOf } from './support.js';
import { needs } from '../support/browser.js';

const selectMarkup = `<x-select id="select" label="Size"><x-option>Small</x-option><x-option id="large">Large</x-option></x-select>`;
const isListOpen = (select) => select.matches(':state(open)');

describe('stacked overlays', () => {
  beforeEach(() => hover([799, 599]));

  for (const mode of [undefined, 'open']) {
    describe(mode ? 'in a shadow root' : 'in the document', () => {
      it('closes one layer for each Escape, though no click came between them', async () => {
        const { opener, dialog, drawer, popover, select } = await mountAll(
          `<button id="opener">Open</button>
          <x-dialog id="dialog" label="One"><button>A</button></x-dialog>
          <x-drawer id="drawer" label="Two">
            <x-popover id="popover"><button slot="trigger">B</button>${selectMarkup}</x-popover>
          </x-drawer>`,
          mode,
        );
        opener.focus();
        for (const layer of [dialog, drawer, popover]) layer.show();
        select.showPicker();
        for (const count of [3, 2, 1, 0]) {
          await press('Escape');
          const states = [dialog.open, drawer.open, popover.open, isListOpen(select)];
          expect(states).to.eql(states.map((_, at) => at < count));
        }
        expect(hasFocus(opener)).to.be.true;
      });

      it('closes a popover when Tab leaves it', async () => {
        const { popover, trigger, after } = await mountAll(
          `<x-popover id="popover"><button id="trigger" slot="trigger">A</button><input></x-popover><input id="after">`,
          mode,
        );
        await click(trigger);
        await press('Tab');
        expect([popover.open, hasFocus(after)]).to.eql([false, true]);
      });

      it('leaves Escape to a native dialog on top, and then takes the next', async () => {
        const { dialog, native } = await mountAll(
          `<x-dialog id="dialog" label="Ours"><input></x-dialog><dialog id="native"><input id="field"></dialog>`,
          mode,
        );
        const events = record(dialog, 'x-cancel');
        dialog.show();
        native.showModal();
        await press('Escape');
        expect([dialog.open, native.open, events.length]).to.eql([true, false, 0]);
        await press('Escape');
        expect(dialog.open).to.be.false;
      });
    });
  }

  it('knows of a native dialog on top when nothing has focus', async () => {
    const { dialog, native, field } = await mountAll(
      `<x-dialog id="dialog" label="Ours"></x-dialog><dialog id="native"><input id="field"></dialog>`,
    );
    dialog.show();
    native.showModal();
    field.remove();
    await press('Escape');
    expect([dialog.open, native.open]).to.eql([true, false]);
  });

  it('closes ours first over a native dialog or popover', async () => {
    const { native, dialog, floating, select } = await mountAll(
      `<dialog id="native"><div id="floating" popover>${selectMarkup}</div></dialog><x-dialog id="dialog" label="Ours"></x-dialog>`,
    );
    native.showModal();
    dialog.show();
    await press('Escape');
    expect([native.open, dialog.open]).to.eql([true, false]);
    floating.showPopover();
    select.showPicker();
    await press('Escape');
    expect([floating.matches(':popover-open'), isListOpen(select)]).to.eql([true, false]);
  });

  it('leaves Escape to a native popover deep in a dialog, though focus is not in it', async () => {
    const { dialog, host } = await mountAll(
      `<x-dialog id="dialog" label="Ours"><input><div id="host"></div></x-dialog>`,
    );
    host.attachShadow({ mode: 'open' }).innerHTML = '<div popover>Note</div>';
    const note = host.shadowRoot.firstChild;
    dialog.show();
    note.showPopover();
    await press('Escape');
    expect([dialog.open, note.matches(':popover-open')]).to.eql([true, false]);
  });

  it('tells a dialog nothing of a select or a tooltip that closes inside it', async () => {
    const { dialog, select, tooltip, large } = await mountAll(
      `<x-dialog id="dialog" label="Ours">${selectMarkup}<x-tooltip id="tooltip" text="Hint"><button>A</button></x-tooltip></x-dialog>`,
    );
    dialog.show();
    const events = record(dialog, 'x-open', 'x-close', 'x-cancel', 'close', 'cancel');
    await press('Enter', 'Escape');
    await click(select.shadowRoot.querySelector('#control'));
    await click(large);
    expect(select.value).to.equal('Large');
    await press('Tab');
    expect(tooltip.open).to.be.true;
    await press('Escape');
    expect([tooltip.open, dialog.open, typesOf(events)]).to.eql([false, true, []]);
  });

  it('spends a click on the backdrop on an open list, but not on a tooltip', async () => {
    const { dialog, select, tooltip } = await mountAll(
      `<x-dialog id="dialog" label="Ours">${selectMarkup}<x-tooltip id="tooltip" text="Hint"><button>A</button></x-tooltip></x-dialog>`,
    );
    dialog.show();
    select.showPicker();
    await click([3, 3]);
    expect([dialog.open, isListOpen(select)]).to.eql([true, false]);
    tooltip.show();
    await click([3, 3]);
    expect(dialog.open).to.be.false;
  });

  it('passes over a popup that was opened behind a dialog', async () => {
    const { dialog } = await mountAll(
      `<x-dialog id="dialog" label="One" open></x-dialog><x-tooltip text="Hint" open><button>A</button></x-tooltip>`,
    );
    await press('Escape');
    expect(dialog.open).to.be.false;
  });

  it('opens nested layers from the outside in, to reveal a control', async () => {
    const { field, popover, inner } = await mountAll(
      `<x-dialog label="One"><x-drawer id="inner" label="Two"><x-popover id="popover"><button slot="trigger">A</button><input><input id="field"></x-popover></x-drawer></x-dialog>`,
    );
    field.dispatchEvent(new Event('x-reveal', { bubbles: true }));
    field.focus();
    expect(hasFocus(field)).to.be.true;
    await press('Escape');
    expect([popover.open, inner.open]).to.eql([false, true]);
  });

  it('does not let a held Escape go through the stack', async () => {
    const { one, two } = await mountAll(
      `<x-dialog id="one" label="One" open></x-dialog><x-dialog id="two" label="Two" open></x-dialog>`,
    );
    for (const action of ['down', 'down', 'down', 'up']) await sendKeys({ [action]: 'Escape' });
    expect([one.open, two.open]).to.eql([true, false]);
  });

  it('closes a popover on a press on something else that shows a tooltip', async () => {
    const { popover, tooltip, target } = await mountAll(
      `<x-tooltip id="tooltip" text="Hint"><span id="target">Text</span></x-tooltip>
      <x-popover id="popover"><button slot="trigger">A</button>Content</x-popover>`,
    );
    popover.show();
    tooltip.show();
    await click(target);
    expect(popover.open).to.be.false;
  });

  it('keeps a popover under a dialog that it opened, and returns to it', async () => {
    const { popover, dialog, inner, field } = await mountAll(
      `<x-popover id="popover"><button slot="trigger">A</button><button id="inner" commandfor="dialog" command="--show">B</button></x-popover>
      <x-dialog id="dialog" label="Ours"><input id="field"></x-dialog>`,
    );
    popover.show();
    await click(inner);
    await click(field);
    await press('Escape');
    expect([dialog.open, popover.open, hasFocus(inner)]).to.eql([false, true, true]);
  });

  it('closes all that is inside a dialog with it, so that nothing unseen blocks the page', async () => {
    const { opener, outer, inner, select } = await mountAll(
      `<button id="opener">A</button><x-dialog id="outer" label="One"><input><x-dialog id="inner" label="Two">${selectMarkup}</x-dialog></x-dialog>`,
    );
    opener.focus();
    outer.show();
    inner.show();
    select.showPicker();
    outer.hide();
    await settle();
    expect([inner.open, isListOpen(select), hasFocus(opener)]).to.eql([false, false, true]);
  });

  it('returns focus from deep in one shadow tree to deep in another', async () => {
    const { one, two } = await mountAll('<div id="one"></div><div id="two"></div>', 'open');
    one.attachShadow({ mode: 'open' }).innerHTML = '<x-button>Open</x-button>';
    two.attachShadow({ mode: 'open' }).innerHTML = '<x-dialog label="A"><slot></slot></x-dialog>';
    two.innerHTML = '<input>';
    const opener = one.shadowRoot.firstChild;
    opener.focus();
    two.shadowRoot.firstChild.show();
    expect(hasFocus(two.firstChild)).to.be.true;
    await press('Escape');
    expect(hasFocus(opener)).to.be.true;
  });

  it('can be used inside a closed shadow root', async () => {
    const { popover, field, other } = await mountAll(
      `<button id="other">B</button><x-popover id="popover"><button slot="trigger">A</button><input id="field"></x-popover>`,
      'closed',
    );
    popover.show();
    await click(field);
    expect(popover.open).to.be.true;
    await click(other);
    expect(popover.open).to.be.false;
  });

  it('closes on a press in a frame', async () => {
    const { popover, frame } = await mountAll(
      `<x-popover id="popover"><button slot="trigger">A</button>B</x-popover><p style="margin-top: 9em"><iframe id="frame"></iframe>`,
    );
    popover.show();
    await click(frame);
    await until(() => !popover.open);
  });
});

describe('a popup that is moved', () => {
  const cases = {
    'x-popover': `<x-popover id="popup"><button id="trigger" slot="trigger">A</button>B</x-popover>`,
    'x-menu': `<x-menu id="popup"><button id="trigger" slot="trigger">A</button><x-menu-item>B</x-menu-item></x-menu>`,
    'x-tooltip': `<x-tooltip id="popup" text="B"><button id="trigger">A</button></x-tooltip>`,
  };
  for (const [tag, markup] of Object.entries(cases)) {
    it(`${tag} closes once, and then works with one event a change`, async () => {
      const { page, popup, trigger } = await mountAll(markup);
      const events = record(popup, 'x-open', 'x-close');
      popup.show();
      for (let move = 0; move < 10; move++) page.append(popup);
      await settle();
      expect([popup.open, typesOf(events)]).to.eql([false, ['x-open', 'x-close']]);
      if (tag === 'x-tooltip') popup.show();
      else await click(trigger);
      await press('Escape');
      expect(typesOf(events)).to.eql(['x-open', 'x-close', 'x-open', 'x-close']);
    });
  }
});

describe('an overlay that is removed while open', () => {
  const cases = {
    'x-dialog': '<input>',
    'x-popover': '<late-trigger slot="trigger"></late-trigger><input>',
    'x-menu': '<button slot="trigger">A</button><x-menu-item>B</x-menu-item>',
    'x-tooltip': '<button>A</button>',
    'x-toast': 'A',
  };
  for (const [tag, content] of Object.entries(cases)) {
    it(`${tag} is collected`, async () => {
      const { page, field } = await mountAll('<input id="field">');
      page.insertAdjacentHTML('beforeend', `<${tag} label="A" text="A" open>${content}</${tag}>`);
      const overlay = new WeakRef(page.lastChild);
      await frames();
      page.lastChild.remove();
      // The browser remembers where focus last was.
      await click(field);
      expect(await isCollected(overlay)).to.be.true;
    });
  }
});

describe('anchoring', () => {
  afterEach(() => setViewport({ width: 800, height: 600 }));

  async function open(
    placement,
    position,
    { dir = 'ltr', size = 'width: 120px; height: 60px' } = {},
  ) {
    const { popover, trigger } = await mountAll(
      `<div dir="${dir}"><x-popover id="popover" placement="${placement}"><button id="trigger" slot="trigger" style="position: fixed; ${position}">A</button><div style="${size}"></div></x-popover></div>`,
    );
    popover.show();
    await frames(1);
    const panel = part(popover, 'dialog');
    return { popover, trigger, panel, at: boxOf(panel), anchor: boxOf(trigger) };
  }

  for (const dir of ['ltr', 'rtl']) {
    it(`takes each placement, ${dir}`, async () => {
      const [start, end] = dir === 'ltr' ? ['left', 'right'] : ['right', 'left'];
      const physical = (word) => ({ start, end })[word] ?? word;
      for (const placement of placements) {
        const { popover, at, anchor } = await open(placement, 'left: 400px; top: 300px', { dir });
        const [side, edge] = placement.split('-').map(physical);
        const gaps = {
          top: anchor.top - at.bottom,
          bottom: at.top - anchor.bottom,
          left: anchor.left - at.right,
          right: at.left - anchor.right,
        };
        expect(gaps[side], placement).to.be.closeTo(8, 1);
        if (edge) expect(at[edge], placement).to.be.closeTo(anchor[edge], 1);
        popover.remove();
      }
    });

    it(`stays on a 320px screen and off its anchor, from each corner, ${dir}`, async () => {
      needs('a narrow window');
      await setViewport({ width: 320, height: 480 });
      for (const placement of placements) {
        for (const position of [
          'left: 0; top: 0',
          'right: 0; bottom: 0',
          'left: 150px; top: 9px',
        ]) {
          const size = 'width: 220px; height: 60px';
          const { popover, panel, at, anchor } = await open(placement, position, { dir, size });
          const overlaps =
            at.left < anchor.right &&
            at.right > anchor.left &&
            at.top < anchor.bottom &&
            at.bottom > anchor.top;
          expect([isOnScreen(panel), overlaps], `${placement} at ${position}`).to.eql([
            true,
            false,
          ]);
          popover.remove();
        }
      }
    });
  }

  it('scrolls on the roomier side when it fits on neither', async () => {
    const { panel, at, anchor } = await open('bottom', 'left: 99px; top: 400px', {
      size: 'height: 900px',
    });
    expect(isOnScreen(panel)).to.be.true;
    expect(at.bottom).to.be.below(anchor.top);
    expect(at.height).to.be.above(350);
  });

  it('follows its anchor, and takes a new one while open', async () => {
    const { popover, trigger, panel } = await open('bottom-start', 'left: 50px; top: 50px');
    trigger.style.left = '90px';
    await frames(2);
    expect(boxOf(panel).left).to.equal(90);
    const next = trigger.cloneNode(true);
    next.style.left = '300px';
    trigger.replaceWith(next);
    await frames(2);
    expect([popover.open, boxOf(panel).left]).to.eql([true, 300]);
  });

  it('names an unknown placement, and opens all the same', async () => {
    let panel;
    const errors = await reportedBy(async () => ({ panel } = await open('left', 'top: 9px')));
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain('<x-popover> has no placement "left"');
    expect(isOnScreen(panel)).to.be.true;
  });
});
