import { LitElement, html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { listEdits } from './list-edits.js';

class LitTable extends LitElement {
  static properties = { rows: { state: true }, selectedId: { state: true } };

  constructor() {
    super();
    this.rows = [];
  }

  // Formatting would put white space between the cells, which the other contenders do not have.
  // prettier-ignore
  renderRow = ({ id, label }) =>
    html`<tr class=${id === this.selectedId ? 'on' : ''}><td>${id}</td><td><a>${label}</a></td><td><a><span class="remove"></span></a></td><td></td></tr>`;

  // prettier-ignore
  render() {
    return html`<table><tbody>${repeat(this.rows, (row) => row.id, this.renderRow)}</tbody></table>`;
  }
}
customElements.define('lit-table', LitTable);

export async function createTable(container) {
  const table = container.appendChild(new LitTable());
  await table.updateComplete;

  function update(change) {
    table.rows = change(table.rows);
    return table.updateComplete;
  }

  return {
    ...listEdits(update),
    replace: (items) => update(() => items),
    append: (items) => update((rows) => rows.concat(items)),
    markEvery(stride) {
      const { rows } = table;
      for (let index = 0; index < rows.length; index += stride) rows[index].label += '!';
      table.requestUpdate();
    },
    select(index) {
      table.selectedId = table.rows[index].id;
    },
  };
}
