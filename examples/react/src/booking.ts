import { defineForm, validators as v } from 'tagwright/form';

export const menus = {
  garden: { label: 'Garden', price: 38 },
  coast: { label: 'Coast', price: 46 },
  tasting: { label: 'Tasting', price: 64 },
};
export const WINE_PRICE = 24;
export const MAX_GUESTS = 6;

export interface Guest {
  name: string;
  menu: keyof typeof menus;
}

export const newGuest: Guest = { name: '', menu: 'garden' };

export const booking = defineForm(
  { email: '', day: '', guests: [newGuest], wine: false },
  {
    types: { day: 'date' },
    validators: { email: [v.required(), v.email()], day: 'required', 'guests.*.name': 'required' },
  },
);

export type Booking = typeof booking.initial;

export function totalOf({ guests, wine }: Booking): number {
  return guests.reduce((sum, { menu }) => sum + menus[menu].price + (wine ? WINE_PRICE : 0), 0);
}

export const euros = new Intl.NumberFormat('en', {
  style: 'currency',
  currency: 'EUR',
  maximumFractionDigits: 0,
}).format;

/** Stands in for a server, which has no table left on New Year's Eve. */
export async function reserve({ day }: Booking): Promise<{ errors?: { day: string } }> {
  await new Promise((resolve) => setTimeout(resolve, 300));
  return day.endsWith('-12-31') ? { errors: { day: 'We are full that evening.' } } : {};
}
