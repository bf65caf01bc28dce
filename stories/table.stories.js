import { html } from 'lit';
import 'tagwright/components/badge';
import 'tagwright/components/input';
import 'tagwright/components/table';
import { attributes } from './support/attributes.js';

export default {
  title: 'Tags/x-table',
  component: 'x-table',
  parameters: { stage: { isWide: true } },
};

const products = ['Oak desk', 'Task chair', 'Floor lamp', 'Bookcase', 'Wool rug', 'Café table'];
const cities = ['Zürich', 'São Paulo', 'Nairobi', 'Osaka', 'Montréal', 'Oslo', 'Kraków'];

const makeOrders = (length) =>
  Array.from({ length }, (_, index) => ({
    id: `A-${1001 + index}`,
    product: products[(index * 5) % products.length],
    city: cities[(index * 3) % cities.length],
    placed: new Date(Date.UTC(2025, 0, 1 + ((index * 37) % 365))).toISOString().slice(0, 10),
    total: 49 + ((index * 79_193) % 240_000) / 100,
    isPaid: index % 4 !== 2,
  }));

const columns = [
  { key: 'id', label: 'Order', width: '7.5em' },
  { key: 'product', label: 'Product' },
  { key: 'city', label: 'Ship to' },
  { key: 'placed', label: 'Placed', type: 'date', width: '9em' },
  { key: 'isPaid', label: 'Paid', type: 'boolean', width: '6em' },
  { key: 'total', label: 'Total', type: 'number', format: { style: 'currency', currency: 'EUR' } },
];

/** Press a heading to sort. Shift selects a range. */
export const Orders = {
  args: { label: 'Orders', selection: 'multiple', 'sort-by': 'placed' },
  render: (args) => html`
    <x-table
      ${attributes(args)}
      .columns=${columns}
      .rows=${makeOrders(7)}
      .selected=${['A-1002', 'A-1003']}
    ></x-table>
  `,
};

/** Enter moves into a cell that has a link or a button, and Escape moves back out. */
export const CellTemplates = {
  args: { label: 'Services', selection: 'single', 'row-key': 'name' },
  render: (args) => html`
    <x-table
      ${attributes(args)}
      .selected=${['Search']}
      .rows=${[
        { name: 'Checkout', state: 'Healthy', requests: 1_284_000, errors: 257 },
        { name: 'Search', state: 'Degraded', requests: 9_410_000, errors: 216_430 },
        { name: 'Image resizing and thumbnails', state: 'Healthy', requests: 362_000, errors: 290 },
        { name: 'Billing', state: 'Healthy', requests: 48_200, errors: 0 },
      ]}
      .columns=${[
        { key: 'name', label: 'Service' },
        {
          key: 'state',
          label: 'State',
          cell: (state) =>
            html`<x-badge variant=${state === 'Healthy' ? 'success' : 'warning'}
              >${state}</x-badge
            >`,
        },
        { key: 'requests', label: 'Requests', type: 'number', format: { notation: 'compact' } },
        {
          id: 'rate',
          label: 'Error rate',
          type: 'number',
          value: ({ errors, requests }) => errors / requests,
          format: { style: 'percent', minimumFractionDigits: 2 },
        },
        {
          id: 'logs',
          label: 'Logs',
          cell: (_, { name }) =>
            html`<a href="#logs" aria-label="View logs of ${name}">View logs</a>`,
        },
      ]}
    ></x-table>
  `,
};

/** Only the rows on view are drawn. Try “zurich cafe”. */
export const HundredThousandRows = {
  args: { label: 'All orders', selection: 'multiple' },
  render: (args) => html`
    <x-input
      type="search"
      label="Filter orders"
      @input=${({ target }) => (target.nextElementSibling.filter = target.value)}
    ></x-input>
    <x-table ${attributes(args)} .columns=${columns} .rows=${makeOrders(100_000)}></x-table>
  `,
};

export const EmptyAndLoading = {
  args: { label: 'Refunds' },
  render: (args) => html`
    <x-table ${attributes(args)} .columns=${columns}>
      <span slot="empty">No refunds this month.</span>
    </x-table>
    <br />
    <x-table label="Returns" loading .columns=${columns}></x-table>
  `,
};
