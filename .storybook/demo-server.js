import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';

/** Long enough to see that the button is busy. */
const REPLY_DELAY_MS = 500;

function judge(fields) {
  const username = fields.get('username') ?? '';
  const errors = {};
  if (['admin', 'root'].includes(username.toLowerCase())) errors.username = 'That name is taken';
  if (fields.get('invitation') !== 'WELCOME') errors.invitation = 'That code has expired';
  return Object.keys(errors).length ? [422, { errors }] : [201, { created: username }];
}

/** A Vite plugin that answers the `fetch` story. It stores nothing. */
export function demoServer() {
  return {
    name: 'tagwright-demo-server',
    configureServer({ middlewares }) {
      middlewares.use('/demo/accounts', (request, response, next) => {
        if (request.method !== 'POST') return next();
        Promise.all([text(request), delay(REPLY_DELAY_MS)]).then(([body]) => {
          const [status, reply] = judge(new URLSearchParams(body));
          response.writeHead(status, { 'content-type': 'application/json' });
          response.end(JSON.stringify(reply));
        }, next);
      });
    },
  };
}
