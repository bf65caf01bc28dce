import { OrderForm } from '../order-form';

export const metadata = { title: 'New order' };

export default function NewOrder() {
  return (
    <>
      <h1>New order</h1>
      <OrderForm />
    </>
  );
}
