const template = document.createElement('template');
template.innerHTML =
  '<tr><td> </td><td><a> </a></td><td><a><span class="remove"></span></a></td><td></td></tr>';
const blankRow = document.importNode(template.content.firstChild, true);

function createRow({ id, label }) {
  const element = blankRow.cloneNode(true);
  const idCell = element.firstChild;
  const text = idCell.nextSibling.firstChild.firstChild;
  idCell.firstChild.data = id;
  text.data = label;
  return { element, text, label };
}

/** Knows what each edit is, and so compares nothing. */
export function createTable(container) {
  const root = container.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
  root.innerHTML = '<table><tbody></tbody></table>';
  const body = root.querySelector('tbody');
  let rows = [];
  let selected;

  function clear() {
    body.textContent = '';
    rows = [];
  }

  function append(items) {
    for (const item of items) {
      const row = createRow(item);
      rows.push(row);
      body.appendChild(row.element);
    }
  }

  return {
    clear,
    append,
    replace(items) {
      clear();
      append(items);
    },
    markEvery(stride) {
      for (let index = 0; index < rows.length; index += stride) {
        const row = rows[index];
        row.label += '!';
        row.text.data = row.label;
      }
    },
    select(index) {
      if (selected) selected.className = '';
      selected = rows[index].element;
      selected.className = 'on';
    },
    remove(index) {
      rows.splice(index, 1)[0].element.remove();
    },
    swap(a, b) {
      const afterB = rows[b].element.nextSibling;
      body.insertBefore(rows[b].element, rows[a].element);
      body.insertBefore(rows[a].element, afterB);
      [rows[a], rows[b]] = [rows[b], rows[a]];
    },
    rotate(count) {
      for (const row of rows.splice(0, count)) {
        rows.push(row);
        body.appendChild(row.element);
      }
    },
    move(moves) {
      for (const { from, to } of moves) {
        const [row] = rows.splice(from, 1);
        body.insertBefore(row.element, rows[to]?.element ?? null);
        rows.splice(to, 0, row);
      }
    },
  };
}
