import { isBrowser } from '../../src/form-associated/platform/imitation.js';
import { html, type ReactiveController, type XElement } from '../../src/index.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';

/** Draws images as thumbnails, and holds an object URL for each only while it is on the page. */
export class Previews implements ReactiveController {
  readonly #host: XElement;
  readonly #files: () => readonly File[];
  readonly #urls = new Map<File, string>();
  /** Those that are no image after all, or that the page's policy blocks. */
  readonly #failed = new WeakSet<File>();

  constructor(host: XElement, files: () => readonly File[]) {
    this.#host = host;
    this.#files = files;
    host.addController(this);
  }

  hostUpdate(): void {
    const files = this.#host.isConnected && isBrowser() ? this.#files() : [];
    this.#keep(files.filter((file) => file.type.startsWith('image/') && !this.#failed.has(file)));
  }

  hostDisconnected(): void {
    this.#keep([]);
  }

  render(file: File): unknown {
    const url = this.#urls.get(file);
    if (!url) return icon(icons.file);
    const fail = (): void => {
      // A URL that was revoked while it loaded says nothing about its file.
      if (this.#urls.get(file) === url) this.#failed.add(file);
      this.#host.requestUpdate();
    };
    return html`<img src=${url} alt="" decoding="async" draggable="false" @error=${fail} />`;
  }

  #keep(files: readonly File[]): void {
    const wanted = new Set(files);
    for (const [file, url] of this.#urls) {
      if (wanted.delete(file)) continue;
      URL.revokeObjectURL(url);
      this.#urls.delete(file);
    }
    for (const file of wanted) this.#urls.set(file, URL.createObjectURL(file));
  }
}
