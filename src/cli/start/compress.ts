import type { MiddlewareHandler } from 'hono';
import { Readable, pipeline, type Transform } from 'node:stream';
import type { ReadableStream as NodeStream } from 'node:stream/web';
import { constants, createBrotliCompress, createGzip } from 'node:zlib';

/** Each flushes after every chunk. Hono's own waits for a full buffer, which stalls a stream. */
const compressors = {
  br: () =>
    createBrotliCompress({
      flush: constants.BROTLI_OPERATION_FLUSH,
      params: { [constants.BROTLI_PARAM_QUALITY]: 5 },
    }),
  gzip: () => createGzip({ flush: constants.Z_SYNC_FLUSH }),
};

const compressible =
  /^(text\/(?!event-stream)|application\/(javascript|wasm)|[^;]*(json|xml)\s*(;|$))/i;
const leastBytes = 1024;

function isWorthCompressing({ status, headers }: Response): boolean {
  return (
    status !== 206 &&
    !headers.has('content-encoding') &&
    compressible.test(headers.get('content-type') ?? '') &&
    !/\bno-transform\b/i.test(headers.get('cache-control') ?? '') &&
    Number(headers.get('content-length') ?? Infinity) >= leastBytes
  );
}

function chooseEncoding(header = ''): keyof typeof compressors | undefined {
  const accepted = header
    .toLowerCase()
    .split(',')
    .filter((entry) => !/;\s*q=0(\.0*)?\s*$/.test(entry))
    .map((entry) => entry.split(';')[0]!.trim());
  return (['br', 'gzip'] as const).find((encoding) => accepted.includes(encoding));
}

function through(body: ReadableStream, compressor: Transform): ReadableStream<Uint8Array> {
  // A failure reaches the reader by way of the compressor.
  pipeline(Readable.fromWeb(body as NodeStream), compressor, () => {});
  const chunks = compressor[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void compressor.destroy(),
  });
}

/** Compresses text as it is produced. */
export const compress: MiddlewareHandler = async (context, next) => {
  await next();
  if (!isWorthCompressing(context.res)) return;
  context.header('vary', 'Accept-Encoding', { append: true });

  const encoding = chooseEncoding(context.req.header('accept-encoding'));
  if (!encoding) return;
  const { body, headers } = context.res;
  const etag = headers.get('etag');
  if (body) context.res = new Response(through(body, compressors[encoding]()), context.res);
  context.header('content-encoding', encoding);
  context.header('content-length', undefined);
  if (etag?.startsWith('"')) context.header('etag', `W/${etag}`);
};
