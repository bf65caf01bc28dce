import Link from 'next/link';
import { Badge } from 'tagwright/react/components';
import { coffees, euros } from '@/lib/coffees';
import { totalOf } from '@/lib/order';
import { getSettings, listOrders } from '@/lib/store';

export const metadata = { title: 'Orders' };

const days = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'long', timeZone: 'UTC' });

export default async function Orders() {
  const [orders, { roastery, showsTotals }] = await Promise.all([listOrders(), getSettings()]);
  return (
    <>
      <h1>Orders at {roastery}</h1>
      <ul className="orders">
        {orders.map((order) => (
          <li key={order.id}>
            <h2>
              <Link href={`/orders/${order.id}`}>{order.cafe}</Link>
              {order.isWeekly && <Badge>Weekly</Badge>}
            </h2>
            <time dateTime={order.day}>{days.format(new Date(order.day))}</time>
            <p>
              {order.items
                .map(({ coffee, bags }) => `${bags} × ${coffees[coffee].label}`)
                .join(' · ')}
            </p>
            {showsTotals && <data value={totalOf(order)}>{euros(totalOf(order))}</data>}
          </li>
        ))}
      </ul>
    </>
  );
}
