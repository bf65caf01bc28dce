import type { PropertyDeclaration } from '../../src/index.js';

/** Has a native element convert between a property and its attribute, so that both agree exactly. */
export function likeNative(tag: string, property: string): PropertyDeclaration['converter'] {
  return {
    fromAttribute(text) {
      const native = globalThis.document?.createElement(tag);
      if (text !== null) native?.setAttribute(property, text);
      return native ? Reflect.get(native, property) : text;
    },
    toAttribute(value) {
      const native = globalThis.document?.createElement(tag);
      if (!native || value === null) return value;
      return Object.assign(native, { [property]: value }).getAttribute(property);
    },
  };
}
