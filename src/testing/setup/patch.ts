import { keyNamed } from '../../element/imitated-dom.js';

const ORIGINALS = Symbol.for('tagwright.testing.originals');

/**
 * Puts methods and accessors on a prototype. `makeMembers` gets the members that they replace.
 * happy-dom shares its classes between windows, so a second set-up replaces the first one's members
 * and does not wrap them.
 */
export function patch<Target extends object>(
  prototype: Target,
  makeMembers: (original: Target) => object & ThisType<Target>,
): void {
  if (!Object.hasOwn(prototype, ORIGINALS)) {
    const members = Object.getOwnPropertyDescriptors(prototype);
    const value = Object.create(Object.getPrototypeOf(prototype), members);
    Object.defineProperty(prototype, ORIGINALS, { value });
  }
  const original = Reflect.get(prototype, ORIGINALS) as Target;
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(makeMembers(original)));
}

/** The prototype that really holds a member. happy-dom gives each window subclasses of some. */
export function holderOf<Target extends object>(prototype: Target, name: keyof Target): Target {
  return Object.hasOwn(prototype, name)
    ? prototype
    : holderOf(Object.getPrototypeOf(prototype), name);
}

/** An array that also reads as a `NodeList`, since neither DOM lets a script make one. */
export function toList<Item>(items: Item[]): Item[] & { item(index: number): Item | null } {
  return Object.defineProperty(items, 'item', {
    value: (index: number) => items[index] ?? null,
  }) as never;
}

/** In happy-dom a form or a select is a proxy, but in its methods `this` is the object behind. */
export function outerOf<Target extends Node>(node: Target): Target {
  const isProxied = node.nodeName === 'FORM' || node.nodeName === 'SELECT';
  return (isProxied && (Reflect.get(node, keyNamed(node, 'proxy')) as Target)) || node;
}
