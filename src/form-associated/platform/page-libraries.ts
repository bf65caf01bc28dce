// htmx and Turbo send forms themselves. The code that fits our tags to them loads only on their pages.
import type * as Hypermedia from '../hypermedia/index.js';
import { rolesOf } from '../roles.js';

/** Present once it has loaded. */
export let hypermedia: typeof Hypermedia | undefined;
let loading: Promise<unknown> | undefined;
let waiting: (() => void) | undefined;
let isWatching = false;

/** Until that code is here, htmx takes any click in an `<x-form hx-post>` for a submit. */
function refuseClick(event: Event): void {
  const { triggeringEvent, ctx } = (event as CustomEvent).detail;
  const isClick = (triggeringEvent ?? ctx?.sourceEvent)?.type === 'click';
  if (hypermedia || !isClick || rolesOf(event.target).form?.element !== event.target) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

function load(): void {
  loading ??= import('../hypermedia/index.js').then((module) => (hypermedia = module).start());
  for (const type of ['htmx:confirm', 'htmx:config:request'])
    addEventListener(type, refuseClick, true);
}

export function watchForLibraries(): void {
  if (isWatching) return;
  isWatching = true;
  for (const type of ['htmx:load', 'htmx:after:process', 'turbo:load'])
    addEventListener(type, load);
  // From a bundle, htmx 2 has no global, and may have started already.
  const requests = 'get post put patch delete'.replace(/\w+/g, '[hx-$&],[data-hx-$&]');
  if ('htmx' in window || 'Turbo' in window || document.querySelector(requests.replace(/ /g, ',')))
    load();
}

/**
 * While that code is on its way, cancels an event that would submit `form`, and says that it did.
 * `repeat` is called for the last such event when the code has come.
 */
export function awaitLibraries(event: Event, form: HTMLFormElement, repeat: () => void): boolean {
  if (hypermedia || !loading) return false;
  event.preventDefault();
  event.stopImmediatePropagation();
  waiting = repeat;
  loading.then(
    // In a task of its own, since a form ignores a submit while it is firing one.
    () => setTimeout(() => waiting === repeat && repeat()),
    () => {
      const bound = rolesOf(form).form;
      if (bound) bound.failure.value = { key: 'submitFailed' };
    },
  );
  return true;
}
