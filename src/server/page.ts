import { filesOf, isLive } from '../app/file-routes.js';
import type { Payload } from '../app/payload.js';
import { HttpError, Redirect, toFailure } from '../router/interruptions.js';
import { checkSendable, runLoaders } from './loaders.js';
import { runAction } from './action.js';
import { documentResponse } from './document.js';
import { otherMethod } from './endpoint.js';
import type { Exchange } from './exchange.js';
import { defaultHeaders, jsonResponse, payloadResponse, redirectResponse } from './responses.js';
import { escapeHtml } from './shell.js';

function send(exchange: Exchange, payload: Payload): Promise<Response> | Response {
  if (exchange.wants === 'page') return documentResponse(exchange, payload);
  // What the loaders of a live page give stays on the server.
  return payloadResponse(isLive(exchange.found.target) ? { ...payload, data: {} } : payload);
}

/** The response for whatever was thrown. `data` is that of the layouts which did load. */
export async function answerThrown(
  exchange: Exchange,
  error: unknown,
  data: Payload['data'] = {},
): Promise<Response> {
  const { context, found, shell, report } = exchange;
  if (error instanceof Response) return error;
  if (error instanceof Redirect) {
    try {
      return redirectResponse(error, context.url);
    } catch (invalid) {
      return answerThrown(exchange, invalid, data);
    }
  }
  if (!(error instanceof HttpError)) report(error);

  const failure = toFailure(error);
  const { status, message } = failure;
  if (found.target.isEndpoint) return jsonResponse({ error: message }, status);
  try {
    return await send(exchange, { data, failure });
  } catch (second) {
    // The error page, or a layout around it, fails too.
    if (second !== error) report(second);
    const content = `<h1>${status}</h1><p>${escapeHtml(message)}</p>`;
    const page = `<!doctype html><html lang="${shell.locale ?? 'en'}"><title>${status}</title>${content}`;
    return new Response(page, { status, headers: defaultHeaders('text/html') });
  }
}

async function answer(exchange: Exchange, data: Payload['data']): Promise<Response> {
  const { found, context, wants } = exchange;
  const { file, notFound } = found.target;
  if (!file) {
    await runLoaders(exchange, notFound.layouts, data);
    throw new HttpError(404);
  }

  const hasPage = file.exports.includes('default');
  const allowed = [hasPage ? 'GET' : '', file.exports.includes('action') ? 'POST' : ''];
  const method = context.request.method.replace('HEAD', 'GET');
  if (!allowed.includes(method)) return otherMethod(exchange, allowed);

  const outcome = method === 'POST' ? await runAction(exchange, await file.import()) : {};
  if (outcome instanceof Response) return outcome;
  checkSendable(outcome.result, 'action', file);
  // A caller that keeps its page needs no data for another.
  if (wants === 'json' || (wants === 'payload' && outcome.errors)) {
    return payloadResponse({ data, ...outcome });
  }
  if (!hasPage) {
    if (outcome.errors) throw new HttpError(422, Object.values(outcome.errors).flat().join(' '));
    throw new TypeError(`app/routes/${file.name} has no page, so its action must redirect.`);
  }
  await runLoaders(exchange, filesOf(found.target), data);
  return send(exchange, { data, ...outcome });
}

/** Runs a page's action and loaders, and answers with the page or its payload. */
export function answerPage(exchange: Exchange): Promise<Response> {
  const data = {};
  return answer(exchange, data).catch((error) => answerThrown(exchange, error, data));
}
