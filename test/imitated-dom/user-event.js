import { within } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { getField } from 'tagwright/testing';
import { $, mount, record, same } from './support.js';

const newUser = () => userEvent.setup({ document });

export function describeUserEvent() {
  describe('user-event', () => {
    for (const formTag of ['form', 'x-form']) {
      for (const button of ['x-button', 'button']) {
        it(`submits <${formTag}> once for Enter and once for a click on <${button}>`, async () => {
          const form = await mount(`<${formTag}><x-input name="a" label="A" required></x-input>
            <input name="b" aria-label="B"><${button} type="submit">Go</${button}></${formTag}>`);
          const sent = record(form, 'submit', (event) => {
            event.preventDefault();
            return [...new window.FormData(event.target).values()].join();
          });
          const user = newUser();
          await user.type(getField('B'), '{Enter}');
          await user.type(getField('A'), '1{Enter}');
          await user.type(getField('B'), '2{Enter}');
          await user.click($(button));
          same(sent, ['1,', '1,2', '1,2']);
        });
      }
    }

    it('types, with one change on leaving, and after a script has set the value', async () => {
      const field = await mount('<x-input label="A"></x-input>');
      const inputs = record(document.body, 'input', ({ target }) => target.value);
      const [changes, blurs] = [record(field, 'change'), record(field, 'blur')];
      const user = newUser();
      await user.type(field, 'ab');
      field.value = 'x';
      await user.keyboard('y');
      await user.click(document.body);
      same([inputs, changes.length, blurs.length], [['a', 'ab', 'xy'], 1, 1]);
    });

    it('types into the fields that rewrite their text', async () => {
      await mount(`<x-input label="Mask" mask="99-99"></x-input><x-otp label="Code"></x-otp>
        <x-tag-input label="Tags"></x-tag-input><x-number label="Count"></x-number>`);
      const user = newUser();
      const typed = { Mask: '1234', Code: '123456', Tags: 'a,b{Enter}', Count: '12{ArrowUp}' };
      for (const [label, text] of Object.entries(typed)) await user.type(getField(label), text);
      same(
        Object.keys(typed).map((label) => getField(label).value),
        ['12-34', '123456', ['a', 'b'], '13'],
      );
    });

    it('ticks and chooses, by click and by key', async () => {
      const options = '<x-option>Fig</x-option><x-option>Kiwi</x-option>';
      await mount(`<x-checkbox>Agree</x-checkbox><x-select label="Food">${options}</x-select>
        <x-radio-group><x-radio value="1">One</x-radio><x-radio value="2">Two</x-radio></x-radio-group>
        <x-combobox label="Fruit">${options}</x-combobox>`);
      const user = newUser();
      await user.click($('x-checkbox'));
      await user.click($('x-radio'));
      await user.keyboard('{ArrowDown}');
      await user.click($('x-select'));
      await user.keyboard('{ArrowDown}{Enter}');
      await user.type($('x-combobox'), 'ki{Enter}');
      same(
        [
          $('x-checkbox').checked,
          ...['radio-group', 'select', 'combobox'].map((name) => $(`x-${name}`).value),
        ],
        [true, '2', 'Kiwi', 'Kiwi'],
      );
    });

    it('clicks an option that is found by its role, and sees only what is shown', async () => {
      await mount(`<x-select label="Food"><x-option>Fig</x-option><x-option>Kiwi</x-option></x-select>
        <x-steps><x-step><h2>One</h2></x-step><x-step><h2>Two</h2></x-step></x-steps>
        <x-dialog label="A"><h2>Three</h2></x-dialog>`);
      const { getAllByRole, getByRole, queryByRole } = within($('main'));
      const headings = () => getAllByRole('heading').map(({ textContent }) => textContent);
      const user = newUser();
      await user.click(getField('Food'));
      await user.click(getByRole('option', { name: 'Kiwi', selected: false }));
      same([getField('Food').value, queryByRole('option'), headings()], ['Kiwi', null, ['One']]);
      $('x-dialog').show();
      same(headings(), ['One', 'Three']);
    });

    it('uploads to the inner input, and closes a dialog with Escape', async () => {
      const dialog = await mount(
        '<x-dialog label="A" open><x-file label="CV"></x-file></x-dialog>',
      );
      const user = newUser();
      const input = getField('CV').shadowRoot.querySelector('input');
      await user.upload(input, new window.File(['a'], 'a.txt'));
      same(getField('CV').files[0].name, 'a.txt');
      await user.keyboard('{Escape}');
      same(dialog.open, false);
    });
  });
}
