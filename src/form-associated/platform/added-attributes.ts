// Attributes that a tag adds to the page's own elements. A morph strips them, and a copy keeps them.

/**
 * The value of a flag, such as `disabled`, that a tag has added. In a copy of the markup, nothing
 * else would tell it from one that the author wrote.
 */
export const ADDED = 'x-added';

interface Writer {
  requestUpdate(): void;
}

const writers = new WeakMap<Node, Set<Writer>>();
let observer: MutationObserver | undefined;

function onMutations(records: MutationRecord[]): void {
  for (const { target, attributeName } of records)
    if (!(target as Element).hasAttribute(attributeName!))
      for (const writer of writers.get(target)!) writer.requestUpdate();
}

/** Has `writer` update whenever `element` loses an attribute, so that it can put its own back. */
export function updateWhenStripped(element: Element, writer: Writer): void {
  if (!globalThis.MutationObserver) return;
  // One observer serves all. It holds its targets weakly, so it never has to let go.
  if (!writers.has(element))
    (observer ??= new MutationObserver(onMutations)).observe(element, { attributes: true });
  writers.set(element, (writers.get(element) ?? new Set()).add(writer));
}
