// The server's side of the checkout, apart from HTTP.
import { defineOrder } from './order.js';

const coupons = new Set(['TEA10']);
const stock = { tea: 20, pot: 3, cup: 12 };

export const couponExists = (code) => coupons.has(code.toUpperCase());

const order = defineOrder(couponExists);

/** What only the server knows. Its errors have the same form as those of the rules. */
function checkStock({ items }) {
  const wanted = {};
  const errors = {};
  items.forEach(({ sku, qty }, index) => {
    wanted[sku] = (wanted[sku] ?? 0) + qty;
    if (wanted[sku] > stock[sku]) errors[`items.${index}.qty`] = `Only ${stock[sku]} are left.`;
  });
  return errors;
}

/** Returns the status and the JSON with which to answer. `save` returns the order's number. */
export async function placeOrder(formData, locale, save) {
  const { success, values, errors } = await order.parse(formData, { locale });
  const refusals = success ? checkStock(values) : errors;
  return Object.keys(refusals).length
    ? [422, { errors: refusals }]
    : [201, { number: save(values) }];
}
