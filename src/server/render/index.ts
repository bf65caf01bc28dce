import { renderChunks, type RenderOptions } from './chunks.js';

export type { RenderOptions };

/** By name, since a `Request` or an `AbortController` has its signal on its prototype. */
function settingsIn({ locale, nonce, signal }: RenderOptions = {}): RenderOptions {
  return { locale, nonce, signal };
}

/** Renders a template, and the tags in it as declarative shadow DOM. */
export async function renderToString(value: unknown, options?: RenderOptions): Promise<string> {
  let html = '';
  for await (const chunk of renderChunks(value, { ...settingsIn(options), defersAll: false }))
    html += chunk;
  return html;
}

/** Like `renderToString`, but sends what comes before a promise without waiting for it. */
export function renderToStream(
  value: unknown,
  options: RenderOptions = {},
): ReadableStream<Uint8Array> {
  const cancelled = new AbortController();
  const signal = AbortSignal.any([cancelled.signal, ...(options.signal ? [options.signal] : [])]);
  const chunks = renderChunks(value, { ...settingsIn(options), signal, defersAll: false });
  const encoder = new TextEncoder();
  return new ReadableStream({
    async pull(stream) {
      const { done, value: chunk } = await chunks.next();
      if (done) stream.close();
      else stream.enqueue(encoder.encode(chunk));
    },
    async cancel(reason) {
      // A generator that is waiting cannot return until the wait is over.
      cancelled.abort(reason);
      await chunks.return(undefined);
    },
  });
}
