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

const interceptors = new WeakMap<EventTarget, [type: string, listener: (event: Event) => void][]>();

function offer(event: Event): void {
  for (const target of event.composedPath()) {
    for (const [type, listener] of interceptors.get(target) ?? [])
      if (type === event.type) listener(event);
  }
}

/**
 * Listens ahead of the page. A native control has changed before any listener hears of it, those
 * that capture on an ancestor included, and so the event is caught at the window.
 */
export function intercept(element: EventTarget, type: string, interceptor: Interceptor): void {
  const handled = new WeakSet<Event>();
  const listener = (event: Event): void => {
    if (handled.has(event)) return;
    handled.add(event);
    const action = interceptor(event);
    if (action) afterDispatch(event, action);
  };
  interceptors.set(element, [...(interceptors.get(element) ?? []), [type, listener]]);
  globalThis.addEventListener?.(type, offer, true);
  // The window sees neither into a closed shadow root nor into a detached tree.
  element.addEventListener(type, listener, true);
}
