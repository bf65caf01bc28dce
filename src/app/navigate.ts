import { href as hrefOf, type HrefArguments } from '../router/base.js';
import { activeNavigation, type NavigateOptions } from '../router/navigation.js';
import { currentRoute, pendingUrl, type CurrentRoute } from '../router/view.js';
import { computed } from '../signals/computed.js';
import type { ReadonlySignal } from '../signals/signal.js';
import type { RoutePattern } from './types.js';

/** Where the visitor is. On the server it is right while a page and its elements render. */
export const route: ReadonlySignal<CurrentRoute> = currentRoute;

/** The URL that is loading, if one is. */
export const pending: ReadonlySignal<URL | undefined> = computed(() => pendingUrl.value);

export function navigate(to: string | URL, options?: NavigateOptions): Promise<void> {
  return activeNavigation().navigate(to, options);
}

/** Runs the loaders again, and keeps scroll position, focus and what has been typed. */
export function refresh(): Promise<void> {
  return activeNavigation().refresh();
}

/** The address of one of the app's routes, with its parameters escaped and the base in front. */
export const href: <Pattern extends RoutePattern>(
  pattern: Pattern,
  ...params: HrefArguments<Pattern>
) => string = hrefOf;
