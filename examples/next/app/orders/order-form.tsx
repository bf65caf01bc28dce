'use client';

import { useActionState } from 'react';
import { useFormStatus } from 'react-dom';
import { fieldNames } from 'tagwright/form';
import {
  Button,
  Date as DateInput,
  FieldArray,
  Form,
  Input,
  Number as NumberInput,
  Option,
  Radio,
  RadioGroup,
  Select,
  Switch,
  Textarea,
} from 'tagwright/react/components';
import { coffees } from '@/lib/coffees';
import { MAX_ITEMS, order, type Order } from '@/lib/order';
import { saveOrder } from './actions';

const name = fieldNames(order);
const itemName = fieldNames(order, 'items');

/** Edits `saved`, or without it makes a new order. */
export function OrderForm({ saved }: { saved?: Order }) {
  const [result, action] = useActionState(saveOrder, null);

  return (
    <Form definition={order} defaultValues={saved} action={action} result={result}>
      <input type="hidden" name={name('id')} value={saved?.id ?? ''} />
      <div className="pair">
        <Input name={name('cafe')} label="Café" autoComplete="organization" required />
        <Input name={name('email')} label="Email" type="email" autoComplete="email" required />
        <Input name={name('reference')} label="Reference" hint="Printed on the invoice." required />
        <DateInput name={name('day')} label="Delivery day" required />
      </div>

      <FieldArray
        name={name('items')}
        label="Coffees"
        rowLabel="Coffee"
        addLabel="Add a coffee"
        min={1}
        max={MAX_ITEMS}
      >
        <div className="item">
          <Select name={itemName('coffee')} label="Roast">
            {Object.entries(coffees).map(([value, { label }]) => (
              <Option key={value} value={value}>
                {label}
              </Option>
            ))}
          </Select>
          <NumberInput name={itemName('bags')} label="Bags" min={1} max={99} required />
        </div>
      </FieldArray>

      <RadioGroup name={name('grind')} label="Grind" orientation="horizontal">
        <Radio value="whole">Whole bean</Radio>
        <Radio value="espresso">Espresso</Radio>
        <Radio value="filter">Filter</Radio>
      </RadioGroup>
      <Textarea name={name('notes')} label="Notes for the driver" />
      <Switch name={name('isWeekly')} label="Repeat every week" />

      <Footer action={saved ? 'Save changes' : 'Place order'} isSaved={result?.success === true} />
    </Form>
  );
}

function Footer({ action, isSaved }: { action: string; isSaved: boolean }) {
  const { pending } = useFormStatus();
  return (
    <footer>
      <Button>{action}</Button>
      <p role="status">{isSaved && !pending && 'Saved.'}</p>
    </footer>
  );
}
