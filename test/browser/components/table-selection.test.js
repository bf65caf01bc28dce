import { expect } from '@open-wc/testing';
import {
  announcements,
  click,
  focusedNode,
  namesOf,
  part,
  parts,
  press,
  record,
  withRole,
} from './support.js';
import { cell, clickWith, mountTable, products, update } from './table-support.js';

const box = (table, row) => parts(table, 'checkbox')[row];
const selectAllState = async () => String((await withRole('checkbox'))[0].checked);
const selectedNames = (table) =>
  parts(table, 'selected').map((row) => row.querySelector('[role=rowheader]').textContent.trim());

describe('x-table selection', () => {
  it('is off by default', async () => {
    const table = await mountTable();
    await click(cell(table, 'Lamp'));
    await press('Space', 'Control+a');
    getSelection().empty();
    expect(table.selected).to.eql([]);
    expect(part(table, 'row').ariaSelected).to.equal(null);
  });

  it('holds one row when it is single', async () => {
    const table = await mountTable({ selection: 'single' });
    const events = record(table, 'x-change');
    await click(cell(table, 'Lamp'));
    await press('Enter', 'ArrowDown', 'Space', 'Shift+ArrowDown');
    expect(
      parts(table, 'row')
        .map((row) => row.ariaSelected)
        .join(),
    ).to.equal('false,true,false,false,false');
    await press('ArrowUp', 'Space');
    expect(events.map(({ detail }) => detail.selected)).to.eql([[1], [2], []]);
  });

  describe('of several rows', () => {
    let table;
    beforeEach(async () => (table = await mountTable({ selection: 'multiple' })));

    it('has a named checkbox for each', async () => {
      expect((await namesOf('checkbox')).slice(0, 2)).to.eql(['Select all rows', 'Select Lamp']);
      expect((await withRole('grid'))[0].multiselectable).to.equal(true);
      await press('Tab', 'ArrowDown', 'Space');
      expect(await focusedNode()).to.include({ role: 'checkbox', name: 'Select Lamp' });
      expect(String((await focusedNode()).checked)).to.equal('true');
    });

    it('toggles by checkbox, Ctrl and a click, or Shift+Space, without activating', async () => {
      const events = record(table, 'x-change', 'x-activate', 'change', 'input');
      await click(box(table, 1));
      await clickWith('Control', cell(table, 'Desk'));
      await press('ArrowDown', 'Shift+Space');
      await click(box(table, 1));
      table.selected = [5];
      expect(events.map(({ detail }) => detail.selected)).to.eql([[1], [1, 3], [1, 3, 4], [3, 4]]);
    });

    it('selects all from none or some, and none from all', async () => {
      expect(await selectAllState()).to.equal('false');
      await click(box(table, 2));
      expect(await selectAllState()).to.equal('mixed');
      await click(box(table, 0));
      expect([await selectAllState(), table.selected.length]).to.eql(['true', 5]);
      expect(await announcements()).to.eql(['5 rows selected']);
      await press('Space');
      expect(table.selected).to.eql([]);
    });

    it('selects with Ctrl+A only what the filter leaves', async () => {
      await update(table, { filter: 'oslo', selected: [1] });
      await press('Tab', 'Control+a');
      expect(table.selected).to.eql([1, 2, 5]);
      await press('Control+a');
      expect(table.selected).to.eql([1]);
    });

    it('survives a sort, a filter and new rows', async () => {
      await update(table, { selected: [1, 5], sortBy: 'name' });
      expect(selectedNames(table)).to.eql(['Bench', 'Lamp']);
      await update(table, { filter: 'rug' });
      await update(table, { filter: '', rows: [] });
      expect([table.selected, table.selectedRows]).to.eql([[1, 5], []]);
      await update(table, { rows: structuredClone(products) });
      expect(selectedNames(table)).to.eql(['Bench', 'Lamp']);
    });

    it('goes by a key function, or by the row itself where it has no key', async () => {
      await update(table, { rowKey: ({ name }) => name.toLowerCase() });
      await click(box(table, 1));
      expect(table.selected).to.eql(['lamp']);
      await update(table, { rowKey: 'sku', selected: null });
      await click(box(table, 2));
      expect(table.selected).to.eql([products[1]]);
    });

    it('takes a range in the order shown, which Shift and a click can shorten', async () => {
      await update(table, { sortBy: 'name' });
      table.addEventListener('x-change', ({ detail }) => (table.selected = [...detail.selected]));
      await click(box(table, 2));
      await clickWith('Shift', cell(table, 'Rug'));
      expect(selectedNames(table)).to.eql(['Café table', 'Desk', 'Lamp', 'Rug']);
      expect(getSelection().toString()).to.equal('');
      await clickWith('Shift', box(table, 1));
      expect(selectedNames(table)).to.eql(['Bench', 'Café table']);
    });

    it('clears a range that starts by clearing a row', async () => {
      await click(box(table, 0));
      await click(box(table, 2));
      await clickWith('Shift', box(table, 4));
      expect(table.selected).to.eql([1, 5]);
    });

    it('starts a new range when the filter has hidden the old one', async () => {
      await click(box(table, 1));
      await update(table, { filter: 'os' });
      await clickWith('Shift', cell(table, 'Rug'));
      expect(table.selected).to.eql([1, 4]);
    });

    it('extends with Shift and the arrow keys', async () => {
      await press('Tab', 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown');
      expect(table.selected).to.eql([2, 3, 4]);
      await press('Shift+ArrowUp');
      expect(table.selected).to.eql([2, 3]);
      await press('Shift+PageUp', 'Shift+ArrowUp');
      expect(table.selected).to.eql([1, 2]);
      await press('PageDown', 'Shift+ArrowUp');
      expect(table.selected).to.eql([1, 2, 4, 5]);
    });

    it('selects with Shift and an arrow key after a row was cleared', async () => {
      await press('Tab', 'ArrowDown', 'Space', 'Space', 'Shift+ArrowDown');
      expect(table.selected).to.eql([1, 2]);
    });
  });
});
