import type { Form } from 'tagwright/form';
import { useSignalValue } from 'tagwright/react';
import { Button, Input, Option, Select } from 'tagwright/react/components';
import { MAX_GUESTS, menus, newGuest, type Booking } from './booking';

/** Renders when a row comes or goes. The controls find their values by name. */
export function Guests({ form }: { form: Form<Booking> }) {
  const guests = form.array('guests');
  const rows = useSignalValue(() => guests.rows);

  return (
    <section aria-label="Guests">
      {rows.map(({ key, path, index }) => (
        <div key={key} className="guest">
          <Input name={`${path}.name`} label={`Guest ${index + 1}`} />
          <Select name={`${path}.menu`} label="Menu">
            {Object.entries(menus).map(([value, { label }]) => (
              <Option key={value} value={value}>
                {label}
              </Option>
            ))}
          </Select>
          <Button
            type="button"
            variant="secondary"
            aria-label={`Remove guest ${index + 1}`}
            disabled={rows.length === 1}
            onClick={() => guests.remove(index)}
          >
            Remove
          </Button>
        </div>
      ))}
      <Button
        type="button"
        variant="secondary"
        disabled={rows.length === MAX_GUESTS}
        onClick={() => guests.append(newGuest)}
      >
        Add a guest
      </Button>
    </section>
  );
}
