import type { EndpointContext } from '../app/types.js';
import { HttpError } from '../router/interruptions.js';
import type { Exchange } from './exchange.js';
import { jsonResponse } from './responses.js';

export const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

type Endpoint = Record<string, ((context: EndpointContext) => unknown) | undefined>;

/** The answer to a method that a route lacks. */
export function otherMethod({ context }: Exchange, allowed: readonly string[]): Response {
  const { method } = context.request;
  const implied = [...allowed, allowed.includes('GET') && 'HEAD', 'OPTIONS'];
  context.headers.set('allow', METHODS.filter((each) => implied.includes(each)).join(', '));
  if (method === 'OPTIONS') return new Response(null, { status: 204 });
  throw new HttpError(405, `This address does not take ${method} requests.`);
}

export async function answerEndpoint(exchange: Exchange): Promise<Response> {
  const { context, found } = exchange;
  const { file } = found.target;
  if (!file) throw new HttpError(404, 'This endpoint does not exist.');

  const endpoint = (await file.import()) as Endpoint;
  const allowed = METHODS.filter((method) => endpoint[method]);
  const asked = context.request.method;
  const method = asked === 'HEAD' && !endpoint.HEAD ? 'GET' : asked;
  if (!allowed.includes(method)) return otherMethod(exchange, allowed);

  const result = await endpoint[method]!(context);
  if (result instanceof Response) return result;
  return result === undefined ? new Response(null, { status: 204 }) : jsonResponse(result);
}
