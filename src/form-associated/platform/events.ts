import { isDormant } from '../../element/dormant.js';
import { hydrator } from '../../patcher/hydrator.js';

/**
 * Calls `action` once every listener has had the event, where a browser would run its default
 * action. Call this in the capture phase.
 */
export function afterDispatch(event: Event, action: () => void): void {
  const path = event.composedPath();
  const last = event.bubbles ? path.at(-1) : event.target;
  const listening = new AbortController();
  const finish = (): void => {
    clearTimeout(timer);
    listening.abort();
    action();
  };
  // stopImmediatePropagation() would keep the event from the listeners below.
  const timer = setTimeout(finish);
  for (const target of path) {
    for (const capture of [true, false]) {
      const check = (seen: Event): void => {
        if (seen === event && (event.cancelBubble || (target === last && !capture))) finish();
      };
      target.addEventListener(event.type, check, { capture, signal: listening.signal });
    }
  }
}

/** May return a function to run after all of the page's listeners. */
export type Interceptor<E extends Event = Event> = (event: E) => (() => void) | undefined | void;

/** These go to what has focus, which is in a page, and so one listener on its root will do. */
const followsFocus = [
  'keydown',
  'keypress',
  'keyup',
  'focusin',
  'focusout',
  'beforeinput',
  'compositionend',
];

/** Types and interceptors in turn. A text field has ten, and pairs would double their weight. */
const interceptors = new WeakMap<EventTarget, (string | Interceptor)[]>();
const typesAtWindow = new Set<string>();
/** The elements that have had an event, which passes several listeners on its way to them. */
const served = new WeakMap<Event, Set<EventTarget>>();

function offer(event: Event): void {
  const done = served.get(event) ?? new Set();
  served.set(event, done);
  for (const target of event.composedPath()) {
    // Until it has its properties, an element leaves events to the server's native controls.
    if (done.has(target) || isDormant(target) || hydrator?.isDeferred(target as Element)) continue;
    done.add(target);
    interceptors.get(target)?.forEach((type, at, own) => {
      const action = type === event.type && (own[at + 1] as Interceptor).call(target, event);
      if (action) afterDispatch(event, action);
    });
  }
}

/**
 * Listens ahead of the page. A native control has changed before any listener hears of it, those
 * that capture on an ancestor included, and so the event is caught at the window.
 */
export function intercept(element: EventTarget, type: string, interceptor: Interceptor): void {
  interceptors.set(element, (interceptors.get(element) ?? []).concat(type, interceptor));
  if (!typesAtWindow.has(type)) addEventListener(type, offer, true);
  typesAtWindow.add(type);
  // The window sees neither into a closed shadow root nor into a detached tree.
  if (!followsFocus.includes(type)) element.addEventListener(type, offer, true);
}

/** Lets the elements of a document or a shadow root intercept the events that follow focus. */
export function interceptWithin(root: Node): void {
  for (const type of followsFocus) root.addEventListener(type, offer, true);
}
