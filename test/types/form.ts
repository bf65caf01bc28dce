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

const items = form.array('items');
items.append();
items.insert(0, { sku: 'a', qty: 2 });
items.rows[0]!.value.qty satisfies number;
items.rows[0]!.key satisfies number;
createForm({ grid: [{ cells: [0] }] })
  .array('grid.0.cells')
  .append(1);

// @ts-expect-error: a misspelt list
form.array('itmes');
// @ts-expect-error: not a list
form.array('name');
// @ts-expect-error: a row that lacks a field
items.append({ sku: 'a' });
// @ts-expect-error: a misspelt field of a row
items.rows[0]!.value.qyt;

const result = await order.parse(new FormData(), { locale: 'de', maxEntries: 100, maxDepth: 4 });
result.values.items[0]!.qty satisfies number;
result.errors['items.0.qty'] satisfies string | undefined;
form.setErrors(result.errors);

// @ts-expect-error: a misspelt path in the errors of parse
result.errors['items.0.qyt'];
// @ts-expect-error: a misspelt field in the values of parse
result.values.nmae;
// @ts-expect-error: an unknown way to read numbers
order.parse({}, { numbers: 'german' });

form.addValidators({
  name: [
    v.combine('required', v.alpha(), v.notEqualTo('items.0.sku')),
    v.when((_, values) => values.age === null, v.oneOf(['Ada']), 'Unknown'),
    v.custom((name) => name.startsWith('A')),
    v.async(async (name, _, { signal }) => signal.aborted || name.length > 1, { debounce: 300 }),
  ],
  when: [v.future(), v.dateBefore(new Date())],
  items: [v.maxLength(9), (rows) => (rows[0]?.qty ? null : 'Empty')],
  'items.*.qty': [v.integer(), v.between(1, 99, 'Too many')],
});
v.email()('a@b.example') satisfies string | null;

// @ts-expect-error: a misspelt path under a wildcard
form.addValidators('items.*.qyt', v.positive());
// @ts-expect-error: a misspelt path in the messages
createForm({ name: '' }, { messages: { nmae: { required: 'Who?' } } });
// @ts-expect-error: a misspelt message key
createForm({ name: '' }, { messages: { name: { requierd: 'Who?' } } });
// @ts-expect-error: a test gets the type of its field
form.addValidators({ name: v.custom((name) => name.toFixed() === '1') });
// @ts-expect-error: a condition gets the types of the values
form.addValidators({ name: v.when((_, values) => values.aeg, 'required') });
// @ts-expect-error: a factory that is not called
form.addValidators({ name: v.required });
