// What holds when tags are put inside each other, as a product does.
import { expect } from '@open-wc/testing';
import { html } from 'tagwright';
import 'tagwright/components/accordion';
import 'tagwright/components/button';
import 'tagwright/components/button-group';
import 'tagwright/components/combobox';
import 'tagwright/components/date';
import 'tagwright/components/dialog';
import 'tagwright/components/drawer';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/menu';
import 'tagwright/components/popover';
import 'tagwright/components/select';
import 'tagwright/components/table';
import 'tagwright/components/tabs';
import 'tagwright/components/tooltip';
import 'tagwright/components/tree';
import { until } from '../support/time.js';
import { boxOf, frames, hasFocus, mountAll } from './overlay-support.js';
import {
  click,
  focusedElement,
  hover,
  part,
  parts,
  press,
  record,
  settle,
  type,
} from './support.js';

const options = '<x-option>Small</x-option><x-option id="choice">Large</x-option>';
const menuMarkup = `<x-menu id="popup"><x-button id="trigger" slot="trigger">More</x-button>
  <x-menu-item>Copy</x-menu-item><x-menu-item id="choice">Remove</x-menu-item></x-menu>`;
const panelOf = (popup) => popup.shadowRoot.querySelector('[popover]');
const isShown = (popup) => panelOf(popup).matches(':popover-open');
const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id }));
const nodesOf = (markup) => new Range().createContextualFragment(markup).firstChild;

/** A table with `markup` in the second cell of each row. Gives the first row's elements too. */
async function mountTable(markup, { length = 3, beside = '' } = {}) {
  const named = await mountAll(
    `<x-table id="table" label="Stock" selection="single"></x-table>${beside}`,
  );
  named.table.columns = [{ key: 'id' }, { id: 'more', width: '20em', cell: () => nodesOf(markup) }];
  named.table.rows = rowsOf(length);
  await frames();
  const inside = [...part(named.table, 'row').querySelectorAll('[id]')];
  return { ...named, ...Object.fromEntries(inside.map((element) => [element.id, element])) };
}

beforeEach(() => hover([799, 599]));

describe('a popup inside', () => {
  const popups = {
    'x-select': [`<x-select id="popup" aria-label="Size">${options}</x-select>`, 'Alt+ArrowDown'],
    'x-combobox': [`<x-combobox id="popup" aria-label="Size">${options}</x-combobox>`, 'ArrowDown'],
    'x-date': ['<x-date id="popup" aria-label="Day"></x-date>', 'Alt+ArrowDown'],
    'x-menu': [menuMarkup, 'Enter'],
    'x-popover': [
      '<x-popover id="popup"><button id="trigger" slot="trigger">A</button><p id="choice">Text</p></x-popover>',
      'Enter',
    ],
  };
  const pick = ({ popup, choice }) => click(choice?.checkVisibility() ? choice : panelOf(popup));

  for (const [tag, [markup, key]] of Object.entries(popups)) {
    for (const outer of ['x-dialog', 'x-drawer', 'x-popover']) {
      it(`${outer}: ${tag} takes the first Escape and its own clicks`, async () => {
        const named = await mountAll(
          `<button id="opener">Open</button><${outer} id="layer" label="Edit"><button slot="trigger">B</button>${markup}</${outer}>`,
        );
        const { opener, layer, popup } = named;
        opener.focus();
        layer.show();
        await press(key);
        expect(isShown(popup)).to.be.true;
        await press('Escape');
        expect([isShown(popup), layer.open, hasFocus(popup)]).to.eql([false, true, true]);
        await press(key);
        await pick(named);
        expect([layer.open, hasFocus(popup)]).to.eql([true, true]);
        if (isShown(popup)) await press('Escape');
        await press('Escape');
        expect([layer.open, hasFocus(opener)]).to.eql([false, true]);
      });
    }

    it(`a cell: ${tag} keeps its keys and clicks from the row`, async () => {
      const named = await mountTable(markup);
      const { table, popup } = named;
      const events = record(table, 'x-change', 'x-activate');
      table.focus();
      await press('ArrowDown', 'ArrowRight', 'Enter', key);
      expect(isShown(popup)).to.be.true;
      await press('ArrowDown', 'Escape');
      expect([isShown(popup), hasFocus(popup)]).to.eql([false, true]);
      await press(key);
      await pick(named);
      if (isShown(popup)) await press('Escape');
      await press('Escape');
      expect([focusedElement() === popup.closest('.cell'), events.length]).to.eql([true, 0]);
    });
  }

  it('a cell in a dialog: a tooltip, the control and the dialog each take an Escape', async () => {
    const { table, dialog } = await mountAll(
      '<x-dialog id="dialog" label="A"><x-table id="table"></x-table></x-dialog>',
    );
    const cell = () => html`<x-tooltip text="Hint"><x-button>A</x-button></x-tooltip>`;
    Object.assign(table, { columns: [{ id: 'more', cell }], rows: rowsOf(1) });
    dialog.show();
    await press('ArrowDown', 'Enter');
    const tooltip = table.shadowRoot.querySelector('x-tooltip');
    for (const count of [3, 2, 1, 0]) {
      const states = [dialog.open, hasFocus(tooltip), tooltip.open];
      expect(states).to.eql(states.map((_, at) => at < count));
      await press('Escape');
    }
  });

  it('a cell: a dialog keeps its keys and clicks from the row', async () => {
    const { table, dialog, opener, field } = await mountTable(
      '<div><button id="opener">A</button><x-dialog id="dialog" label="Note"><input id="field"></x-dialog></div>',
    );
    const events = record(table, 'x-change', 'x-activate');
    opener.onclick = () => dialog.show();
    await click(opener);
    await click(part(dialog, 'label'));
    await click(field);
    await type('a b');
    await press('Enter', 'Escape');
    expect([field.value, dialog.open, hasFocus(opener), events.length]).to.eql([
      'a b',
      false,
      true,
      0,
    ]);
  });

  it('a tree item: a choice in a menu neither selects nor opens the item', async () => {
    const { tree, item, trigger, choice } = await mountAll(
      `<x-tree id="tree"><x-tree-item id="item" value="src"><span slot="label">src ${menuMarkup}</span><x-tree-item label="a"></x-tree-item></x-tree-item></x-tree>`,
    );
    await click(trigger);
    await click(choice);
    expect([tree.value, item.open]).to.eql(['', false]);
  });

  it('a toolbar: a split button keeps the arrow keys of its menu apart', async () => {
    const { save, popup, trigger, choice } = await mountAll(
      `<x-button-group toolbar><x-button id="save">Save</x-button><x-tooltip text="More">${menuMarkup}</x-tooltip></x-button-group>`,
    );
    save.focus();
    await press('ArrowRight', 'ArrowDown', 'End', 'ArrowRight');
    expect([popup.open, hasFocus(choice)]).to.eql([true, true]);
    await press('Enter');
    expect(hasFocus(trigger)).to.be.true;
    await press('ArrowLeft');
    expect(hasFocus(save)).to.be.true;
  });
});

