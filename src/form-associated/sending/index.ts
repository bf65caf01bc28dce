// Loaded only by a form that has the `fetch` attribute.
import type { FormHost } from '../form/form-host.js';
import { forgetKeys, keyFor } from './idempotency.js';
import { matchFields, type FieldMatcher } from './match-fields.js';
import { errorsIn, messageIn, namedErrorsIn } from './read-answer.js';
import { toRequest } from './request.js';
import type { Failure, Outcome, Outgoing, Reply } from './types.js';
import { upload } from './upload.js';

/** A gateway gives these when the server behind it did not answer, which may yet have saved the form. */
const GATEWAY_FAILURES = [502, 504];

/** Sends a form in the background. Rejects only if the request cannot be made. */
export async function send(form: FormHost, outgoing: Outgoing): Promise<Outcome> {
  const { element } = form;
  const request = toRequest(outgoing);
  if (element.idempotent && !request.headers.has('idempotency-key'))
    request.headers.set('idempotency-key', keyFor(element, request));
  const { signal } = outgoing.attempt;
  const timeout = Math.ceil(element.timeout ?? 0);
  request.signal = timeout > 0 ? AbortSignal.any([signal, AbortSignal.timeout(timeout)]) : signal;

  const wasOnline = navigator.onLine;
  let reply: Reply;
  try {
    const showsProgress = element.uploadProgress && request.body;
    reply = await toReply(
      await (showsProgress ? upload(form, request) : fetch(request.url, request)),
    );
  } catch (error) {
    signal.throwIfAborted();
    return { detail: { error }, failure: { key: wasOnline ? 'noAnswer' : 'submitFailed' } };
  }
  if (reply.response.ok) {
    forgetKeys(element);
    return { detail: reply };
  }
  const fields = matchFields(form, outgoing.attempt, typeof request.body === 'string');
  const errors = await readErrors(form, fields, reply);
  signal.throwIfAborted();
  return { detail: { ...reply, errors }, failure: failureOf(reply) };
}

async function toReply(response: Response): Promise<Reply> {
  let data: unknown = await response.clone().text();
  try {
    if (/[/+]json\b/i.test(response.headers.get('content-type') ?? ''))
      data = JSON.parse(data as string);
  } catch {
    // The status still says how it went, and the text is handed on as it came.
  }
  return { response, data };
}

async function readErrors(
  form: FormHost,
  fields: FieldMatcher,
  { response, data }: Reply,
): Promise<Reply['errors']> {
  let own: unknown;
  try {
    own = await form.element.readErrors?.(data, response);
  } catch (error) {
    // It may expect JSON where a proxy sent a page. The refusal still has to be shown.
    reportError(error);
  }
  const isRefusal = response.status >= 400 && response.status < 500;
  let errors = errorsIn(own);
  if (!errors.length && isRefusal) errors = namedErrorsIn(data, response.status, fields.has);
  return errors.length ? fields.byPath(errors) : undefined;
}

function failureOf({ response, data }: Reply): Failure {
  if (GATEWAY_FAILURES.includes(response.status)) return { key: 'noAnswer' };
  return { key: 'submitFailed', text: messageIn(data) };
}
