import { XDialog, type CancelDetail } from 'tagwright/components/dialog';
import { XForm, type SubmitDetail } from 'tagwright/components/form';
import type { SelectDetail } from 'tagwright/components/menu-item';
import type { CompleteDetail } from 'tagwright/components/otp';
import { XTable } from 'tagwright/components/table';

interface Order {
  id: number;
  product: string;
}

const table = new XTable<Order>();
table.addEventListener('x-activate', function ({ detail }) {
  detail.row satisfies Order;
  this.selectedRows satisfies Order[];
  // @ts-expect-error: a row is an order
  detail.row.price;
});
table.addEventListener('x-change', ({ detail }) => detail.selected.length, { once: true });
table.addEventListener('keydown', (event) => event.key);
table.addEventListener('my-own', { handleEvent: (event) => event.type });

const form = new XForm<Order>();
const save = (event: CustomEvent<SubmitDetail<Order>>) => event.detail.values.product;
form.addEventListener('x-submit', save);
form.removeEventListener('x-submit', save);
form.addEventListener('x-submit', ({ detail }) => detail.values.id satisfies number);
// @ts-expect-error: a refusal has no values
form.addEventListener('x-invalid', save);
// @ts-expect-error: nor could it have been added
form.removeEventListener('x-invalid', save);

// @ts-expect-error: the x-change of a table has a detail, and that of tabs has none
document.createElement('x-tabs').addEventListener('x-change', (event) => event.detail);

class Confirmation extends XDialog {}
new Confirmation().addEventListener('x-cancel', ({ detail }) => detail satisfies CancelDetail);

document.addEventListener('x-select', ({ detail }) => detail satisfies SelectDetail);
window.addEventListener('x-complete', ({ detail }) => detail satisfies CompleteDetail);
document.body.addEventListener('x-error', ({ detail }) => detail.response?.status);
// @ts-expect-error: it does not bubble, and so is not known here
document.addEventListener('x-sort', (event) => event.detail);

[table, form] satisfies HTMLElement[];
