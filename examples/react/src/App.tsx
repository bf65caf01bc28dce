import { useState } from 'react';
import { useForm } from 'tagwright/react';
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

      <x-form model={form}>
        <div className="pair">
          <x-input name="email" type="email" label="Email" autocomplete="email" />
          <x-date name="day" label="Evening" />
        </div>
        <Guests form={form} />
        <x-switch name="wine" hint={`${euros(WINE_PRICE)} for each guest.`}>
          Wine pairing
        </x-switch>
        <x-button type="submit">Book</x-button>
      </x-form>

      <Summary form={form} />

      <x-dialog
        label="Your table is booked"
        open={confirmedTo !== undefined}
        onx-close={startAgain}
      >
        <p>A confirmation is on its way to {confirmedTo}.</p>
      </x-dialog>
    </main>
  );
}
