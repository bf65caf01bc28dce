import { text } from 'node:stream/consumers';

/**
 * Answers `/echo` with the request as JSON. `?status=&body=` dictates the answer instead, and
 * `?drop` cuts the connection.
 */
export async function echo(context, next) {
  if (context.path !== '/echo') return next();
  const { status = 200, body, drop } = context.query;
  context.status = Number(status);
  if (drop !== undefined) return context.req.destroy();

  const { method, url } = context;
  context.type = 'json';
  context.body = body ?? {
    method,
    url,
    accept: context.get('accept'),
    body: await text(context.req),
  };
}

/** The runner's own mouse command cannot count clicks. */
export const doubleClick = {
  name: 'double-click',
  async executeCommand({ command, payload, session }) {
    if (command !== 'double-click') return;
    await session.browser.getPage(session.id).mouse.click(...payload, { count: 2 });
    return true;
  },
};
