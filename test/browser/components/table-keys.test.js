import { expect } from '@open-wc/testing';
import { html } from 'tagwright';
import 'tagwright/components/button';
import { isFirefox } from '../support/browser.js';
import { click, focusedElement, part, parts, press, record, type } from './support.js';
import {
  cell,
  columns,
  drawn,
  focusedText,
  isOnView,
  manyRows,
  mountTable,
  products,
  scrollTo,
  textsOf,
  update,
} from './table-support.js';

/** Presses each key, and checks what then has focus. */
async function walk(...steps) {
  for (const [key, text] of steps) {
    await press(key);
    expect(focusedText(), key).to.equal(text);
  }
}

describe('x-table keys', () => {
  it('has one tab stop, which is the cell that last had focus', async () => {
    await mountTable();
    await walk(
      ['Tab', 'Name'],
      ['ArrowDown', 'Lamp'],
      ['Tab', 'After'],
      ['Shift+Tab', 'Lamp'],
      ['Shift+Tab', 'Before'],
    );
  });

  it('moves by arrows and stops at the edges', async () => {
    await mountTable();
    await walk(['Tab', 'Name'], ['ArrowLeft', 'Name'], ['ArrowUp', 'Name'], ['ArrowRight', 'City']);
    await walk(['ArrowDown', 'Zürich'], ['ArrowLeft', 'Lamp'], ['ArrowUp', 'Name']);
  });

  it('moves to the ends of a row and of the grid', async () => {
    await mountTable();
    await walk(['Tab', 'Name'], ['Control+End', '80'], ['ArrowDown', '80'], ['ArrowRight', '80']);
    await walk(['Home', 'Bench'], ['End', '80'], ['Control+Home', 'Name']);
  });

  it('mirrors the arrows from right to left, and scrolls sideways at 320px', async () => {
    const table = await mountTable({}, 'dir="rtl" style="display: grid; width: 320px"');
    await walk(
      ['Tab', 'Name'],
      ['ArrowLeft', 'City'],
      ['ArrowRight', 'Name'],
      ['ArrowDown', 'Lamp'],
    );
    expect(table.offsetWidth).to.equal(320);
    expect(isOnView(table, cell(table, '1,200.5'))).to.equal(false);
    await walk(['End', '1,200.5']);
    expect(isOnView(table, focusedElement())).to.equal(true);
  });

  it('moves a page at a time', async () => {
    const table = await mountTable({ rows: manyRows(100) });
    await walk(
      ['Tab', 'Name'],
      ['ArrowDown', 'Item 0'],
      ['PageDown', 'Item 10'],
      ['PageDown', 'Item 20'],
    );
    expect(isOnView(table, focusedElement())).to.equal(true);
    await walk(['ArrowUp', 'Item 19'], ['PageUp', 'Item 9']);
    expect(isOnView(table, focusedElement())).to.equal(true);
    await walk(['PageUp', 'Item 0']);
  });

  it('keeps focus with its row through a sort, and near it when the row goes', async () => {
    const table = await mountTable();
    await click(cell(table, 'Rug'));
    await update(table, { sortBy: 'name' });
    expect(focusedText()).to.equal('Rug');
    await update(table, { rows: products.filter(({ name }) => name !== 'Rug') });
    expect(focusedText()).to.equal('Lamp');
    await update(table, { rows: [] });
    expect(focusedText()).to.equal('Name');
  });

  it('takes focus from focus(), and not from a change of rows', async () => {
    const table = await mountTable();
    await update(table, { rows: products.slice(1) });
    expect(focusedText()).to.equal('Before');
    table.focus();
    expect(focusedText()).to.equal('Name');
  });

  describe('with controls in cells', () => {
    const mountWith = (draw) => mountTable({ columns: [columns[0], { id: 'more', cell: draw }] });
    const controls = (_, { id }) =>
      html`<a href="#view" class="stop">View ${id}</a> <button>Delete ${id}</button>`;

    it('adds no tab stops', async () => {
      await mountWith((_, row) => html`${controls(_, row)}<x-button>Edit</x-button>`);
      await walk(['Tab', 'Name'], ['Tab', 'After'], ['Shift+Tab', 'Name']);
      await press('ArrowDown');
      await walk(['ArrowDown', 'Café table'], ['Shift+Tab', 'Before'], ['Tab', 'Café table']);
    });

    it('goes in on Enter or F2, along on Tab, and out on Escape or F2', async () => {
      await mountWith(controls);
      const whole = 'View 2 Delete 2';
      await press('Tab', 'End', 'ArrowDown', 'ArrowDown');
      await walk(
        ['Enter', 'View 2'],
        ['Tab', 'Delete 2'],
        ['Shift+Tab', 'View 2'],
        ['Escape', whole],
      );
      await walk(['F2', 'View 2'], ['F2', whole], ['Enter', 'View 2'], ['Shift+Tab', whole]);
      await walk(['Enter', 'View 2'], ['Tab', 'Delete 2']);
      // Chromium stops at the cell on the way out, and Firefox does not.
      if (!isFirefox) await walk(['Tab', whole]);
      await walk(['Tab', 'After']);
    });

    it('reaches a custom element, and passes over what is disabled', async () => {
      const table = await mountWith(
        () => html`<button disabled>No</button><x-button part="edit">Edit</x-button>`,
      );
      const clicks = record(part(table, 'edit'), 'click');
      await press('Tab', 'End', 'ArrowDown', 'Enter');
      expect(clicks).to.have.length(0);
      await press('Enter');
      expect(clicks).to.have.length(1);
    });

    it('leaves an input its keys, and its node through other changes', async () => {
      const table = await mountWith(() => document.createElement('input'));
      await update(table, { selection: 'multiple' });
      await press('Tab', 'End', 'ArrowDown', 'Enter');
      await type('a b');
      await update(table, { loading: true, sortBy: 'name' });
      await press('Home', 'Delete');
      expect([focusedElement().value, table.selected]).to.eql([' b', []]);
    });

    it('closes with Escape only the innermost thing', async () => {
      const open = ({ target }) => target.nextElementSibling.showModal();
      const table = await mountWith(
        () =>
          html`<button @click=${open}>Open</button>
            <dialog part="inner"><button>OK</button></dialog>`,
      );
      const outer = document.createElement('dialog');
      table.before(outer);
      outer.append(table);
      outer.showModal();
      table.focus();
      await press('End', 'ArrowDown', 'Enter', 'Enter');
      expect(part(table, 'inner').open).to.equal(true);
      await walk(['Escape', 'Open']);
      await press('Escape');
      expect(focusedElement().role).to.equal('gridcell');
      expect(outer.open).to.equal(true);
      await press('Escape');
      expect(outer.open).to.equal(false);
    });
  });
});

