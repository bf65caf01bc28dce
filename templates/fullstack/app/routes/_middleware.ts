import type { Middleware } from 'tagwright/app';

// This runs on the server, round every page, action and endpoint in this folder and below.
// To turn a request away, return a Response without calling `next`.
const timing: Middleware = async (_context, next) => {
  const start = performance.now();
  const response = await next();
  response.headers.set('server-timing', `app;dur=${(performance.now() - start).toFixed(1)}`);
  return response;
};

export default timing;
