import { expect } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import 'tagwright/components/button';
import 'tagwright/components/dialog';
import 'tagwright/components/divider';
import 'tagwright/components/menu';
import { holdTimers } from '../support/time.js';
import { boxOf, hasFocus, isOnScreen, mountAll } from './overlay-support.js';
import {
  click,
  focusedNode,
  hover,
  namesOf,
  part,
  press,
  record,
  settle,
  type,
  withRole,
} from './support.js';
import { needs } from '../support/browser.js';

const commands = `
  <x-menu-item id="copy" value="copy"><span slot="icon">©</span>Copy<kbd slot="shortcut">Ctrl+C</kbd></x-menu-item>
  <x-menu-item id="share">Share
    <x-menu id="submenu" slot="submenu">
      <x-menu-item id="mail" value="mail">By email</x-menu-item>
      <x-menu-item>By chat</x-menu-item>
      <x-menu-item id="link">By a link that anyone can open</x-menu-item>
    </x-menu>
  </x-menu-item>
  <x-menu-item id="cut" disabled>Cut</x-menu-item>
  <x-menu-item hidden>Hidden</x-menu-item>
  <hr>
  <div role="group" aria-label="Danger"><x-menu-item id="remove" variant="danger">Éliminer tout</x-menu-item></div>`;

const settings = `
  <x-menu-item id="grid" type="checkbox">Grid</x-menu-item>
  <x-menu-item id="small" type="radio" checked>Small</x-menu-item>
  <x-menu-item id="large" type="radio">Large</x-menu-item>
  <x-divider></x-divider>
  <x-menu-item id="dark" type="radio" checked>Dark</x-menu-item>`;

async function setUp(items = commands, attributes = '') {
  const elements = await mountAll(`<div ${attributes}><input id="before">
    <x-menu id="menu"><x-button id="trigger" slot="trigger">Actions</x-button>${items}</x-menu>
    <input id="after"></div>`);
  elements.trigger.focus();
  return { ...elements, selections: record(elements.page, 'x-select') };
}

const focusedName = async () => (await focusedNode()).name.trim();
const valuesOf = (events) => events.map(({ detail }) => detail.value);

async function expectPath(steps) {
  for (const [key, name] of steps) {
    await press(key);
    expect(await focusedName(), key).to.equal(name);
  }
}

