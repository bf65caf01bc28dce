import { XElement, batch, each, html, signal } from 'tagwright';
import { listEdits } from './list-edits.js';

const toRow = ({ id, label }) => ({ id, label: signal(label), className: signal('') });

// Formatting would put white space between the cells, which the other contenders do not have.
// prettier-ignore
const renderRow = ({ id, label, className }) =>
  html`<tr class=${className}><td>${id}</td><td><a>${label}</a></td><td><a><span class="remove"></span></a></td><td></td></tr>`;

class TagwrightTable extends XElement {
  rows = signal([]);

  // prettier-ignore
  render() {
    return html`<table><tbody>${each(this.rows, (row) => row.id, renderRow)}</tbody></table>`;
  }
}
TagwrightTable.define('tagwright-table');

export async function createTable(container) {
  const { rows, updateComplete } = container.appendChild(new TagwrightTable());
  await updateComplete;
  let selected;

  function update(change) {
    rows.value = change(rows.value);
  }

  return {
    ...listEdits(update),
    replace: (items) => update(() => items.map(toRow)),
    append: (items) => update((old) => old.concat(items.map(toRow))),
    markEvery: (stride) =>
      batch(() => {
        const all = rows.value;
        for (let index = 0; index < all.length; index += stride) all[index].label.value += '!';
      }),
    select(index) {
      if (selected) selected.className.value = '';
      selected = rows.value[index];
      selected.className.value = 'on';
    },
  };
}
