import { importPeer } from '../../peers/import-peer.js';

export interface RenderOptions {
  /** The language of the page, for the tags that no `lang` attribute is around. */
  locale?: string;
  /** For the `<style>` in each shadow root, under a Content-Security-Policy. */
  nonce?: string;
  /** Stops the rendering, which then fails with the signal's reason. */
  signal?: AbortSignal;
}

export interface ChunkOptions extends RenderOptions {
  /** Runs each synchronous step of the rendering. */
  within?: <Result>(step: () => Result) => Result;
  /** Leaves tags as they are written, with no shadow root, and leaves out the markers. */
  isBare?: boolean;
  /** Whether every tag waits for `hydrate()`, as by default, or only those that get properties. */
  defersAll?: boolean;
  /** The properties of a tag that is in plain markup, where no binding gives it any. */
  propertiesOf?: ((tag: Pick<Element, 'getAttribute'>) => object) | undefined;
}

let loaded: typeof import('./page.js') | undefined;

/** The HTML of a value. A chunk ends where there is a promise to wait for. */
export async function* renderChunks(
  value: unknown,
  options: ChunkOptions = {},
): AsyncGenerator<string> {
  // A promise that fails while the renderer loads is not unhandled: it is awaited next.
  if (value instanceof Promise) value.catch(() => {});
  loaded ??= await importPeer('@lit-labs/ssr', () =>
    importPeer('parse5', () => import('./page.js')),
  );
  yield* new loaded.Page(options).chunks(value);
}
