import type { ReactiveController, XElement } from '../../element/x-element.js';
import { loadLocale } from '../../form/messages/load-locale.js';
import { wordingRevision } from '../../form/messages/messages.js';
import { change } from '../../form/model/change.js';
import { derivation, type Observer } from '../../signals/observer.js';
import { signal } from '../../signals/signal.js';

/** What all elements in one language share. New wording gives the language a new one. */
interface Scope {
  readonly locale?: string | undefined;
}

const unknown: Scope = {};
const scopes = new Map<string | undefined, Scope>();
const connected = new Set<Language>();
const watchedRoots = new WeakSet<Node>();
let wordingObserver: Observer | undefined;

function updateAll(): void {
  change(() => connected.forEach((language) => language.update()));
}

function scopeOf(locale: string | undefined): Scope {
  if (!scopes.has(locale)) {
    scopes.set(locale, { locale });
    // Messages stay English if this fails, and the next element to connect tries again.
    loadLocale(locale).catch((cause) => {
      scopes.delete(locale);
      console.warn(
        `The messages for "${locale}" could not be loaded, so they stay English.`,
        cause,
      );
    });
  }
  return scopes.get(locale)!;
}

/** Looks outwards through shadow roots, and watches each root on the way for changes. */
function nearestLang(element: Element): string | undefined {
  const root = element.getRootNode();
  if (!watchedRoots.has(root)) {
    watchedRoots.add(root);
    new MutationObserver(updateAll).observe(root, { subtree: true, attributeFilter: ['lang'] });
  }
  const outer = root instanceof ShadowRoot ? nearestLang(root.host) : undefined;
  return element.closest('[lang]')?.getAttribute('lang') ?? outer;
}

/** Follows the nearest `lang`, and loads its messages. */
export class Language implements ReactiveController {
  readonly #host: XElement;
  /** Its own signal, since a page-wide one would keep its readers alive after the element has gone. */
  readonly #scope = signal(unknown);

  constructor(host: XElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Reactive, also to new wording in the same language. */
  get locale(): string | undefined {
    return this.#scope.value.locale;
  }

  update(): void {
    this.#scope.value = scopeOf(nearestLang(this.#host));
  }

  hostConnected(): void {
    wordingObserver ??= derivation(() => {
      void wordingRevision.value;
      scopes.clear();
      updateAll();
    });
    connected.add(this);
    this.update();
  }

  hostDisconnected(): void {
    connected.delete(this);
  }
}
