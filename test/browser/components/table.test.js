import { expect } from '@open-wc/testing';
import { html, signal, state } from 'tagwright';
import { XTable } from 'tagwright/components/table';
import { setMessages } from 'tagwright/form';
import { reportedBy } from './overlay-support.js';
import { click, hover, mount, namesOf, part, press, record, settle, withRole } from './support.js';
import {
  cell,
  cellsOf,
  columns,
  hears,
  mountTable,
  mountValues,
  products,
  textsOf,
  update,
} from './table-support.js';

describe('x-table', () => {
  it('is a named grid with column and row headers', async () => {
    const table = await mountTable();
    expect(await namesOf('grid')).to.eql(['Products']);
    expect(await namesOf('columnheader')).to.eql(['Name', 'City', 'Price']);
    expect(await namesOf('rowheader')).to.eql(products.map(({ name }) => name));
    expect(await withRole('gridcell')).to.have.length(10);
    expect(table.getAttributeNames()).to.eql(['label']);
  });

  it('works from attributes alone', async () => {
    const table = await mount(`<x-table selection="multiple" row-key="name" selected='["Rug"]'
      sort-by="price" sort-direction="descending" filter="os"
      columns='${JSON.stringify(columns)}' rows='${JSON.stringify(products)}'></x-table>`);
    expect(textsOf(table)).to.eql(['Café table', 'Bench', 'Rug']);
    expect(table.selectedRows).to.eql([products[3]]);
  });

  it('follows a signal of rows', async () => {
    const rows = signal(undefined);
    const table = await mountTable({ rows });
    expect(textsOf(table)).to.eql([]);
    rows.value = products.slice(0, 2);
    await settle();
    expect(textsOf(table)).to.eql(['Lamp', 'Café table']);
  });

  it('follows edits to reactive rows, in its order too', async () => {
    const { rows } = state({ rows: [{ name: 'A' }, { name: 'B' }] });
    const table = await mountTable({ rows, sortBy: 'name' });
    rows[0].name = 'C';
    rows.push({ name: 'D' });
    await settle();
    expect(textsOf(table)).to.eql(['B', 'C', 'D']);
  });

  it('shows a row that was edited in place once it is given a new array', async () => {
    const rows = [{ id: 1, name: 'Old' }];
    const table = await mountTable({ rows });
    rows[0].name = 'New';
    expect(textsOf(await update(table, { rows: [...rows] }))).to.eql(['New']);
  });

  it('gives a tooltip to text that is cut short, and to no other', async () => {
    const long = 'An adjustable standing desk';
    const table = await mountValues([long, 'Rug'], { width: '6em' });
    for (const each of cellsOf(table, 'name')) await hover(each);
    expect(cellsOf(table, 'name').map(({ title }) => title)).to.eql([long, '']);
  });

  it('loses no row to a repeated key', async () => {
    const table = await mountTable({ rowKey: 'city' });
    expect(textsOf(table)).to.have.length(5);
  });

  describe('columns', () => {
    it('format and align numbers in the nearest language', async () => {
      const format = { style: 'currency', currency: 'EUR' };
      const table = await mountValues([1234.5, '2', 0, NaN, 'n/a'], { type: 'number', format });
      expect(textsOf(table)).to.eql(['€1,234.50', '€2.00', '€0.00', '', 'n/a']);
      expect(getComputedStyle(cellsOf(table, 'name')[0]).textAlign).to.equal('end');
      table.parentElement.lang = 'de';
      await settle();
      expect(textsOf(table)[0]).to.equal('1.234,50\u00a0€');
    });

    it('never shift an ISO day, and do shift a moment', async () => {
      const moment = '2025-03-01T02:00:00Z';
      const table = await mountValues(['2025-03-01', moment, new Date(moment), '2025-02-31'], {
        type: 'date',
        format: { timeZone: 'Pacific/Honolulu' },
      });
      expect(textsOf(table)).to.eql(['Mar 1, 2025', 'Feb 28, 2025', 'Feb 28, 2025', '2025-02-31']);
    });

    it('word booleans from the catalogue', async () => {
      const table = await mountValues([true, false, null], { type: 'boolean' }, {}, 'lang="sv"');
      setMessages('sv', { yes: 'Ja', no: 'Nej' });
      await settle();
      expect(textsOf(table)).to.eql(['Ja', 'Nej', '']);
    });

    it('can be computed', async () => {
      const length = { id: 'length', type: 'number', value: ({ name }) => name.length };
      const table = await mountTable({ columns: [length], sortBy: 'length' });
      expect(textsOf(table, 'length')).to.eql(['3', '4', '4', '5', '10']);
    });

    it('draw a template, a node or text, and never markup from a string', async () => {
      const contents = {
        template: (text) => html`<b>${text}</b>`,
        node: () => document.createElement('hr'),
        '<i>text</i>': (text) => text,
      };
      const table = await mountValues(Object.keys(contents), {
        cell: (name) => contents[name](name),
      });
      const tags = cellsOf(table, 'name').map((each) => each.querySelector('b, hr, i')?.localName);
      expect(tags).to.eql(['b', 'hr', undefined]);
      expect(await namesOf('rowheader')).to.eql(['template', '', '<i>text</i>']);
    });

    it('redraw a cell when a signal that it read changes', async () => {
      const unit = signal('kg');
      const table = await mountValues([1500], {
        type: 'number',
        cell: (_value, _row, text) => `${text} ${unit.value}`,
      });
      unit.value = 'lb';
      expect(textsOf(table)).to.eql(['1,500 lb']);
    });

    it('are styled through parts, and leave a template its own drawing', async () => {
      const table = await mountValues(['A'], {
        cell: () => html`<svg part="chart" width="90" height="20" fill="red"></svg>`,
      });
      table.before(
        Object.assign(document.createElement('style'), {
          textContent: '::part(cell column-name) { order: 2 } ::part(chart) { order: 3 }',
        }),
      );
      const { order, width, fill } = getComputedStyle(part(table, 'chart'));
      expect([order, width, fill]).to.eql(['3', '90px', 'rgb(255, 0, 0)']);
      expect(getComputedStyle(part(table, 'cell')).order).to.equal('2');
    });
  });

  it('shows that it is loading, and then its rows or what stands in for them', async () => {
    const table = await mountTable({ rows: [], loading: true });
    const message = Object.assign(document.createElement('p'), { slot: 'empty' });
    table.append(message);
    expect(part(table, 'empty').textContent.trim()).to.equal('Loading');
    await hears('Loading');
    await update(table, { loading: false });
    expect(message.checkVisibility()).to.equal(true);
    await update(table, { rows: products, loading: true });
    expect(table.shadowRoot.querySelector('[role=grid]').ariaBusy).to.equal('true');
    expect([textsOf(table).length, message.checkVisibility()]).to.eql([5, false]);
    await update(table, { loading: false });
    await hears('5 rows');
  });

  it('activates a row on a click or Enter, but not from a control in it', async () => {
    const edit = { id: 'edit', cell: () => html`<button part="edit">Edit</button>` };
    const table = await mountTable({ columns: [...columns, edit], sortBy: 'name' });
    const events = record(table, 'x-activate');
    await click(cell(table, 'Desk'));
    await press('ArrowDown', 'Enter');
    await click(part(table, 'edit'));
    await press('Enter');
    expect(events.map(({ detail }) => detail.row.name)).to.eql(['Desk', 'Lamp']);
  });

  for (const [properties, problem] of [
    [{ rows: 'Lamp' }, 'rows must be an array'],
    [{ rows: [{}, null] }, 'rows[1] is not an object'],
    [{ columns: {} }, 'columns must be an array'],
    [{ columns: [{ label: 'Name' }] }, 'columns[0]: needs a key'],
    [{ columns: [{ key: 'a' }, { key: 'a' }] }, 'columns[1]: needs an id'],
    [{ columns: [{ key: 'a', type: 'money' }] }, 'has the type "money"'],
    [{ columns: [{ key: 'a', width: 'auto' }] }, 'has the width "auto"'],
    [{ columns: [{ key: 'a', cell: '<b>' }] }, 'has a cell that is not a function'],
    [{ columns: [{ key: 'a', type: 'number', format: { style: 'currency' } }] }, 'columns[0]'],
    [{ selected: 1 }, 'an array of row keys'],
  ]) {
    it(`reports: ${problem}`, () => {
      const show = () => Object.assign(new XTable(), properties).performUpdate();
      expect(show).to.throw(problem);
      expect(show).to.throw('<x-table>');
    });
  }

  it('reports a keyword that it does not have', async () => {
    const errors = await reportedBy(() => mountTable({ selection: 'many', sortDirection: 'desc' }));
    expect(errors[0]).to.contain('<x-table> has no selection "many"');
    expect(errors[1]).to.contain('<x-table> has no sortDirection "desc"');
  });
});
