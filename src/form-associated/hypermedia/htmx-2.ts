import { rolesOf } from '../roles.js';
import { realSubmitter } from '../submit/implicit-submission.js';
import { includedBy } from './htmx-attributes.js';
import { isSubmit, isUnwanted } from './htmx-triggers.js';
import { chooseEncoding, collectValues, dropMisread, type Values } from './htmx-values.js';
import { beginRequest, boundFormOf, listen, type LibraryRequest } from './library-request.js';

interface Trigger {
  elt: HTMLElement;
  verb: string;
  triggeringEvent?: Event;
}

/** The detail of `htmx:confirm`. htmx 4 has an event of that name too, which has no `etc`. */
interface Confirmation extends Trigger {
  etc?: { values?: unknown };
}

interface RequestConfig extends Trigger {
  path: string;
  formData: FormData;
  headers: Record<string, string>;
  errors: unknown[];
  useUrlParams: boolean;
}

interface Exchange {
  xhr: XMLHttpRequest;
  requestConfig: RequestConfig;
  pathInfo: { finalRequestPath: string };
}

const URL_ENCODED = 'application/x-www-form-urlencoded';

const collected = new WeakMap<Element, Values | undefined>();
/** By the event, since the native button that it names leaves its `<x-button>` after a moment. */
const submitters = new WeakMap<Event, HTMLElement | null>();
const requests = new WeakMap<XMLHttpRequest, LibraryRequest>();

/** The first event of a request. Values given here come before `hx-vals` and `hx-params` apply. */
function onConfirm({ elt, verb, triggeringEvent: trigger, etc }: Confirmation, event: Event): void {
  if (!etc) return;
  if (isUnwanted(elt, trigger)) {
    event.preventDefault();
    return event.stopImmediatePropagation();
  }
  const submitter = isSubmit(trigger) ? realSubmitter(trigger.submitter) : null;
  const button = rolesOf(elt).button ? elt : submitter;
  const values = etc.values
    ? undefined
    : collectValues(elt, includedBy(elt, 'include'), verb !== 'get', button);
  collected.set(elt, values);
  if (values) etc.values = values.entries;
  if (values && trigger) submitters.set(trigger, submitter);
}

/** htmx 2 finds the submitter by clicks on native buttons inside a `<form>`, and so misses these. */
function obey(submitter: HTMLElement, config: RequestConfig): void {
  config.path = submitter.getAttribute('formaction') ?? config.path;
  if (submitter.hasAttribute('formnovalidate')) config.errors = [];
  const verb = submitter.getAttribute('formmethod')?.toLowerCase();
  if (!verb || verb === config.verb) return;
  if (config.verb === 'get') config.headers['Content-Type'] ??= URL_ENCODED;
  config.verb = verb;
  config.useUrlParams = verb === 'get' || verb === 'delete';
}

function onConfigRequest(config: RequestConfig, event: Event): void {
  const values = collected.get(config.elt);
  if (!values) return;
  dropMisread(config.formData, values);
  const submitter = submitters.get(config.triggeringEvent!);
  if (submitter) obey(submitter, config);
  if (config.verb === 'dialog') return event.preventDefault();
  if (!config.useUrlParams && chooseEncoding(config.elt, config.formData))
    delete config.headers['Content-Type'];
}

function onBeforeSend({ xhr, requestConfig: { elt, verb, triggeringEvent } }: Exchange): void {
  const bound = boundFormOf(elt);
  if (!bound || !isSubmit(triggeringEvent)) return;
  const request = beginRequest(bound, verb, submitters.get(triggeringEvent));
  requests.set(xhr, request);
  xhr.addEventListener('loadend', request.end);
}

/** The answer as a `Response`, with as much as a draft looks at. */
function toResponse({ xhr, pathInfo }: Exchange): Response {
  const headers = { 'content-type': xhr.getResponseHeader('content-type') ?? '' };
  const asked = new URL(pathInfo.finalRequestPath.split('#')[0]!, document.baseURI);
  return Object.defineProperty(new Response(null, { status: xhr.status, headers }), 'redirected', {
    value: xhr.responseURL !== asked.href,
  });
}

export function startHtmx2(): void {
  listen('htmx:confirm', onConfirm);
  listen('htmx:configRequest', onConfigRequest);
  listen('htmx:beforeSend', onBeforeSend);
  listen<Exchange>('htmx:beforeOnLoad', (exchange) => {
    if (exchange.xhr.status < 300) requests.get(exchange.xhr)?.answered(toResponse(exchange));
  });
}
