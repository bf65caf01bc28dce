export type View = Window & typeof globalThis;

/** Marks a document that `tagwright/testing/setup` has prepared, for every copy of this module. */
export const SET_UP = Symbol.for('tagwright.testing.setup');

/** Whether there is a DOM, such as jsdom or happy-dom, that is not a browser's. */
export function isImitatedDom(): boolean {
  const navigator = globalThis.document?.defaultView?.navigator;
  return Boolean(navigator && !navigator.userActivation);
}
