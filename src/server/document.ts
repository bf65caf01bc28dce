import { filesOf, isLive, renderingOf, type RouteFile } from '../app/file-routes.js';
import { createPageForm } from '../app/page-form.js';
import { createView, screenOf } from '../app/page-view.js';
import { PAYLOAD_ID, toScriptJson, writePayload, type Payload } from '../app/payload.js';
import { framed } from '../router/section.js';
import { currentRoute, headOf, nest, type CurrentRoute, type View } from '../router/view.js';
import { Scope, isolate, withOwner } from '../signals/scope.js';
import type { Exchange } from './exchange.js';
import { LIVE_ID } from './live-pages.js';
import { renderChunks } from './render/chunks.js';
import { defaultHeaders, statusOf } from './responses.js';
import { escapeHtml } from './shell.js';

/** Requests take turns between steps, so each sets `route` for just as long as a step lasts. */
function atRoute<T>(route: CurrentRoute, scope: Scope, step: () => T): T {
  const previous = currentRoute.peek();
  currentRoute.value = route;
  try {
    return isolate(() => withOwner(scope, step));
  } finally {
    currentRoute.value = previous;
  }
}

const jsonScript = (id: string, json: string): string =>
  `<script type="application/json" id="${id}">${json}</script>`;

/** What a document holds: a view, its content, and the markup for the browser to go on from. */
interface Parts {
  view: View;
  content(): unknown;
  scripts: string;
}

async function liveParts(exchange: Exchange, payload: Payload, files: RouteFile[]): Promise<Parts> {
  const { live, liveScript, context } = exchange;
  if (!live) throw new Error('A live page needs an app, or attachLive() from "tagwright/live".');
  const { view, content } = await live.render({ ...exchange, payload });
  const connects = !payload.failure;
  const nonce = context.locals.nonce ? ` nonce="${escapeHtml(context.locals.nonce)}"` : '';
  const scripts = liveScript
    ? connects
      ? `<script type="module" src="${escapeHtml(liveScript)}"${nonce}></script>`
      : ''
    : jsonScript(LIVE_ID, toScriptJson({ connects, files: files.map(({ name }) => name) }));
  return { view, content: () => content, scripts };
}

async function pageParts({ found, context, shell }: Exchange, payload: Payload): Promise<Parts> {
  const view = await createView(found, context.url, payload, (module, props) => {
    const model = createPageForm(module, props, payload);
    model?.setLocale(module.form?.options.locale ?? shell.locale);
    return model;
  });
  const scripts = jsonScript(PAYLOAD_ID, writePayload(payload));
  return { view, content: () => nest(view, (draw) => framed(draw())), scripts };
}

async function* documentChunks(exchange: Exchange, payload: Payload): AsyncGenerator<string> {
  const { found, context, shell } = exchange;
  const screen = screenOf(found, payload);
  const files = filesOf(screen);
  const isLivePage = isLive(found.target);
  const assets = files.flatMap((file) => (isLivePage ? file.liveAssets : file.assets) ?? []);
  if (!isLivePage && renderingOf(screen) === 'client') {
    yield (
      shell.start({}, assets) +
      shell.placeholder +
      shell.end(jsonScript(PAYLOAD_ID, writePayload(payload)))
    );
    return;
  }

  const { view, content, scripts } = await (isLivePage
    ? liveParts(exchange, payload, files)
    : pageParts(exchange, payload));
  const scope = new Scope(undefined);
  const within = <T>(step: () => T): T => atRoute(view.route, scope, step);
  const options = {
    // Nothing hydrates a live page, so its tags have no properties to wait for.
    defersAll: !isLivePage,
    propertiesOf: isLivePage ? exchange.live!.propertiesOf : undefined,
    within,
    locale: shell.locale,
    signal: context.signal,
    nonce: context.locals.nonce,
  };
  try {
    let start = within(() => shell.start(headOf(view), assets));
    for await (const chunk of renderChunks(within(content), options)) {
      yield start + chunk;
      start = '';
    }
    yield start + shell.end(scripts);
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