describe('x-table with 100,000 rows', () => {
  const rows = manyRows(100_000);
  const nodeCount = (table) => {
    const walker = document.createTreeWalker(table.shadowRoot);
    let count = 0;
    while (walker.nextNode()) count++;
    return count;
  };

  it('draws few of them, and reaches the last under a header that stays', async () => {
    const table = await mountTable({ rows });
    const widths = () =>
      parts(table, 'cell')
        .slice(0, 3)
        .map((each) => each.offsetWidth);
    const [nodes, firstWidths] = [nodeCount(table), widths()];
    await scrollTo(table, 1e8);
    expect(parts(table, 'row').length).to.be.below(30);
    expect(isOnView(table, cell(table, 'Item 99999'))).to.equal(true);
    expect(parts(table, 'row').at(-1).ariaRowIndex).to.equal('100001');
    expect(table.shadowRoot.querySelector('[role=grid]').ariaRowCount).to.equal('100001');
    expect(part(table, 'header').getBoundingClientRect().top).to.be.closeTo(
      table.getBoundingClientRect().top,
      1,
    );
    expect(widths()).to.eql(firstWidths);
    await scrollTo(table, 0);
    expect(nodeCount(table)).to.equal(nodes);
  });

  it('keeps the focused cell while it is scrolled out of view', async () => {
    const table = await mountTable({ rows });
    await press('Tab', 'ArrowDown', 'ArrowDown');
    const focused = focusedElement();
    await scrollTo(table, 2e6);
    expect(focusedElement() === focused).to.equal(true);
    expect(isOnView(table, focused)).to.equal(false);
    await walk(['ArrowDown', 'Item 2']);
    expect(isOnView(table, focusedElement())).to.equal(true);
  });

  it('brings the tab stop back on view when Tab returns to it', async () => {
    const table = await mountTable({ rows });
    await press('Tab', 'Control+End', 'Home', 'Tab');
    await scrollTo(table, 0);
    await walk(['Shift+Tab', 'Item 99999']);
    expect(isOnView(table, focusedElement())).to.equal(true);
  });

  it('returns to the top for a sort or a filter, and not for new rows or the same filter', async () => {
    const table = await mountTable({ rows, filter: ({ id }) => id > 0 });
    const scroller = part(table, 'scroller');
    await scrollTo(table, 5000);
    await update(table, { rows: [...rows], filter: ({ id }) => id > 0 });
    expect(scroller.scrollTop).to.equal(5000);
    for (const change of [{ sortBy: 'price' }, { filter: 'item 9' }]) {
      await scrollTo(table, 5000);
      await update(table, change);
      expect(scroller.scrollTop).to.equal(0);
    }
  });

  it('stays with the focused row through a sort', async () => {
    const table = await mountTable({ rows });
    await press('Tab', 'ArrowDown', 'ArrowDown');
    await update(table, { sortBy: 'price' });
    expect(focusedText()).to.equal('Item 1');
    expect(isOnView(table, focusedElement())).to.equal(true);
  });

  it('scrolls to a row by its key', async () => {
    const table = await mountTable({ rows });
    table.sortBy = 'price';
    expect([table.scrollToRow(54_321), table.scrollToRow(-1)]).to.eql([true, false]);
    await drawn();
    expect(isOnView(table, cell(table, 'Item 54321'))).to.equal(true);
  });

  it('fills its height when first shown from hiding', async () => {
    const table = await mountTable({ rows }, 'hidden style="--x-table-row-height: 24px"');
    table.style.maxHeight = '1000px';
    table.parentElement.hidden = false;
    await drawn();
    expect(isOnView(table, cell(table, 'Item 38'))).to.equal(true);
    await scrollTo(table, 1e8);
    expect(isOnView(table, cell(table, 'Item 99999'))).to.equal(true);
  });

  it('does not draw them all when the page takes its maximum height away', async () => {
    const table = await mountTable({ rows });
    table.style.maxHeight = 'none';
    await drawn();
    expect(textsOf(table).length).to.be.within(400, 520);
  });

  it('steps through rows that are together taller than a browser can lay out', async () => {
    const table = await mountTable({ rows }, 'style="--x-table-row-height: 400px"');
    await press('Tab', 'Control+End');
    for (const [key, text] of [
      ['Home', 'Item 99999'],
      ['ArrowUp', 'Item 99998'],
    ]) {
      await walk([key, text]);
      await drawn();
      expect(isOnView(table, focusedElement())).to.equal(true);
    }
    await scrollTo(table, 4e6);
    expect(textsOf(table)).to.include('Item 50000');
  });
});
