import { defineOrder } from './order.js';

async function couponExists(code, signal) {
  const response = await fetch(`/coupon?${new URLSearchParams({ code })}`, { signal });
  if (!response.ok) throw new Error(`The coupon check answered ${response.status}.`);
  return (await response.json()).exists;
}

/** Gives the checkout's `<x-form>` its definition, and thanks the customer afterwards. */
export function startCheckout(form, thanks) {
  form.definition = defineOrder(couponExists);
  form.addEventListener('x-success', ({ detail }) => {
    thanks.textContent = `Thank you. Your order number is ${detail.data.number}.`;
    form.hidden = true;
    thanks.focus();
  });
}
