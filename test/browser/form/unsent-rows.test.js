import { aTimeout, expect, fixture } from '@open-wc/testing';
import { defineForm } from 'tagwright/form';
import { mountForm, sent } from './support.js';

const list = (row) =>
  `<x-field-array name="rows" initial-rows="3"><template>${row}</template></x-field-array>`;
const parsed = async (row, form) =>
  (await defineForm({ rows: [row] }).parse(new FormData(form))).values.rows;

describe('rows that send nothing', () => {
  for (const tag of ['x-form', 'form']) {
    for (const [row, blank, ticked] of [
      ['<x-checkbox name="done">Done</x-checkbox>', { done: false }, { done: true }],
      ['<x-checkbox name=".">Done</x-checkbox>', false, true],
      ['<input type="checkbox" name="done" value="sure">', { done: false }, { done: true }],
      ['<input type="radio" name="size" value="s">', { size: '' }, { size: 's' }],
    ]) {
      it(`keep their place in <${tag}>, as ${row}`, async () => {
        const host = await fixture(`<${tag}>${list(row)}</${tag}>`);
        await aTimeout(0);
        host.querySelectorAll('x-checkbox, input')[1].click();
        expect(await parsed(blank, host.form ?? host)).to.eql([blank, ticked, blank]);
      });
    }
  }

  it('keep their place as empty multiple selects', async () => {
    const { host } = await mountForm(list('<select name="tags" multiple><option>a</select>'));
    expect(await parsed({ tags: [''] }, host.form)).to.eql(Array(3).fill({ tags: [] }));
  });

  it("reach the server as the model has them, in the page's own markup", async () => {
    const { host } = await mountForm(
      '<input type="checkbox" name="rows[3]" checked><input type="checkbox" name="rows[7]">',
    );
    expect(sent(host)).to.equal('rows[3]=on');
    host.definition = defineForm({ rows: [false, false] });
    await aTimeout(0);
    expect(host.values.rows).to.eql([true, false]);
    expect(await parsed(false, host.form)).to.eql([true, false]);
  });

  it('add no entry to a row that always sends one', async () => {
    const { host } = await mountForm(list('<input name="a"><input type="checkbox" name="b">'));
    expect(sent(host)).to.equal('rows.0.a=&rows.1.a=&rows.2.a=');
  });
});
