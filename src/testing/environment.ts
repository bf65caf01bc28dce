export type View = Window & typeof globalThis;

/** Marks a document that `tagwright/testing/setup` has prepared, for every copy of this module. */
export const SET_UP = Symbol.for('tagwright.testing.setup');

export function isFormAssociated(element: Element): boolean {
  return Reflect.get(element.constructor, 'formAssociated') === true;
}
