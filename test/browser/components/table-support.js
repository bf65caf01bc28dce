import { nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'tagwright/components/table';
import { until } from '../support/time.js';
import { announcements, click, focusedElement, mount, part, parts, settle } from './support.js';

export const products = Object.freeze(
  [
    { id: 1, name: 'Lamp', city: 'Zürich', price: 1200.5 },
    { id: 2, name: 'Café table', city: 'Oslo', price: 80 },
    { id: 3, name: 'Desk', city: 'Zürich', price: null },
    { id: 4, name: 'Rug', city: 'Osaka', price: 9 },
    { id: 5, name: 'Bench', city: 'Oslo', price: 80 },
  ].map(Object.freeze),
);

export const columns = [
  { key: 'name', label: 'Name' },
  { key: 'city', label: 'City' },
  { key: 'price', label: 'Price', type: 'number' },
];

export const manyRows = (length) =>
  Array.from({ length }, (_, id) => ({ id, name: `Item ${id}`, city: 'Oslo', price: id % 100 }));

/** A table of products between two buttons, the first of which has focus. */
export async function mountTable(properties = {}, attributes = '') {
  const page = await mount(`<div ${attributes}>
    <button>Before</button><x-table label="Products"></x-table><button>After</button>
  </div>`);
  page.firstElementChild.focus();
  return update(page.querySelector('x-table'), { rows: products, columns, ...properties });
}

export async function update(table, properties) {
  Object.assign(table, properties);
  await settle();
  return table;
}

export const cellsOf = (table, id) =>
  parts(table, `column-${id}`).filter((cell) => cell.part.contains('cell'));
export const textsOf = (table, id = 'name') =>
  cellsOf(table, id).map((cell) => cell.textContent.trim());
export const cell = (table, text) =>
  parts(table, 'cell').find((each) => each.textContent.trim() === text);
export const heading = (table, id) => part(table, `column-${id}`);
export const focusedText = () => focusedElement().ariaLabel ?? focusedElement().innerText.trim();

export async function clickWith(key, target) {
  await sendKeys({ down: key });
  await click(target);
  await sendKeys({ up: key });
}

export async function drawn() {
  for (let frame = 0; frame < 3; frame++) await nextFrame();
}

export async function scrollTo(table, top) {
  part(table, 'scroller').scrollTop = top;
  await drawn();
}

/** Whether all of an element is inside the table and clear of its header. */
export function isOnView(table, element) {
  const view = table.getBoundingClientRect();
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const header = part(table, 'header').getBoundingClientRect();
  return (
    top >= header.bottom - 1 && bottom <= view.bottom && left >= view.left && right <= view.right
  );
}

export const hears = (text) => until(async () => (await announcements()).includes(text));

/** A table of one column, which holds these values. */
export const mountValues = (values, column, properties, attributes) =>
  mountTable(
    {
      rows: values.map((name) => ({ name })),
      columns: [{ key: 'name', label: 'Name', ...column }],
      ...properties,
    },
    attributes,
  );
