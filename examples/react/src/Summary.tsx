import type { Form } from 'tagwright/form';
import { useField, useSignalValue } from 'tagwright/react';
import { Card } from 'tagwright/react/components';
import { WINE_PRICE, euros, menus, totalOf, type Booking } from './booking';

export function Summary({ form }: { form: Form<Booking> }) {
  const guests = useField(form, 'guests').value;
  const wine = useField(form, 'wine').value;
  const total = useSignalValue(() => totalOf(form.values));

  return (
    <Card>
      <h2>A table for {guests.length}</h2>
      <dl>
        {guests.map(({ name, menu }, index) => (
          <Line key={index} label={name || `Guest ${index + 1}`} price={menus[menu].price} />
        ))}
        {wine && <Line label="Wine pairing" price={WINE_PRICE * guests.length} />}
        <Line label="Total" price={total} />
      </dl>
    </Card>
  );
}

function Line({ label, price }: { label: string; price: number }) {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{euros(price)}</dd>
    </div>
  );
}
