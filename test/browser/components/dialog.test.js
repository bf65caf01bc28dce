import { expect } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import 'tagwright/components/button';
import 'tagwright/components/dialog';
import 'tagwright/components/drawer';
import 'tagwright/components/form';
import { XInput } from 'tagwright/components/input';
import 'tagwright/components/menu';
import { setMessages } from 'tagwright/form';
import { until } from '../support/time.js';
import {
  boxOf,
  drag,
  frames,
  hasFocus,
  isOnScreen,
  mountAll,
  reportedBy,
} from './overlay-support.js';
import {
  click,
  focusedElement,
  namesOf,
  part,
  press,
  record,
  setLanguage,
  settle,
  type,
  typesOf,
  withRole,
} from './support.js';
import { needs, withoutMotion } from '../support/browser.js';

const BACKDROP = [3, 3];
const isLocked = () => getComputedStyle(document.body).overflow === 'hidden';

withoutMotion();

/** For Firefox, where a drawer would still be sliding in. */
function finishOpening(dialog) {
  for (const animation of part(dialog, 'dialog').getAnimations()) animation.finish();
}

for (const tag of ['x-dialog', 'x-drawer']) {
  const setUp = (content = '<input id="field">', attributes = '', mode) =>
    mountAll(
      `<x-button id="opener" commandfor="dialog" command="--show">Open</x-button>
      <${tag} id="dialog" label="Rename" ${attributes}>${content}</${tag}><button id="behind">Behind</button>`,
      mode,
    );
  async function open(...settings) {
    const elements = await setUp(...settings);
    await click(elements.opener);
    finishOpening(elements.dialog);
    return elements;
  }

  describe(tag, () => {
    it('is a named, described modal dialog, and nothing while closed', async () => {
      const { dialog } = await setUp('', 'description="Pick a name."');
      expect(await namesOf('dialog')).to.eql([]);
      dialog.show();
      expect((await withRole('dialog'))[0]).to.include({
        name: 'Rename',
        description: 'Pick a name.',
        modal: true,
      });
      expect(await namesOf('button')).to.eql(['Close']);
    });

    it('takes its heading and description from slots', async () => {
      await open('<span slot="label">Share</span><p slot="description">With a team.</p>');
      expect((await withRole('dialog'))[0]).to.include({
        name: 'Share',
        description: 'With a team.',
      });
      expect(await namesOf('heading')).to.eql(['Share']);
    });

    it('follows the language', async () => {
      const { page } = await open();
      setMessages('de', { close: 'Zumachen' });
      await setLanguage(page, 'de');
      expect(await namesOf('button')).to.eql(['Zumachen']);
    });

    it('fires one event a change, however it is made', async () => {
      const { page, dialog } = await setUp();
      const events = record(dialog, 'x-open', 'x-close', 'x-cancel');
      const bubbled = record(page, 'x-open', 'x-close');
      dialog.show();
      dialog.show();
      dialog.removeAttribute('open');
      await settle();
      dialog.open = true;
      await settle();
      dialog.hide();
      dialog.hide();
      expect(typesOf(events)).to.eql(['x-open', 'x-close', 'x-open', 'x-close']);
      expect(bubbled).to.eql([]);
    });

    it('can be closed and opened again by its own listeners', async () => {
      const { dialog } = await setUp();
      dialog.addEventListener('x-open', () => dialog.hide(), { once: true });
      dialog.addEventListener('x-close', () => dialog.show(), { once: true });
      dialog.show();
      await frames();
      expect([dialog.open, part(dialog, 'dialog').matches(':modal')]).to.eql([true, true]);
    });

    const ways = {
      escape: () => press('Escape'),
      backdrop: () => click(BACKDROP),
      'close-button': (dialog) => click(part(dialog, 'close-button')),
    };
    for (const [reason, close] of Object.entries(ways)) {
      it(`asks before closing by ${reason}, and can be refused any number of times`, async () => {
        const { dialog, opener } = await open();
        const events = record(dialog, 'x-cancel');
        dialog.addEventListener('x-cancel', (event) => events.length < 4 && event.preventDefault());
        for (let time = 0; time < 3; time++) await close(dialog);
        expect(part(dialog, 'dialog').open).to.be.true;
        await close(dialog);
        expect([dialog.open, hasFocus(opener)]).to.eql([false, true]);
        expect(events.map(({ detail }) => detail.reason)).to.eql(Array(4).fill(reason));
      });
    }

    it('stays for a drag between its content and the backdrop', async () => {
      const { dialog, field } = await open();
      await drag(field, BACKDROP);
      await drag(BACKDROP, field);
      expect(dialog.open).to.be.true;
    });

    it('stays for an Escape that its content uses, and for a cancelled file picker', async () => {
      const { dialog, search, file } = await open(
        '<input id="search" type="search"><input id="file" type="file">',
      );
      await type('a');
      await press('Escape');
      expect(search.value).to.equal('');
      search.addEventListener('keydown', (event) => event.preventDefault());
      await press('Escape');
      file.dispatchEvent(new Event('cancel', { bubbles: true }));
      expect(dialog.open).to.be.true;
    });

    it('treats a close request from the system as Escape', async () => {
      const { dialog } = await open();
      const events = record(dialog, 'x-cancel', 'x-close');
      part(dialog, 'dialog').requestClose();
      await settle();
      expect(typesOf(events)).to.eql(['x-cancel', 'x-close']);
    });

    for (const mode of [undefined, 'open']) {
      it(`lets Tab reach all of it and nothing behind${mode ? ', in a shadow root' : ''}`, async () => {
        const { dialog, opener, field, save } = await open(
          '<x-input id="field" label="Name"></x-input><x-button id="save" slot="footer">Save</x-button>',
          '',
          mode,
        );
        const stops = [field, save, part(dialog, 'close-button')];
        const visited = [];
        for (let step = 0; step < 8; step++) {
          // Between the last and the first, the browser's own controls have their turn.
          if (focusedElement() !== document.body) visited.push(stops.findIndex(hasFocus));
          await press('Tab');
        }
        expect(visited.slice(0, 6)).to.eql([0, 1, 2, 0, 1, 2]);
        field.focus();
        await press('Escape');
        expect(hasFocus(opener)).to.be.true;
      });
    }

    it('focuses what has autofocus, each time', async () => {
      const { dialog, first, wanted } = await open(
        '<input id="first"><p><x-input id="wanted" label="B" autofocus></x-input>',
      );
      expect(hasFocus(wanted)).to.be.true;
      first.focus();
      dialog.hide();
      dialog.show();
      expect(hasFocus(wanted)).to.be.true;
    });

    it('focuses content that comes with it, after it, or is defined late', async () => {
      const { page } = await mountAll('');
      page.innerHTML = `<${tag} label="A" open><x-input label="B"></x-input></${tag}>`;
      await settle();
      expect(hasFocus(page.querySelector('x-input'))).to.be.true;

      page.innerHTML = `<${tag} label="A" open></${tag}>`;
      await settle();
      page.firstChild.innerHTML = `<input><late-${tag} label="B" autofocus></late-${tag}>`;
      await settle();
      XInput.define(`late-${tag}`);
      await settle();
      expect(hasFocus(page.querySelector('[autofocus]'))).to.be.true;
    });

    it('scrolls a long text from its start, by keyboard, with the footer in view', async () => {
      const { dialog, agree } = await open(
        '<p style="height: 2000px">Terms</p><a href="#">More</a><button id="agree" slot="footer">Agree</button>',
      );
      const body = part(dialog, 'body');
      expect([focusedElement() === body, body.scrollTop, isOnScreen(agree)]).to.eql([
        true,
        0,
        true,
      ]);
      await press('End');
      await until(() => body.scrollTop > 0);
    });

    it('makes its body a tab stop only while it scrolls', async () => {
      const { dialog, text } = await open('<p id="text">Terms</p>');
      for (const [height, tabindex] of [
        ['2000px', '0'],
        ['', null],
      ]) {
        text.style.height = height;
        await frames();
        expect(part(dialog, 'body').getAttribute('tabindex')).to.equal(tabindex);
      }
    });

    for (const event of ['x-select', 'click']) {
      it(`returns focus to the trigger of a menu that opened it on ${event}`, async () => {
        const { dialog, trigger, item } = await mountAll(
          `<x-menu><x-button id="trigger" slot="trigger">More</x-button><x-menu-item>Sub<x-menu slot="submenu"><x-menu-item id="item">Rename</x-menu-item></x-menu></x-menu-item></x-menu>
          <${tag} id="dialog" label="Rename"><input></${tag}>`,
          'open',
        );
        item.addEventListener(event, () => dialog.show());
        trigger.focus();
        await press('Enter', 'Enter', 'Enter');
        expect(hasFocus(dialog)).to.be.true;
        await press('Escape');
        expect(hasFocus(trigger)).to.be.true;
      });
    }

    it('returns focus past a dialog that it took over from', async () => {
      const { page, dialog, opener } = await open();
      const next = page.appendChild(document.createElement(tag));
      next.show();
      dialog.hide();
      expect([hasFocus(next), isLocked()]).to.eql([true, true]);
      next.hide();
      expect([hasFocus(opener), isLocked()]).to.eql([true, false]);
    });

    it('locks scrolling without moving the page, and lets go when removed', async () => {
      const { page, dialog, opener } = await setUp();
      page.style.height = '3000px';
      opener.focus();
      scrollTo(0, 500);
      const before = boxOf(page).toJSON();
      dialog.show();
      finishOpening(dialog);
      await click(part(dialog, 'label'));
      await press('PageDown');
      await frames();
      expect([isLocked(), boxOf(page).toJSON()]).to.eql([true, before]);
      dialog.remove();
      expect([isLocked(), hasFocus(opener)]).to.eql([false, true]);
    });

    it('keeps the room of a scrollbar, and adds none where there was none', async () => {
      const { dialog } = await setUp();
      const gutter = () => getComputedStyle(document.documentElement).scrollbarGutter;
      dialog.show();
      expect(gutter()).to.equal('auto');
      dialog.hide();
      // The runner's browser hides its scrollbars.
      const root = document.documentElement;
      Object.defineProperty(root, 'clientWidth', { value: innerWidth - 15, configurable: true });
      dialog.show();
      delete root.clientWidth;
      expect(gutter()).to.equal('stable');
      dialog.hide();
      expect(gutter()).to.equal('auto');
    });

    it('stays open and modal through ten moves, with its focus and no event', async () => {
      const { page, dialog, second, opener } = await open('<input><input id="second">');
      second.focus();
      const events = record(dialog, 'x-open', 'x-close', 'x-cancel');
      for (let move = 0; move < 10; move++) {
        page.append(dialog);
        if (move % 2) await settle();
      }
      expect([part(dialog, 'dialog').matches(':modal'), hasFocus(second), isLocked()]).to.eql([
        true,
        true,
        true,
      ]);
      await press('Escape');
      expect([typesOf(events), hasFocus(opener)]).to.eql([['x-cancel', 'x-close'], true]);
    });

    it('opens on being connected if it was shown before', async () => {
      const { page } = await mountAll('');
      const dialog = document.createElement(tag);
      dialog.hide();
      dialog.show();
      page.append(dialog);
      await settle();
      expect(part(dialog, 'dialog').matches(':modal')).to.be.true;
    });

    it('closes by a command with the value of the button, which opening empties', async () => {
      const { dialog, yes } = await open(
        '<x-button id="yes" commandfor="dialog" command="--hide" value="yes">Yes</x-button>',
      );
      await click(yes);
      expect([dialog.open, dialog.returnValue]).to.eql([false, 'yes']);
      dialog.show();
      await press('Escape');
      expect(dialog.returnValue).to.equal('');
    });

    it('closes for a form with method="dialog", unless a listener objects', async () => {
      const { dialog, save } = await open(
        '<form method="dialog"><button id="save" value="saved">Save</button></form>',
      );
      document.addEventListener('submit', (event) => event.preventDefault(), { once: true });
      await click(save);
      expect(dialog.open).to.be.true;
      await click(save);
      expect([dialog.open, dialog.returnValue]).to.eql([false, 'saved']);
    });

    it('closes for an x-form only once it is valid and has been waited for', async () => {
      const { dialog, form, save } = await open(
        `<x-form id="form" method="dialog"><x-input name="a" label="A" required></x-input></x-form>
        <x-button id="save" slot="footer" form="form" value="saved">Save</x-button>`,
      );
      const { promise, resolve } = Promise.withResolvers();
      form.addEventListener('x-submit', ({ detail }) => detail.waitUntil(promise));
      await click(save);
      await type('b');
      await press('Enter');
      expect(dialog.open).to.be.true;
      resolve();
      await frames();
      expect([dialog.open, dialog.returnValue]).to.eql([false, 'saved']);
    });

    it('is the only dialog that its form closes', async () => {
      const { native, outer, inner, save } = await mountAll(
        `<dialog id="native"><${tag} id="outer" label="A"><${tag} id="inner" label="B"><form><button id="save" formmethod="dialog">Save</button></form></${tag}></${tag}></dialog>`,
      );
      native.showModal();
      outer.show();
      inner.show();
      finishOpening(inner);
      await click(save);
      expect([native.open, outer.open, inner.open]).to.eql([true, true, false]);
    });

    it('opens to show an invalid control of a form around it', async () => {
      const { dialog, field, send } = await mountAll(
        `<x-form><${tag} id="dialog" label="A"><input><x-input id="field" name="a" label="A" required></x-input></${tag}><x-button id="send">Send</x-button></x-form>`,
      );
      await click(send);
      expect([dialog.open, hasFocus(field)]).to.eql([true, true]);
    });
  });
}

