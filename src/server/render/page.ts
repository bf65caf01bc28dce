import { serverTags } from '../../element/server-element.js';
import { XElement } from '../../element/x-element.js';
import { loadLocale } from '../../form/messages/load-locale.js';
import { Scope, isolate, withOwner } from '../../signals/scope.js';
import { Builder, Hole } from './builder.js';
import type { ChunkOptions } from './chunks.js';
import { ServerDocument, withBrowserGlobals } from './dom/globals.js';
import { descendantsOf, type ServerNode } from './dom/node.js';
import { Lifecycle, installServerElement, shippedBaseOf } from './lifecycle.js';
import { STAND_IN, markupOf, type Markup } from './markup.js';
import { prepareForms } from './no-script/forms.js';
import { DISGUISE } from './raw-text.js';
import { Serializer } from './serializer.js';

/** Whether Lit's markup is the last word, so that it need not be parsed. */
function isFinished({ text }: Markup): boolean {
  if (text.includes(STAND_IN) || text.includes(DISGUISE)) return false;
  for (const [, tag] of text.matchAll(/<(\w+-[^\s/>]*)/g))
    if (serverTags.has(tag!.toLowerCase())) return false;
  return true;
}

function holesIn(node: ServerNode): Hole[] {
  return node instanceof Hole ? [node] : node.childNodes.flatMap(holesIn);
}

/** One rendering of one value. Everything that a request could leave behind is in here. */
export class Page {
  readonly #options: ChunkOptions;
  readonly #scope = new Scope(undefined);
  readonly #document: ServerDocument;
  readonly #lifecycle: Lifecycle;
  readonly #serializer: Serializer;
  /** The page itself, and the promises that it has been parted at. */
  #unwritten = 1;

  constructor(options: ChunkOptions) {
    installServerElement();
    this.#options = options;
    this.#lifecycle = new Lifecycle(this.#scope, options.isBare);
    this.#document = new ServerDocument(options.locale, this.#lifecycle);
    this.#serializer = new Serializer(options);
  }

  async *chunks(value: unknown): AsyncGenerator<string> {
    const { signal, isBare } = this.#options;
    // A reader that has gone away may never ask for the next chunk.
    signal?.addEventListener('abort', this.#release);
    try {
      const markup = this.#markupOf(await this.#wait(value));
      if (isFinished(markup) && !isBare) {
        this.#release();
        return yield markup.text;
      }
      const { body } = this.#document;
      this.#inBrowser(() => {
        new Builder(markup, this.#lifecycle).fill(body);
        this.#giveProperties(body);
      });
      yield* this.#write(() => body.childNodes);
    } finally {
      this.#release();
    }
  }

  #giveProperties(root: ServerNode): void {
    const { propertiesOf } = this.#options;
    if (!propertiesOf) return;
    for (const element of descendantsOf(root)) {
      if (element instanceof XElement)
        this.#lifecycle.configure(element, () => Object.assign(element, propertiesOf(element)));
    }
  }

  /** Lets go of the signals that anything in the page follows. */
  readonly #release = (): void => {
    this.#options.signal?.removeEventListener('abort', this.#release);
    if (this.#lifecycle.tags.size) this.#inBrowser(() => this.#lifecycle.finish());
    this.#scope.cleanUp();
  };

  async *#write(getNodes: () => ServerNode[]): AsyncGenerator<string> {
    for (let hole; (hole = this.#holeInTag(getNodes()));) await this.#fill(hole);
    await this.#loadLanguages(getNodes());
    const pieces = this.#inBrowser(() => {
      try {
        this.#lifecycle.settle(this.#document);
        prepareForms(this.#lifecycle.tags);
        return this.#serializer.serialize(getNodes());
      } finally {
        this.#lifecycle.finish();
      }
    });
    this.#unwritten += pieces.filter((piece) => piece instanceof Hole).length - 1;
    if (!this.#unwritten) this.#release();
    for (const piece of pieces) {
      this.#options.signal?.throwIfAborted();
      if (typeof piece === 'string') yield piece;
      else {
        const nodes = await this.#fill(piece);
        yield* this.#write(() => nodes);
      }
    }
  }

  /** A shipped tag reads its children, and so has to wait for all of them. */
  #holeInTag(nodes: ServerNode[]): Hole | undefined {
    const isInTag = ({ parentElement: parent }: ServerNode): boolean =>
      parent !== null && (shippedBaseOf(parent) !== undefined || isInTag(parent));
    return nodes.flatMap(holesIn).find(isInTag);
  }

  async #fill(hole: Hole): Promise<ServerNode[]> {
    const markup = this.#markupOf(await this.#wait(hole.promise));
    const parent = hole.parentNode!;
    const nodes = this.#inBrowser(() => new Builder(markup, this.#lifecycle).build(parent));
    for (const node of nodes) parent.insertBefore(node, hole);
    hole.remove();
    return nodes;
  }

  async #loadLanguages(nodes: ServerNode[]): Promise<void> {
    const languages = new Set([this.#options.locale]);
    for (const element of descendantsOf({ childNodes: nodes } as ServerNode))
      languages.add(element.getAttribute('lang') ?? undefined);
    await this.#wait(Promise.all(Array.from(languages, loadLocale)));
  }

  #markupOf(value: unknown): Markup {
    return this.#step(() => markupOf(value));
  }

  #inBrowser<Result>(step: () => Result): Result {
    return this.#step(() => withBrowserGlobals(this.#document, step));
  }

  #step<Result>(step: () => Result): Result {
    const { within = (inner) => inner() } = this.#options;
    return within(() => isolate(() => withOwner(this.#scope, step)));
  }

  /** Waits for a value, but no longer than the request lasts. */
  #wait(value: unknown): Promise<unknown> {
    const { signal } = this.#options;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal!.reason);
      if (signal?.aborted) abort();
      else signal?.addEventListener('abort', abort);
      void Promise.resolve(value)
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener('abort', abort));
    });
  }
}
