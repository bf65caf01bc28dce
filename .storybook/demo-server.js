import { couponExists, placeOrder } from '../examples/checkout/shop.js';

/** Long enough to see that the button is busy. */
const REPLY_DELAY_MS = 500;

function judge(fields) {
  const username = fields.get('username') ?? '';
  const errors = {};
  if (['admin', 'root'].includes(username.toLowerCase())) errors.username = 'That name is taken';
  if (fields.get('invitation') !== 'WELCOME') errors.invitation = 'That code has expired';
  return Object.keys(errors).length ? [422, { errors }] : [201, { created: username }];
}

let orderCount = 0;

const routes = {
  '/demo/accounts': judge,
  '/coupon': (query) => [200, { exists: couponExists(query.get('code') ?? '') }],
  '/orders': (form) => placeOrder(form, 'en', () => ++orderCount),
};

/** Answers the stories' requests in the page, since a static site has no server. It stores nothing. */
export function startDemoServer() {
  const { fetch } = window;
  window.fetch = async (input, options) => {
    const { pathname, searchParams } = new URL(input.url ?? input, location.href);
    const answer = routes[pathname];
    if (!answer) return fetch(input, options);

    const request = new Request(input, options);
    const fields = request.method === 'GET' ? searchParams : await request.formData();
    await new Promise((resolve) => setTimeout(resolve, REPLY_DELAY_MS));
    request.signal.throwIfAborted();
    const [status, reply] = await answer(fields);
    return Response.json(reply, { status });
  };
}
