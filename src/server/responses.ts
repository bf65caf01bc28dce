import { PAYLOAD_TYPE, writePayload, type Payload } from '../app/payload.js';
import { destination } from '../router/base.js';
import type { Redirect } from '../router/interruptions.js';

export const statusOf = ({ failure, errors }: Payload): number =>
  failure?.status ?? (errors ? 422 : 200);

/** Loaders give what is for one visitor, unless they say otherwise. */
export const defaultHeaders = (type: string): Record<string, string> => ({
  'content-type': `${type}; charset=utf-8`,
  'cache-control': 'private, no-cache',
  'x-content-type-options': 'nosniff',
});

export function payloadResponse(payload: Payload): Response {
  const headers = defaultHeaders(PAYLOAD_TYPE);
  return new Response(writePayload(payload), { status: statusOf(payload), headers });
}

export function jsonResponse(value: unknown, status = 200): Response {
  const headers = defaultHeaders('application/json');
  return new Response(JSON.stringify(value), { status, headers });
}

export function locationOf({ to }: Redirect, from: URL): string {
  const { href, origin, pathname } = destination(to, from);
  // A path alone stays right behind a proxy. One that starts with "//" would name a host.
  const isPathEnough = origin === from.origin && !pathname.startsWith('//');
  return isPathEnough ? href.slice(href.indexOf('/', from.protocol.length + 2)) : href;
}

export function redirectResponse(redirect: Redirect, from: URL): Response {
  return new Response(null, {
    status: redirect.status,
    headers: { location: locationOf(redirect, from) },
  });
}

/** `fetch` would follow a redirect, and not tell the router where to. */
export function redirectAsPayload(response: Response): Response {
  const redirect = response.headers.get('location');
  if (!redirect || response.status < 300 || response.status > 399) return response;
  const reply = payloadResponse({ data: {}, redirect });
  for (const cookie of response.headers.getSetCookie()) reply.headers.append('set-cookie', cookie);
  return reply;
}

/** A copy whose headers can be changed, with those of `added` moved into it. */
export function withHeaders(response: Response, added: Headers): Response {
  const copy = new Response(response.body, response);
  for (const [name, value] of [...added]) {
    copy.headers[name === 'set-cookie' || name === 'vary' ? 'append' : 'set'](name, value);
    added.delete(name);
  }
  return copy;
}
