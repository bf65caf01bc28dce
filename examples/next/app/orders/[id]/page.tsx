import { notFound } from 'next/navigation';
import { findOrder } from '@/lib/store';
import { OrderForm } from '../order-form';

export const metadata = { title: 'Edit order' };

export default async function EditOrder({ params }: PageProps<'/orders/[id]'>) {
  const saved = (await findOrder((await params).id)) ?? notFound();
  return (
    <>
      <h1>Order {saved.reference}</h1>
      <OrderForm saved={saved} />
    </>
  );
}
