import { filesOf, renderingOf } from '../app/file-routes.js';
import { createPageForm } from '../app/page-form.js';
import { createView, screenOf } from '../app/page-view.js';
import { PAYLOAD_ID, writePayload, type Payload } from '../app/payload.js';
import { frame } from '../router/section.js';
import { currentRoute, headOf, nest, type CurrentRoute } from '../router/view.js';
import { Scope, isolate, withOwner } from '../signals/scope.js';
import type { Exchange } from './exchange.js';
import { renderChunks } from './render/chunks.js';
import { defaultHeaders, statusOf } from './responses.js';

/** Requests take turns between steps, so each sets `route` for just as long as a step lasts. */
export function atRoute<T>(route: CurrentRoute, scope: Scope, step: () => T): T {
  const previous = currentRoute.peek();
  currentRoute.value = route;
  try {
    return isolate(() => withOwner(scope, step));
  } finally {
    currentRoute.value = previous;
  }
}

async function* documentChunks(exchange: Exchange, payload: Payload): AsyncGenerator<string> {
  const { found, context, shell } = exchange;
  const screen = screenOf(found, payload);
  const assets = filesOf(screen).flatMap((file) => file.assets ?? []);
  const end = shell.end(
    `<script type="application/json" id="${PAYLOAD_ID}">${writePayload(payload)}</script>`,
  );
  if (renderingOf(screen) === 'client') {
    yield shell.start({}, assets) + shell.placeholder + end;
    return;
  }

  const { locale } = shell;
  const { url, signal, locals } = context;
  const scope = new Scope(undefined);
  try {
    const view = await createView(found, url, payload, (module, props) => {
      const model = createPageForm(module, props, payload);
      model?.setLocale(module.form?.options.locale ?? locale);
      return model;
    });
    const within = <T>(step: () => T): T => atRoute(view.route, scope, step);
    let start = within(() => shell.start(headOf(view), assets));
    const content = within(() => nest(view, (draw) => frame(draw())));
    for await (const chunk of renderChunks(content, {
      within,
      locale,
      signal,
      nonce: locals.nonce,
    })) {
      yield start + chunk;
      start = '';
    }
    yield start + end;
  } finally {
    scope.dispose();
  }
}

/** Streams a page. Rejects if it fails before its first chunk, while the status can still change. */
export async function documentResponse(exchange: Exchange, payload: Payload): Promise<Response> {
  const chunks = documentChunks(exchange, payload);
  const encoder = new TextEncoder();
  const first = await chunks.next();
  const body = new ReadableStream<Uint8Array>({
    start: (controller) => controller.enqueue(encoder.encode(first.value)),
    async pull(controller) {
      try {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(encoder.encode(value));
      } catch (error) {
        exchange.report(error);
        // A response that is cut off is not taken for a whole page, by a browser or by a cache.
        controller.error(new Error('The page failed after its start had been sent.'));
      }
    },
    cancel: async () => void (await chunks.return(undefined)),
  });
  return new Response(body, { status: statusOf(payload), headers: defaultHeaders('text/html') });
}
