import { batch } from '../signals/scheduler.js';
import { isolate } from '../signals/scope.js';
import { destination, pathInBase } from './base.js';
import { DocumentHead } from './document-head.js';
import { Redirect } from './interruptions.js';
import { focusPage, fragmentTarget, rendered } from './landing.js';
import { clickedUrl, isSamePage } from './links.js';
import { defineOutlet, showInOutlet, type Paint } from './outlet.js';
import { ScrollMemory } from './scroll-memory.js';
import { section } from './section.js';
import { currentRoute, headOf, nest, pendingUrl, type View } from './view.js';

export interface NavigateOptions {
  /** Takes the place of the current history entry. */
  replace?: boolean;
  /** `false` stays at the current scroll position. */
  scroll?: boolean;
}

/** Gives the view for a URL, or `undefined` for the browser to load it. May throw a `Redirect`. */
export type Resolve = (url: URL, signal: AbortSignal) => Promise<View | undefined>;

/** Where views come from. */
export interface Routes {
  /** Whether a path within the base is the router's to show. */
  claims(path: string): boolean;
  resolve: Resolve;
}

export interface Visit extends NavigateOptions {
  /** The history is at the URL already: because the page has just loaded, or after Back. */
  arrival?: 'load' | 'traversal';
  /** For a view that is at hand already. */
  resolve?: Resolve;
  paint?: Paint | undefined;
}

const MAX_REDIRECTS = 10;

let active: Navigation | undefined;

export function activeNavigation(): Navigation {
  if (active) return active;
  throw new Error('No router is running. On a server, use redirect().');
}

/** Follows links and the history, and shows one view at a time: that of the latest visit. */
export class Navigation {
  /** The last visit was handed to the browser, which is loading another document. */
  isLeaving = false;
  readonly #routes: Routes;
  readonly #lifetime = new AbortController();
  readonly #head = new DocumentHead();
  readonly #scroll = new ScrollMemory(this.#lifetime.signal);
  #loading: AbortController | undefined;
  #shown: URL | undefined;
  #outlet: HTMLElement | undefined;

  constructor(routes: Routes) {
    active?.stop();
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    active = this;
    this.#routes = routes;
    const { signal } = this.#lifetime;
    addEventListener('click', (event) => this.#onClick(event), { signal });
    addEventListener('popstate', () => this.#onTraversal(), { signal });
    defineOutlet();
  }

  async navigate(to: string | URL, { replace, scroll }: NavigateOptions = {}): Promise<void> {
    const url = destination(to, location.href);
    if (!url.hash || !this.#isShown(url)) return this.visit(url, { replace, scroll });
    location[replace ? 'replace' : 'assign'](url);
  }

  refresh(): Promise<void> {
    return this.visit(new URL(location.href), { replace: true, scroll: false });
  }

  stop(): void {
    this.#cancel();
    this.#lifetime.abort();
    if (active === this) active = undefined;
  }

  /** Resolves when the view is showing, or a later visit has taken over. */
  async visit(url: URL, visit: Visit, redirects = 0): Promise<void> {
    this.#loading?.abort();
    const { signal } = (this.#loading = new AbortController());
    if (visit.arrival !== 'load' && !this.#claims(url)) return this.#leave(url, visit);
    this.isLeaving = false;
    pendingUrl.value = url;
    try {
      const resolve = visit.resolve ?? this.#routes.resolve;
      const view = await isolate(() => resolve(url, signal));
      if (signal.aborted) return;
      if (view) await this.#show(view, visit, signal);
      else this.#leave(url, visit);
    } catch (error) {
      if (signal.aborted) return;
      if (!(error instanceof Redirect)) throw error;
      if (redirects === MAX_REDIRECTS) {
        throw new Error(`${url.pathname} redirects in a loop.`, { cause: error });
      }
      const replace = visit.replace || visit.arrival !== undefined || url.href === location.href;
      await this.visit(destination(error.to, url), { replace }, redirects + 1);
    } finally {
      if (!signal.aborted) pendingUrl.value = undefined;
    }
  }

  #claims(url: URL): boolean {
    const path = pathInBase(url);
    const isHere = url.origin === location.origin && url.protocol === location.protocol;
    return isHere && path !== undefined && this.#routes.claims(path);
  }

  #isShown(url: URL): boolean {
    return url.origin === this.#shown?.origin && isSamePage(url, this.#shown);
  }

  #cancel(): void {
    this.#loading?.abort();
    pendingUrl.value = undefined;
  }

  #leave(url: URL, { replace, arrival }: Visit): void {
    this.#cancel();
    this.isLeaving = true;
    if (url.href === location.href) location.reload();
    else location[replace || arrival ? 'replace' : 'assign'](url);
  }

  #onClick(event: MouseEvent): void {
    const url = clickedUrl(event);
    if (!url || !this.#claims(url)) return;
    event.preventDefault();
    void this.visit(url, {});
  }

  #onTraversal(): void {
    const url = new URL(location.href);
    if (!this.#isShown(url)) return void this.visit(url, { arrival: 'traversal' });
    // Only the fragment differs, or a Back that was still loading has been undone.
    this.#cancel();
    currentRoute.value = { ...currentRoute.peek(), url };
    const [left, top] = this.#scroll.arrive() ?? [];
    if (top !== undefined) scrollTo({ left, top, behavior: 'instant' });
  }

  async #show(view: View, visit: Visit, signal: AbortSignal): Promise<void> {
    const { url } = view.route;
    const isNewPage = url.pathname !== this.#shown?.pathname;
    this.#scroll.leave();
    if (!visit.arrival) {
      if (visit.replace || url.href === location.href) history.replaceState(history.state, '', url);
      else history.pushState(null, '', url);
    }
    this.#shown = url;
    await this.#drawOrRecover(view, signal, visit.paint);
    await rendered();
    if (!signal.aborted) this.#land(url, visit, isNewPage);
  }

  async #drawOrRecover(view: View, signal: AbortSignal, paint?: Paint): Promise<void> {
    try {
      this.#draw(view, paint);
    } catch (error) {
      if (!view.recover || error instanceof Redirect) throw error;
      const fallback = await view.recover(error);
      if (!signal.aborted) await this.#drawOrRecover(fallback, signal, paint);
    }
  }

  #draw(view: View, paint?: Paint): void {
    const { route } = view;
    // Without the key, what was typed at /users/1 would stay in the fields of /users/2.
    const content = nest(view, (draw, isPage) => section(draw, isPage && route.url.pathname));
    batch(() => {
      currentRoute.value = route;
      pendingUrl.value = undefined;
      this.#head.show(headOf(view));
      this.#outlet = showInOutlet(content, paint);
    });
  }

  #land(url: URL, { arrival, scroll = true }: Visit, isNewPage: boolean): void {
    const outlet = this.#outlet;
    const fragment = fragmentTarget(url, outlet);
    const remembered = this.#scroll.arrive();
    // On a page that has just loaded, the visitor may have scrolled already.
    if (scroll && !(arrival === 'load' && scrollY)) {
      const [left, top] = (arrival && remembered) || [0, 0];
      if (fragment && !(arrival && remembered)) fragment.scrollIntoView({ behavior: 'instant' });
      else scrollTo({ left, top, behavior: 'instant' });
    }
    if (outlet && isNewPage && arrival !== 'load') focusPage(outlet, fragment);
  }
}
