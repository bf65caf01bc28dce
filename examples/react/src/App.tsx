import { useState } from 'react';
import { useForm } from 'tagwright/react';
import { Button, Date as DateInput, Dialog, Form, Input, Switch } from 'tagwright/react/components';
import { booking, reserve, WINE_PRICE, euros } from './booking';
import { Guests } from './Guests';
import { Summary } from './Summary';

/** It reads no field, so typing never renders it. */
export function App() {
  const [confirmedTo, setConfirmedTo] = useState<string>();
  const form = useForm(booking, {
    async onSubmit(values, form) {
      const { errors } = await reserve(values);
      if (errors) form.setErrors(errors);
      else setConfirmedTo(values.email);
    },
  });

  function startAgain() {
    setConfirmedTo(undefined);
    form.reset();
  }

  return (
    <main>
      <header>
        <h1>Book a table</h1>
        <p>One sitting each evening, at seven.</p>
      </header>

      <Form model={form}>
        <div className="pair">
          <Input name="email" type="email" label="Email" autoComplete="email" />
          <DateInput name="day" label="Evening" />
        </div>
        <Guests form={form} />
        <Switch name="wine" hint={`${euros(WINE_PRICE)} for each guest.`}>
          Wine pairing
        </Switch>
        <Button type="submit">Book</Button>
      </Form>

      <Summary form={form} />

      <Dialog label="Your table is booked" open={confirmedTo !== undefined} onClose={startAgain}>
        <p>A confirmation is on its way to {confirmedTo}.</p>
      </Dialog>
    </main>
  );
}
