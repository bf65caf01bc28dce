// The form and the server action both validate with this definition.
import { defineForm, validators as v } from 'tagwright/form';
import { coffees, type Coffee } from './coffees';
import { isReferenceFree } from './references';

export const MAX_ITEMS = 4;

export const order = defineForm(
  {
    id: '',
    cafe: '',
    email: '',
    reference: '',
    day: '',
    items: [{ coffee: 'house' as Coffee, bags: 1 }],
    grind: 'whole',
    notes: '',
    isWeekly: false,
  },
  {
    types: { day: 'date' },
    validators: {
      cafe: [v.required(), v.maxLength(60)],
      email: [v.required(), v.email()],
      reference: [
        v.required(),
        v.async((reference, { id }) => isReferenceFree(reference, id), {
          debounce: 300,
          message: 'Another order has this reference.',
        }),
      ],
      day: v.required(),
      items: [v.required(), v.maxLength(MAX_ITEMS)],
      'items.*.coffee': [v.required(), v.oneOf(Object.keys(coffees)), v.unique()],
      'items.*.bags': [v.required(), v.integer(), v.between(1, 99)],
      grind: [v.required(), v.oneOf(['whole', 'espresso', 'filter'])],
      notes: v.maxLength(500),
    },
  },
);

export type Order = typeof order.initial;

export function totalOf({ items }: Order): number {
  return items.reduce((sum, { coffee, bags }) => sum + coffees[coffee].price * bags, 0);
}
