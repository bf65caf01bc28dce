import { defineForm, validators as v, type Form } from 'tagwright/form';

export const prices: Record<string, number> = { Huila: 11, Sidama: 13, Kintamani: 12 };

export const order = defineForm(
  { email: '', bags: [{ coffee: 'Huila', count: 1 }] },
  {
    validators: {
      email: [v.required(), v.email()],
      'bags.*.coffee': v.required(),
      'bags.*.count': [v.required(), v.between(1, 9)],
    },
  },
);

export type OrderForm = Form<typeof order.initial>;

export interface Plan {
  weeks: number;
  grinds: string[];
  isGift: boolean;
  note: string;
}
