/** Whether there is a DOM, such as jsdom or happy-dom, that is not a browser's. */
export function isImitatedDom(): boolean {
  const navigator = globalThis.document?.defaultView?.navigator;
  return Boolean(navigator && !navigator.userActivation);
}
