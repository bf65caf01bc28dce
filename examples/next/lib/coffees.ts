export const coffees = {
  house: { label: 'House blend', price: 19 },
  colombia: { label: 'Colombia', price: 24 },
  ethiopia: { label: 'Ethiopia', price: 27 },
  decaf: { label: 'Decaf', price: 22 },
};

export type Coffee = keyof typeof coffees;

export const euros = new Intl.NumberFormat('en', {
  style: 'currency',
  currency: 'EUR',
  maximumFractionDigits: 0,
}).format;
