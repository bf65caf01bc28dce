// The one definition of an order, for the page and for the server.
import { defineForm, validators as v } from 'tagwright/form';

export const products = { tea: 'Green tea, 100 g', pot: 'Teapot', cup: 'Cup' };

const address = { street: '', postcode: '', city: '' };
const ifBilledElsewhere = (rules) => v.when('billElsewhere', rules);

/** Each side says how it looks a coupon up: the page asks the server, and the server knows. */
export function defineOrder(couponExists) {
  return defineForm(
    {
      items: [{ sku: 'tea', qty: 1 }],
      name: '',
      email: '',
      address,
      billElsewhere: false,
      billing: address,
      coupon: '',
      card: '',
    },
    {
      validators: {
        items: [v.required('Add at least one item.'), v.maxLength(5)],
        'items.*.sku': [v.required(), v.oneOf(Object.keys(products))],
        'items.*.qty': 'required,integer,between=1..20',
        name: 'required,max=100',
        email: 'required,email',
        'address.*': 'required,max=100',
        'billing.*': ifBilledElsewhere('required,max=100'),
        coupon: [
          v.alphaNumeric(),
          v.async((code, _, { signal }) => couponExists(code, signal), {
            debounce: 300,
            timeout: 5000,
            message: 'There is no such coupon.',
          }),
        ],
        card: 'required,creditCard',
      },
    },
  );
}
