import { expect } from '@open-wc/testing';
import { signal } from 'tagwright';
import { announcements, click, namesOf, part, parts, press, record } from './support.js';
import {
  columns,
  heading,
  hears,
  mountTable,
  mountValues,
  products,
  textsOf,
  update,
} from './table-support.js';

describe('x-table', () => {
  describe('sorting', () => {
    it('goes up, down and back on presses of a heading, and says so', async () => {
      const table = await mountTable();
      const events = record(table, 'x-sort');
      for (const [sort, names, speech] of [
        ['ascending', 'Rug,Café table,Bench,Lamp,Desk', 'Sorted by Price, ascending'],
        ['descending', 'Lamp,Café table,Bench,Rug,Desk', 'Sorted by Price, descending'],
        [null, 'Lamp,Café table,Desk,Rug,Bench', 'Not sorted'],
      ]) {
        await click(heading(table, 'price'));
        expect(textsOf(table).join()).to.equal(names);
        expect(parts(table, 'header-cell').map((each) => each.ariaSort)).to.eql([null, null, sort]);
        expect(await announcements()).to.eql([speech]);
      }
      expect(events.map(({ detail }) => detail.sortBy)).to.eql(['price', 'price', '']);
    });

    it('answers Enter and Space, and fires nothing for a script', async () => {
      const table = await mountTable();
      const events = record(table, 'x-sort');
      await press('Tab', 'Enter');
      expect(textsOf(table)[0]).to.equal('Bench');
      await press('Space');
      expect(textsOf(table)[0]).to.equal('Rug');
      await update(table, { sortBy: 'city' });
      expect(events).to.have.length(2);
    });

    it('leaves out a column that is not sortable', async () => {
      const table = await mountValues(['B', 'A'], { sortable: false });
      await click(heading(table, 'name'));
      expect(textsOf(table)).to.eql(['B', 'A']);
      expect(await namesOf('button')).to.eql(['Before', 'After']);
    });

    it('orders text as its language does, with numbers by size and blanks last', async () => {
      const names = ['', 'Zoo', 'item 10', null, 'Öl', 'Item 9'];
      const table = await mountValues(names, {}, { sortBy: 'name' });
      expect(textsOf(table)).to.eql(['Item 9', 'item 10', 'Öl', 'Zoo', '', '']);
      await update(table, { lang: 'sv', sortDirection: 'descending' });
      expect(textsOf(table)).to.eql(['Öl', 'Zoo', 'item 10', 'Item 9', '', '']);
    });

    for (const [type, sorted] of Object.entries({
      number: [-Infinity, -10, '-2', 0, 0.25, 0.3, 5n, 'n/a'],
      date: ['1969-12-31', 0, new Date(2025, 1), '2025-04-01', 'soon'],
      boolean: [false, true, null],
    })) {
      it(`orders by ${type}`, async () => {
        const table = await mountValues(sorted.toReversed(), { type }, { sortBy: 'name' });
        expect(table.shownRows.map(({ name }) => name)).to.eql(sorted);
      });
    }
  });

  describe('filtering', () => {
    it('wants every word of what is shown, whatever its case and accents', async () => {
      const table = await mountTable();
      for (const [filter, names] of [
        ['ZURICH', ['Lamp', 'Desk']],
        [' oslo  cafe ', ['Café table']],
        ['désk', ['Desk']],
        ['1,200', ['Lamp']],
        ['null', []],
        ['lampzur', []],
        [' ', products.map(({ name }) => name)],
      ])
        expect(textsOf(await update(table, { filter })), filter).to.eql(names);
    });

    it('reads the text of a format function, and not a column that opts out', async () => {
      const table = await mountTable({
        filter: 'cheap',
        columns: [
          columns[0],
          { ...columns[1], filterable: false },
          { ...columns[2], format: (price) => (price < 10 ? 'Cheap' : 'Dear') },
        ],
      });
      expect(textsOf(table)).to.eql(['Rug']);
      expect(textsOf(await update(table, { filter: 'oslo' }))).to.eql([]);
    });

    it('takes a function, and follows the signals it reads', async () => {
      const least = signal(50);
      const table = await mountTable({ filter: ({ price }) => price > least.value });
      await hears('3 rows');
      least.value = 100;
      await hears('1 row');
      expect(textsOf(table)).to.eql(['Lamp']);
    });

    it('announces the count', async () => {
      const table = await mountTable({ filter: 'oslo' });
      await hears('2 rows');
      await update(table, { filter: 'paris' });
      await hears('No rows match');
      expect(part(table, 'empty').textContent.trim()).to.equal('No rows match');
      await update(table, { filter: '' });
      await hears('5 rows');
    });

    it('reads each value once, however the filter and the direction change', async () => {
      const rows = Array.from({ length: 500 }, (_, id) => ({ id }));
      let reads = 0;
      const value = ({ id }) => (id === 250 && reads++, `row ${id}`);
      const table = await mountTable({ rows, columns: [{ id: 'text', value }], sortBy: 'text' });
      for (const filter of ['r', 'ro', '', 'row']) await update(table, { filter });
      await update(table, { sortDirection: 'descending' });
      expect(reads).to.equal(2);
    });
  });

  it('leaves sorting and filtering to the app when it is manual', async () => {
    const table = await mountTable({ manual: true, filter: 'oslo' });
    const events = record(table, 'x-sort');
    await click(heading(table, 'name'));
    expect(events[0].detail).to.eql({ sortBy: 'name', sortDirection: 'ascending' });
    expect(heading(table, 'name').ariaSort).to.equal('ascending');
    expect(table.shownRows).to.eql(products);
    await update(table, { rows: products.slice(1) });
    await hears('4 rows');
  });
});
