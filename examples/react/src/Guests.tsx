import type { Form } from 'tagwright/form';
import { useSignalValue } from 'tagwright/react';
import { MAX_GUESTS, menus, newGuest, type Booking } from './booking';

/** Renders when a row comes or goes. The controls find their values by name. */
export function Guests({ form }: { form: Form<Booking> }) {
  const guests = form.array('guests');
  const rows = useSignalValue(() => guests.rows);

  return (
    <section aria-label="Guests">
      {rows.map(({ key, path, index }) => (
        <div key={key} className="guest">
          <x-input name={`${path}.name`} label={`Guest ${index + 1}`} />
          <x-select name={`${path}.menu`} label="Menu">
            {Object.entries(menus).map(([value, { label }]) => (
              <x-option key={value} value={value}>
                {label}
              </x-option>
            ))}
          </x-select>
          <x-button
            type="button"
            variant="secondary"
            aria-label={`Remove guest ${index + 1}`}
            disabled={rows.length === 1}
            onClick={() => guests.remove(index)}
          >
            Remove
          </x-button>
        </div>
      ))}
      <x-button
        type="button"
        variant="secondary"
        disabled={rows.length === MAX_GUESTS}
        onClick={() => guests.append(newGuest)}
      >
        Add a guest
      </x-button>
    </section>
  );
}
