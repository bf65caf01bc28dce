import { rolesOf } from '../roles.js';
import { includedBy } from './htmx-attributes.js';
import { isSubmit, isUnwanted } from './htmx-triggers.js';
import { chooseEncoding, collectValues, dropMisread } from './htmx-values.js';
import { beginRequest, boundFormOf, listen, type LibraryRequest } from './library-request.js';

interface Context {
  sourceElement: HTMLElement;
  sourceEvent?: Event;
  request: { method: string; body: FormData; submitter?: HTMLElement | null };
  response: { raw: Response };
  /** From `hx-vals`. */
  vals?: object;
  /** From a call of `htmx.ajax()`. */
  values?: object;
}

const requests = new WeakMap<Context, LibraryRequest>();

function onConfigRequest({ ctx }: { ctx: Context }, event: Event): void {
  const { sourceElement: source, request } = ctx;
  if (isUnwanted(source, ctx.sourceEvent)) {
    event.preventDefault();
    return event.stopImmediatePropagation();
  }
  const { body, method, submitter } = request;
  const hasBody = !/GET|DELETE/.test(method);
  const included = includedBy(source, 'include:inherited');
  const button = rolesOf(source).button ? source : submitter;
  const values = collectValues(source, included, hasBody, button);
  if (!values) return;
  dropMisread(body, values);
  const given = { ...ctx.vals, ...ctx.values };
  const entries = [...values.entries].filter(([name]) => !Object.hasOwn(given, name));
  for (const [name] of entries) body.delete(name);
  for (const [name, value] of entries) body.append(name, value);
  if (hasBody) chooseEncoding(source, body);
}

function onBeforeRequest({ ctx }: { ctx: Context }): void {
  const bound = boundFormOf(ctx.sourceElement);
  if (bound && isSubmit(ctx.sourceEvent))
    requests.set(ctx, beginRequest(bound, ctx.request.method, ctx.request.submitter));
}

export function startHtmx4(): void {
  listen('htmx:config:request', onConfigRequest);
  listen('htmx:before:request', onBeforeRequest);
  listen<{ ctx: Context }>('htmx:after:request', ({ ctx }) =>
    requests.get(ctx)?.answered(ctx.response.raw),
  );
  listen<{ ctx: Context }>('htmx:finally:request', ({ ctx }) => requests.get(ctx)?.end());
}
