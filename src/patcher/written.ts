/**
 * For attributes that have changed since markup gave them: what the markup said, or null for
 * nothing. `patch` compares these, and so does not close what a user has opened.
 */
export const written = /* @__PURE__ */ new WeakMap<Element, Map<string, string | null>>();

/** Says what an attribute was before a change that is not the markup's. The first word counts. */
export function noteDeparture(element: Element, name: string, value: string | null): void {
  const values = written.get(element) ?? new Map();
  if (!values.has(name)) written.set(element, values.set(name, value));
}
