import { html, signal } from 'tagwright';
import { XTable, type TableColumn } from 'tagwright/components/table';

interface Order {
  id: number;
  product: string;
  price: number;
  quantity: number;
  shipped?: string;
}

const table = new XTable<Order>();
table.rows = signal<Order[]>([]);
table.rowKey = 'product';
table.filter = (order) => order.price > 10;
table.selectedRows satisfies Order[];

table.columns = [
  { key: 'product', label: 'Product', cell: (product) => html`<b>${product.toUpperCase()}</b>` },
  { key: 'price', label: 'Price', type: 'number', cell: (price, order) => price * order.quantity },
  { key: 'shipped', label: 'Shipped', type: 'date', format: { dateStyle: 'long' } },
  { key: 'shipped', id: 'year', label: 'Year', format: (day) => day.slice(0, 4) },
  {
    id: 'total',
    label: 'Total',
    type: 'number',
    value: (order) => order.price * order.quantity,
    cell: (total) => total?.toFixed(2),
  },
  {
    id: 'initial',
    label: 'Initial',
    value: (order) => order.product[0],
    cell: (text) => text?.trim(),
  },
  { id: 'edit', label: 'Edit', width: '6em', cell: (_, order) => order.id },
];

export const mistakes: TableColumn<Order>[] = [
  // @ts-expect-error: no such key
  { key: 'prise', label: 'Price' },
  // @ts-expect-error: a price is a number
  { key: 'price', label: 'Price', cell: (price) => price.toUpperCase() },
  // @ts-expect-error: an order may not have been shipped
  { key: 'shipped', label: 'Shipped', cell: (day) => day.length },
  // @ts-expect-error: these are the options of a date
  { key: 'price', label: 'Price', type: 'number', format: { dateStyle: 'long' } },
  // @ts-expect-error: a computed value is of the column's type
  { id: 'total', label: 'Total', type: 'number', value: (order) => order.product },
  // @ts-expect-error: a computed column needs an id
  { label: 'Name', value: (order: Order) => order.product },
  // @ts-expect-error: a width does not depend on the cells
  { key: 'product', label: 'Product', width: 'auto' },
];

// @ts-expect-error: no such key
table.rowKey = 'sku';
// @ts-expect-error: not orders
table.rows = [{ id: 1 }];