describe('x-dialog alert', () => {
  it('is described by its body, and closes on Escape but not by its backdrop', async () => {
    const { dialog, keep } = await mountAll(
      '<x-dialog id="dialog" label="Delete?" alert open>It is for good.<button id="keep" slot="footer">Keep</button></x-dialog>',
    );
    expect((await withRole('alertdialog'))[0]).to.include({
      name: 'Delete?',
      description: 'It is for good.',
    });
    expect([await namesOf('button'), hasFocus(keep)]).to.eql([['Keep'], true]);
    await click(BACKDROP);
    expect(dialog.open).to.be.true;
    await press('Escape');
    expect(dialog.open).to.be.false;
  });
});

describe('x-drawer placement', () => {
  after(() => setViewport({ width: 800, height: 600 }));

  it('meets its edge, in both directions', async () => {
    needs('a narrow window');
    await setViewport({ width: 320, height: 480 });
    const edges = { left: 0, top: 0, right: 320, bottom: 480 };
    const cases = [
      ['end', 'ltr', 'left'],
      ['end', 'rtl', 'right'],
      ['start', 'ltr', 'right'],
      ['start', 'rtl', 'left'],
      ['top', 'ltr', 'bottom'],
      ['bottom', 'ltr', 'top'],
    ];
    for (const [placement, dir, freeEdge] of cases) {
      const { drawer } = await mountAll(
        `<x-drawer id="drawer" label="A" placement="${placement}" dir="${dir}" open>B</x-drawer>`,
      );
      finishOpening(drawer);
      const box = boxOf(part(drawer, 'dialog'));
      expect(Object.keys(edges).filter((edge) => box[edge] !== edges[edge])).to.eql([freeEdge]);
      drawer.remove();
    }
  });

  it('names one that it does not know', async () => {
    expect(await reportedBy(() => mountAll('<x-drawer placement="left"></x-drawer>'))).to.eql([
      '<x-drawer> has no placement "left". Use one of: start, end, top, bottom.',
    ]);
  });
});
