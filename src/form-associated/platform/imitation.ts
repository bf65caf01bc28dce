/** Whether this is a browser, and not a server or an imitated DOM such as jsdom. */
export function isBrowser(): boolean {
  return Boolean(globalThis.navigator?.userActivation);
}

/** An imitated DOM has no trusted events. There, a test's own events stand for the user's. */
export function isByUser(event: Event): boolean {
  return event.isTrusted || !isBrowser();
}
