// Compiled against the built declarations. Each expected error fails the run if it does not occur.
import { createForm, defineForm, validators as v } from 'tagwright/form';

const order = defineForm(
  { name: '', age: null as number | null, when: new Date(), items: [{ sku: '', qty: 1 }] },
  {
    types: { age: 'number' },
    validators: {
      name: [
        'required',
        v.minLength(2),
        (name, values) => (name.startsWith(values.items[0]!.sku) ? 'No' : null),
      ],
      'items.*.qty': (qty) => (qty.toFixed() === '13' ? 'Unlucky' : undefined),
    },
  },
);
const form = order.create({ onSubmit: (values) => values.items.map(({ sku }) => sku) });

form.getValue('items.0.qty') satisfies number;
form.getValue().name satisfies string;
form.field('age').value satisfies number | null;
form.errors['items.3.sku'] satisfies string | undefined;
form.setValue(`items.${Math.random()}.sku`, 'a');
form.setValues({ name: 'Ada' });

// @ts-expect-error: a misspelt path
form.setValue('nmae', '');
// @ts-expect-error: a misspelt nested path
form.getValue('items.0.qyt');
// @ts-expect-error: a wildcard is for rules only
form.getValue('items.*.qty');
// @ts-expect-error: a date is one value
form.getValue('when.getTime');
// @ts-expect-error: a value of the wrong type
form.setValue('items.0.qty', '1');
// @ts-expect-error: a misspelt path in errors
form.errors.nmae;
// @ts-expect-error: the values are read-only
form.values.name = '';
// @ts-expect-error: a misspelt path in the rules
createForm({ name: '' }, { validators: { nmae: 'required' } });
// @ts-expect-error: a misspelt path in the types
createForm({ age: null }, { types: { aeg: 'number' } });
// @ts-expect-error: a validator for another type
createForm({ name: '' }, { validators: { name: (name: number) => `${name}` } });
