// Serves the checkout and takes its orders. Run it with `node server.mjs`.
import { createExampleServer, listenIfMain } from '../serve.mjs';
import { couponExists, placeOrder } from './shop.js';

const json = (status, data) => [status, 'application/json', JSON.stringify(data)];

/** Accepted orders go into `orders`. */
export function createCheckoutServer(orders = []) {
  return createExampleServer({
    folder: import.meta.url,
    scripts: ['/main.js', '/page.js', '/order.js'],
    routes: {
      'GET /coupon': (query) => json(200, { exists: couponExists(query.get('code') ?? '') }),
      'POST /orders': async (form, { headers }) =>
        json(
          ...(await placeOrder(form, headers['accept-language'], (order) => orders.push(order))),
        ),
    },
  });
}

listenIfMain(import.meta.url, createCheckoutServer);