describe('x-menu', () => {
  beforeEach(() => hover([1, 470]));
  afterEach(() => setViewport({ width: 800, height: 600 }));

  it('has the roles, names and states of a menu button', async () => {
    await setUp();
    expect(await focusedNode()).to.include({ role: 'button', haspopup: 'menu', expanded: false });
    await press('Enter');
    expect((await withRole('button'))[0]).to.include({ expanded: true });
    const [copy, share, cut] = await withRole('menuitem');
    expect(copy).to.include({ name: 'Copy', description: 'Ctrl+C' });
    expect(share).to.include({ name: 'Share', haspopup: 'menu', expanded: false });
    expect(cut).to.include({ disabled: true });
    expect(await withRole('separator')).to.have.length(1);
    await press('ArrowDown', 'ArrowRight');
    expect(await namesOf('menu')).to.eql(['Actions', 'Share']);
    expect((await withRole('menuitem'))[1]).to.include({ name: 'Share', expanded: true });
  });

  const entries = { Enter: 'Copy', Space: 'Copy', ArrowDown: 'Copy', ArrowUp: 'Éliminer tout' };
  for (const [key, name] of Object.entries(entries)) {
    it(`opens on ${key}, and closes on Escape`, async () => {
      const { selections } = await setUp();
      await expectPath([
        [key, name],
        ['Escape', 'Actions'],
      ]);
      expect(selections).to.eql([]);
    });
  }

  it('moves by arrows, Home and End, round the ends and onto disabled items', async () => {
    await setUp();
    await expectPath([
      ['Enter', 'Copy'],
      ['ArrowUp', 'Éliminer tout'],
      ['ArrowUp', 'Cut'],
      ['Home', 'Copy'],
      ['End', 'Éliminer tout'],
      ['ArrowDown', 'Copy'],
      ['ArrowLeft', 'Copy'],
      ['ArrowRight', 'Copy'],
    ]);
  });

  it('finds items by their first letters, a space among them', async () => {
    const { selections } = await setUp();
    await expectPath([
      ['Enter', 'Copy'],
      ['c', 'Cut'],
      ['c', 'Copy'],
      ['Home', 'Copy'],
    ]);
    await type('eliminer t');
    expect([await focusedName(), selections]).to.eql(['Éliminer tout', []]);
  });

  for (const key of ['Enter', 'Space']) {
    it(`selects once on ${key}, with focus back on the trigger`, async () => {
      const { menu, trigger, copy, selections } = await setUp();
      await press('ArrowDown', key);
      expect([valuesOf(selections), menu.open, hasFocus(trigger)]).to.eql([['copy'], false, true]);
      expect(selections[0].target === copy).to.be.true;
    });
  }

  it('closes at every level on Tab, which moves on from the trigger', async () => {
    const { menu, submenu, trigger, before, after } = await setUp();
    await press('Enter', 'ArrowDown', 'Enter', 'Tab');
    expect([menu.open, submenu.open, hasFocus(after)]).to.eql([false, false, true]);
    trigger.focus();
    await press('Enter', 'Shift+Tab');
    expect([menu.open, hasFocus(before)]).to.eql([false, true]);
  });

  it('works by mouse, reporting the label of an item without a value', async () => {
    const { menu, trigger, cut, remove, selections } = await setUp();
    const clicks = record(cut, 'click');
    await click(trigger);
    expect(await focusedNode()).to.include({ role: 'menu' });
    await click(cut);
    await press('Enter');
    expect([menu.open, clicks]).to.eql([true, []]);
    await click(remove);
    expect([menu.open, valuesOf(selections)]).to.eql([false, ['Éliminer tout']]);
  });

  for (const [dir, inwards, outwards] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`goes in and out of a submenu, ${dir}`, async () => {
      const { menu, share, submenu, selections } = await setUp(commands, `dir="${dir}"`);
      await expectPath([
        ['Enter', 'Copy'],
        ['ArrowDown', 'Share'],
        [inwards, 'By email'],
        ['ArrowDown', 'By chat'],
        [outwards, 'Share'],
        ['Space', 'By email'],
        ['Escape', 'Share'],
        ['Enter', 'By email'],
      ]);
      expect(boxOf(part(submenu, 'menu')).x > boxOf(share).x).to.equal(dir === 'ltr');
      await expectPath([['Enter', 'Actions']]);
      expect([valuesOf(selections), menu.open, submenu.open]).to.eql([['mail'], false, false]);
    });
  }

  describe('under the pointer', () => {
    let timers;
    beforeEach(() => (timers = holdTimers()));
    afterEach(() => timers.restore());

    async function openSubmenu() {
      const elements = await setUp();
      await click(elements.trigger);
      await hover(elements.share);
      expect(elements.submenu.open).to.be.false;
      await timers.pass(120);
      expect([elements.submenu.open, await focusedName()]).to.eql([true, 'Share']);
      const { right, top } = boxOf(elements.cut);
      return { ...elements, onTheWay: [Math.round(right - 20), Math.round(top + 8)] };
    }

    it('keeps a submenu while the pointer cuts across to it', async () => {
      const { submenu, link, onTheWay } = await openSubmenu();
      await hover(onTheWay);
      await hover(link);
      await timers.pass(9000);
      expect([submenu.open, hasFocus(link)]).to.eql([true, true]);
    });

    it('gives it up when the pointer stops short', async () => {
      const { submenu, cut, onTheWay } = await openSubmenu();
      await hover(onTheWay);
      await timers.pass(300);
      expect([submenu.open, hasFocus(cut)]).to.eql([false, true]);
    });

    it('gives it up at once when the pointer goes another way', async () => {
      const { submenu, copy } = await openSubmenu();
      await hover(copy);
      expect(submenu.open).to.be.false;
    });

    it('stays open on a click, and can be entered by keyboard', async () => {
      const { share, selections } = await openSubmenu();
      await click(share);
      await expectPath([['ArrowRight', 'By email']]);
      expect(selections).to.eql([]);
    });
  });

  it('keeps a submenu on a 320px screen', async () => {
    needs('a narrow window');
    await setViewport({ width: 320, height: 480 });
    for (const dir of ['ltr', 'rtl']) {
      const { page, submenu, share } = await setUp(commands, `dir="${dir}"`);
      submenu.show();
      await settle();
      const panel = part(submenu, 'menu');
      expect(isOnScreen(panel)).to.be.true;
      expect(boxOf(panel).top).to.be.at.least(boxOf(share).bottom - 6);
      page.remove();
    }
  });

  it('scrolls when long, to the item that has focus', async () => {
    const { menu, last } = await setUp(
      `${'<x-menu-item>Item</x-menu-item>'.repeat(60)}<x-menu-item id="last">Last</x-menu-item>`,
    );
    await press('ArrowUp');
    expect([isOnScreen(part(menu, 'menu')), isOnScreen(last)]).to.eql([true, true]);
  });

  it('takes items that come late, and keeps its keys when the focused one goes', async () => {
    const { menu, copy } = await setUp();
    await press('Enter');
    menu.insertAdjacentHTML('beforeend', '<x-menu-item>New</x-menu-item>');
    copy.remove();
    await settle();
    await expectPath([
      ['End', 'New'],
      ['Escape', 'Actions'],
    ]);
  });

  it('ticks a checkbox item, staying open except for Enter', async () => {
    const { menu, grid, selections } = await setUp(settings);
    const changes = record(grid, 'x-change');
    await press('Enter', 'Space');
    expect(await focusedNode()).to.include({ role: 'menuitemcheckbox', checked: true });
    await click(grid);
    expect(menu.open).to.be.true;
    await press('Enter');
    expect(selections.map(({ detail }) => detail.checked)).to.eql([true, false, true]);
    expect([menu.open, changes.length]).to.eql([false, 3]);
  });

  it('checks one radio item in each group', async () => {
    const { menu, small, large, dark } = await setUp(settings);
    const changes = [small, large].map((item) => record(item, 'x-change'));
    await press('Enter', 'l', 'Home', 'End', 'ArrowUp', 'Space', 'Space');
    expect((await withRole('menuitemradio')).map(({ checked }) => checked)).to.eql([
      false,
      true,
      true,
    ]);
    small.checked = true;
    await settle();
    expect([large.checked, dark.checked, changes.map(({ length }) => length)]).to.eql([
      false,
      true,
      [0, 1],
    ]);
    await click(large);
    expect(menu.open).to.be.false;
  });

  it('follows a link by mouse and keyboard, unless it is disabled or a script', async () => {
    const { menu, docs, script, off } =
      await setUp(`<x-menu-item id="docs" href="#docs">Docs</x-menu-item>
      <x-menu-item id="script" href=" JavaScript:alert(1)">Script</x-menu-item><x-menu-item id="off" href="#off" disabled>Off</x-menu-item>`);
    for (const follow of [() => press('Enter'), () => press('Space'), () => click(docs)]) {
      menu.show();
      await follow();
      expect([location.hash, menu.open]).to.eql(['#docs', false]);
      history.replaceState(null, '', location.pathname + location.search);
    }
    for (const item of [script, off])
      expect(part(item, 'control').hasAttribute('href')).to.be.false;
  });

  it('opens a dialog from an item with no script', async () => {
    const { page, trigger } = await setUp(
      '<x-menu-item commandfor="ask" command="--show">Delete</x-menu-item>',
    );
    page.insertAdjacentHTML('beforeend', '<x-dialog id="ask" label="Delete?"></x-dialog>');
    await press('Enter', 'Enter');
    expect(await namesOf('dialog')).to.eql(['Delete?']);
    await press('Escape');
    expect(hasFocus(trigger)).to.be.true;
  });
});
