import { For, batch, createSelector, createSignal } from 'solid-js';
import { render } from 'solid-js/web';
import { listEdits } from './list-edits.js';

function toRow(item) {
  const [label, setLabel] = createSignal(item.label);
  return { id: item.id, label, setLabel };
}

function Table(props) {
  const isSelected = createSelector(() => props.selectedId);
  return (
    <table>
      <tbody>
        <For each={props.rows}>
          {({ id, label }) => (
            <tr class={isSelected(id) ? 'on' : ''}>
              <td textContent={id} />
              <td>
                <a textContent={label()} />
              </td>
              <td>
                <a>
                  <span class="remove" />
                </a>
              </td>
              <td />
            </tr>
          )}
        </For>
      </tbody>
    </table>
  );
}

export function createTable(container) {
  const root = container.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
  const [rows, setRows] = createSignal([]);
  const [selectedId, setSelectedId] = createSignal();

  return {
    ...listEdits(setRows),
    replace: (items) => setRows(items.map(toRow)),
    append: (items) => setRows(rows().concat(items.map(toRow))),
    markEvery: (stride) =>
      batch(() => {
        const all = rows();
        for (let index = 0; index < all.length; index += stride) {
          all[index].setLabel((label) => `${label}!`);
        }
      }),
    select: (index) => setSelectedId(rows()[index].id),
    dispose: render(() => <Table rows={rows()} selectedId={selectedId()} />, root),
  };
}
