import { expectSame } from '../../page/expect.js';
import { listEdits } from './list-edits.js';

const rowMarkup = ({ id, label }) =>
  `<td>${id}</td><td><a>${label}</a></td><td><a><span class="remove"></span></a></td><td></td>`;

const withoutComments = (markup) => markup.replace(/<!--.*?-->/g, '');

/** A table with no DOM. It takes the same edits as a contender's, and then judges that one's rows. */
export function createModel() {
  let rows = [];
  let selectedId;
  const elementsById = new Map();

  return {
    ...listEdits((change) => (rows = change(rows))),
    replace: (items) => (rows = items.map((item) => ({ ...item }))),
    append: (items) => (rows = rows.concat(items.map((item) => ({ ...item })))),
    select: (index) => (selectedId = rows[index].id),
    markEvery(stride) {
      for (let index = 0; index < rows.length; index += stride) rows[index].label += '!';
    },

    /** Notes each row's element, which it must keep from now on. */
    remember(elements) {
      rows.forEach(({ id }, index) => elementsById.set(id, elements[index]));
    },

    check(elements) {
      expectSame('The number of rows', elements.length, rows.length);
      rows.forEach((row, index) => {
        const element = elements[index];
        const isKept = element === (elementsById.get(row.id) ?? element);
        expectSame(`Row ${index}`, withoutComments(element.innerHTML), rowMarkup(row));
        expectSame(`Row ${index}'s class`, element.className, row.id === selectedId ? 'on' : '');
        expectSame(`Whether row ${index} kept its element`, isKept, true);
      });
    },
  };
}
