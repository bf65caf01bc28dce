import {
  attributeName,
  type PropertyDeclaration,
  type PropertyDeclarations,
} from './declarations.js';
import type { PropertyStore } from './property-store.js';

/** What an element class declares, with all that it inherits. */
export interface ClassInfo {
  declarations: Map<string, PropertyDeclaration>;
  /** The property behind each observed attribute. */
  attributes: Map<string, string>;
  /** The properties that `render()` has read, in any element of the class. */
  rendered: Set<string>;
  /** Those that a derivation has read before their first change, in any element of the class. */
  derivedFrom: Set<string>;
}

interface DeclaringClass {
  prototype: object;
  properties?: PropertyDeclarations;
}

export const stores = new WeakMap<object, PropertyStore>();

/** What `@property` declared, by the metadata object of the class. */
export const decorated = new WeakMap<object, Record<string, PropertyDeclaration>>();

const infos = new WeakMap<object, ClassInfo>();

function ownDeclarations(elementClass: DeclaringClass): [string, PropertyDeclaration][] {
  const own = (key: PropertyKey): object | undefined =>
    Object.hasOwn(elementClass, key) ? Reflect.get(elementClass, key) : undefined;
  return Object.entries({ ...own('properties'), ...decorated.get(own(Symbol.metadata)!) });
}

function defineAccessor(prototype: object, name: string): void {
  const own = Object.getOwnPropertyDescriptor(prototype, name);
  if (own && !own.set)
    throw new TypeError(`"${name}" is a property, but also a method or a getter with no setter.`);
  Object.defineProperty(prototype, name, {
    configurable: true,
    enumerable: true,
    get() {
      // Tools read properties off the prototype, which has no store.
      return stores.get(this)?.get(name, own);
    },
    set(value) {
      stores.get(this)!.set(name, value, own);
    },
  });
}

/** Collects a class's declarations, and gives it their accessors, the first time it is asked. */
export function classInfo(elementClass: DeclaringClass): ClassInfo {
  let info = infos.get(elementClass);
  if (info) return info;

  const parent = Object.getPrototypeOf(elementClass);
  const inherited = 'define' in parent ? classInfo(parent).declarations : new Map();
  const declarations = new Map(inherited);
  for (const [name, declaration] of ownDeclarations(elementClass)) {
    if (typeof declaration !== 'object') {
      throw new TypeError(
        `property "${name}" needs an object of options, such as { type: String }.`,
      );
    }
    declarations.set(name, declaration);
  }

  const attributes = new Map<string, string>();
  for (const [name, declaration] of declarations) {
    const isOwn = !inherited.has(name) || Object.hasOwn(elementClass.prototype, name);
    if (isOwn && !declaration.noAccessor) defineAccessor(elementClass.prototype, name);
    const attribute = attributeName(name, declaration);
    if (attribute) attributes.set(attribute.toLowerCase(), name);
  }
  infos.set(
    elementClass,
    (info = { declarations, attributes, rendered: new Set(), derivedFrom: new Set() }),
  );
  return info;
}
