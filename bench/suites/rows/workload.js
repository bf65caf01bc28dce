import { expectSame } from '../../page/expect.js';
import { microtasksDone } from '../../page/microtasks.js';

const COLUMNS = ['sku', 'name', 'qty', 'price'];
const ROWS = 25;
const STEPS = 5;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

/** `addRow` gets the form and the new row's index. */
async function trial(container, markup, rows, addRow) {
  container.innerHTML = `<x-form>${markup}</x-form>`;
  const form = container.firstChild;
  // With its native form supplied, as it is once the form has been used.
  void form.form;
  await microtasksDone();
  const { model } = form;
  let count = rows;
  return {
    steps: STEPS,
    step: () => addRow(form, count++),
    check() {
      const error = model.errors[`items.${rows + STEPS - 1}.price`];
      expectSame("The last row's error", error, 'Fill in this field.');
    },
  };
}

export const operations = {
  'x-field-array'({ contender, container, scale }) {
    const rows = ROWS * scale;
    const list = `<x-field-array name="items" initial-rows="${rows}">
      <template>${COLUMNS.map(contender.field).join('')}</template>
    </x-field-array>`;
    return trial(container, list, rows, ({ model }) => model.array('items').append(undefined));
  },

  "the page's own markup"({ contender, container, scale }) {
    const rows = ROWS * scale;
    const row = (index) =>
      `<div>${COLUMNS.map((key) => contender.field(`items[${index}][${key}]`)).join('')}</div>`;
    return trial(container, `<div>${times(rows, row)}</div>`, rows, (form, index) =>
      form.firstChild.insertAdjacentHTML('beforeend', row(index)),
    );
  },
};
