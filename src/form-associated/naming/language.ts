import type { ReactiveController, XElement } from '../../element/x-element.js';
import { loadLocale } from '../../form/messages/load-locale.js';
import { wordingRevision } from '../../form/messages/messages.js';
import { derivation, type Observer } from '../../signals/observer.js';
import { bump, signal } from '../../signals/signal.js';

const langRevision = signal(0);
const requested = new Set<string | undefined>();
const watchedRoots = new WeakSet<Node>();

/** Looks outwards through shadow roots, and watches each root on the way for changes. */
function nearestLang(element: Element): string | undefined {
  const root = element.getRootNode();
  if (!watchedRoots.has(root)) {
    watchedRoots.add(root);
    new MutationObserver(() => bump(langRevision)).observe(root, {
      subtree: true,
      attributeFilter: ['lang'],
    });
  }
  const outer = root instanceof ShadowRoot ? nearestLang(root.host) : undefined;
  return element.closest('[lang]')?.getAttribute('lang') ?? outer;
}

/** Follows the nearest `lang`, and loads its messages. */
export class Language implements ReactiveController {
  readonly #host: XElement;
  // Copies, so that no reader of `locale` is tied to the page-wide signals and outlives its element.
  readonly #locale = signal<string | undefined>();
  readonly #wording = signal(0);
  #observer: Observer | undefined;

  constructor(host: XElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Reactive, also to new wording in the same language. */
  get locale(): string | undefined {
    void this.#wording.value;
    return this.#locale.value;
  }

  hostConnected(): void {
    this.#observer = derivation(() => {
      void langRevision.value;
      const locale = (this.#locale.value = nearestLang(this.#host));
      this.#wording.value = wordingRevision.value;
      if (requested.has(locale)) return;
      requested.add(locale);
      // Messages stay English if this fails, and the next element to connect tries again.
      loadLocale(locale).catch(() => requested.delete(locale));
    });
  }

  hostDisconnected(): void {
    this.#observer?.stop();
  }
}