describe('a menu in a row', () => {
  const isOnCell = (table) => parts(table, 'cell').includes(focusedElement());

  it('leaves focus in the table when it removes the row', async () => {
    const { table, popup, trigger, choice } = await mountTable(menuMarkup);
    popup.addEventListener('x-select', () => (table.rows = table.rows.slice(1)));
    await click(trigger);
    await click(choice);
    expect(isOnCell(table)).to.be.true;
  });

  it('does so too when a dialog has asked first', async () => {
    const { table, popup, trigger, choice, dialog, form } = await mountTable(menuMarkup, {
      beside: `<x-dialog id="dialog" label="Why?"><x-form id="form" method="dialog"><x-input name="why" label="Reason"></x-input></x-form>
        <x-button slot="footer" form="form">Remove</x-button></x-dialog>`,
    });
    popup.addEventListener('x-select', () => dialog.show());
    form.addEventListener('x-submit', () => {
      table.rows = table.rows.slice(1);
      table.performUpdate();
    });
    await click(trigger);
    await click(choice);
    await type('Left');
    await press('Enter');
    await until(() => !dialog.open);
    expect([table.rows.length, isOnCell(table)]).to.eql([2, true]);
  });

  it('stays open when the rows are fetched again', async () => {
    const { table } = await mountAll('<x-table id="table"></x-table>');
    const cell = () =>
      html`<x-menu><button slot="trigger">A</button><x-menu-item>B</x-menu-item></x-menu>`;
    Object.assign(table, { columns: [{ id: 'more', cell }], rows: rowsOf(3) });
    await frames();
    const menu = table.shadowRoot.querySelector('x-menu');
    menu.show();
    table.rows = rowsOf(4);
    await frames();
    expect([menu.open, hasFocus(menu.lastChild)]).to.eql([true, true]);
  });

  it('closes when the row scrolls away, and does not scroll back', async () => {
    const { table, popup, trigger } = await mountTable(menuMarkup, { length: 500 });
    await click(trigger);
    await frames();
    part(table, 'scroller').scrollTop = 3000;
    await until(() => !popup.open);
    expect([hasFocus(trigger), part(table, 'scroller').scrollTop]).to.eql([true, 3000]);
  });
});

describe('an overlay that goes out of sight', () => {
  it('closes when a script leaves its tab', async () => {
    const { tabs, popup, trigger } = await mountAll(
      `<x-tabs id="tabs"><x-tab slot="tab">A</x-tab><x-tab slot="tab">B</x-tab>
        <x-tab-panel><x-tooltip id="popup" text="Hint"><button id="trigger">A</button></x-tooltip></x-tab-panel><x-tab-panel>B</x-tab-panel></x-tabs>`,
    );
    popup.show();
    await frames();
    expect(trigger.checkVisibility()).to.be.true;
    tabs.value = '1';
    await until(() => !popup.open);
  });

  it('leaves Escape to a dialog that was hidden with its tab', async () => {
    const { tabs, dialog } = await mountAll(
      `<x-tabs id="tabs"><x-tab slot="tab">A</x-tab><x-tab slot="tab">B</x-tab>
        <x-tab-panel><x-dialog id="dialog" label="A" open><input></x-dialog></x-tab-panel><x-tab-panel>B</x-tab-panel></x-tabs>`,
    );
    tabs.value = '1';
    await frames();
    await press('Escape');
    expect(dialog.open).to.be.false;
  });

  it('stays open if it was opened there', async () => {
    const { popup } = await mountAll(
      '<p style="height: 300vh"></p><x-tooltip id="popup" text="Hint" open><button>A</button></x-tooltip>',
    );
    await frames();
    expect(popup.open).to.be.true;
  });
});

