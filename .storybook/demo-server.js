import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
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

/** A Vite plugin that answers the stories that use `fetch`. It stores nothing. */
export function demoServer() {
  return {
    name: 'tagwright-demo-server',
    configureServer({ middlewares }) {
      for (const [path, answer] of Object.entries(routes)) {
        middlewares.use(path, (request, response, next) => {
          Promise.all([text(request), delay(REPLY_DELAY_MS)])
            .then(([body]) => answer(new URLSearchParams(body || request.url.split('?')[1])))
            .then(([status, reply]) => {
              response.writeHead(status, { 'content-type': 'application/json' });
              response.end(JSON.stringify(reply));
            }, next);
        });
      }
    },
  };
}