describe('a menu made from data', () => {
  const changes = {
    moved: (item) => item.parentNode.append(item),
    hidden: (item) => (item.hidden = true),
    replaced: (item) => item.replaceWith(item.cloneNode(true)),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`keeps its keys when the focused item is ${name}`, async () => {
      const { popup, choice } = await mountAll(menuMarkup);
      popup.show();
      change(focusedElement().getRootNode().host);
      await frames();
      await type('r');
      expect([popup.open, hasFocus(choice)]).to.eql([true, true]);
    });
  }

  it('lets a press take focus to a field of its own', async () => {
    const { popup, field } = await mountAll(
      menuMarkup.replace('</x-menu>', '<input id="field"></x-menu>'),
    );
    popup.show();
    await click(field);
    expect(hasFocus(field)).to.be.true;
  });

  it('closes when its trigger is taken away', async () => {
    const { popup, trigger } = await mountAll(menuMarkup);
    await click(trigger);
    await frames();
    trigger.remove();
    await until(() => !popup.open);
  });
});

describe('a table that starts out of sight', () => {
  const table = '<x-table id="table" style="--x-table-row-height: 20px"></x-table>';
  const places = {
    'x-tabs': `<x-tabs id="outer"><x-tab slot="tab">A</x-tab><x-tab slot="tab">B</x-tab><x-tab-panel></x-tab-panel><x-tab-panel>${table}</x-tab-panel></x-tabs>`,
    'x-details': `<x-details id="outer" label="A">${table}</x-details>`,
    'x-dialog': `<x-dialog id="outer" label="A">${table}</x-dialog>`,
  };
  for (const [tag, markup] of Object.entries(places)) {
    it(`in ${tag} fills its view, also on coming back after a scroll`, async () => {
      const { outer, table } = await mountAll(markup);
      const toggle = async (open) => {
        Object.assign(outer, { open, value: open ? '1' : '0' });
        await frames(20);
      };
      const isFilled = () => {
        const [view, rows] = [boxOf(part(table, 'scroller')), parts(table, 'row').map(boxOf)];
        return rows[0].top < view.top + 50 && rows.at(-1).bottom >= view.bottom;
      };
      Object.assign(table, { columns: [{ key: 'id' }], rows: rowsOf(5000) });
      await toggle(false);
      await toggle(true);
      expect(isFilled()).to.be.true;
      table.scrollToRow(3000);
      await toggle(false);
      await toggle(true);
      expect(isFilled()).to.be.true;
    });
  }
});

describe('an app that sets a property back', () => {
  for (const tag of ['x-dialog', 'x-popover', 'x-menu', 'x-details']) {
    for (const open of [true, false]) {
      it(`keeps ${tag} ${open ? 'open' : 'closed'}`, async () => {
        const { layer, content } = await mountAll(
          `<${tag} id="layer" label="A" ${open ? 'open' : ''}><button slot="trigger">A</button><x-menu-item id="content">B</x-menu-item></${tag}>`,
        );
        layer.addEventListener(open ? 'x-close' : 'x-open', () => (layer.open = open));
        layer[open ? 'hide' : 'show']();
        await until(() => content.checkVisibility() === open);
        await settle();
        expect([layer.open, content.checkVisibility()]).to.eql([open, open]);
      });
    }
  }

  it('keeps the tab, with its panel on view', async () => {
    const { tabs, other, panel } = await mountAll(
      `<x-tabs id="tabs"><x-tab slot="tab">A</x-tab><x-tab id="other" slot="tab">B</x-tab><x-tab-panel id="panel">A</x-tab-panel><x-tab-panel>B</x-tab-panel></x-tabs>`,
    );
    tabs.addEventListener('x-change', () => (tabs.value = '0'));
    await click(other);
    expect([tabs.value, other.selected, panel.checkVisibility()]).to.eql(['0', false, true]);
  });

  it('keeps the checked radio item of a menu', async () => {
    const { menu, one, two } = await mountAll(
      `<x-menu id="menu" open><button slot="trigger">A</button><x-menu-item id="one" type="radio" checked>One</x-menu-item><x-menu-item id="two" type="radio">Two</x-menu-item></x-menu>`,
    );
    menu.addEventListener('x-select', () => (one.checked = true));
    await click(two);
    expect([one.checked, two.checked]).to.eql([true, false]);
  });
});

it('show() on a section lets what is inside take focus at once, as on a dialog', async () => {
  const { details, field } = await mountAll(
    '<x-details id="details"><input id="field"></x-details>',
  );
  const events = record(details, 'x-open');
  details.show();
  field.focus();
  expect([hasFocus(field), events.length]).to.eql([true, 1]);
});
