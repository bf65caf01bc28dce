import type { View } from '../environment.js';

/** Those that the tags set. happy-dom has none of them, and Testing Library reads the attributes. */
const ARIA = 'ColIndex Disabled Expanded HasPopup Hidden Invalid Label RowIndex Selected';

function addProperty(prototype: object, name: PropertyKey, property: PropertyDescriptor): void {
  if (!Object.hasOwn(prototype, name))
    Object.defineProperty(prototype, name, { configurable: true, ...property });
}

/** Adds the plain properties that one of the DOMs lacks. */
export function installReflection(view: View): void {
  for (const name of ARIA.split(' ')) {
    const attribute = `aria-${name.toLowerCase()}`;
    addProperty(view.Element.prototype, `aria${name}`, {
      get(this: Element) {
        return this.getAttribute(attribute);
      },
      set(this: Element, value) {
        if (value == null) this.removeAttribute(attribute);
        else this.setAttribute(attribute, value);
      },
    });
  }
  addProperty(view.HTMLElement.prototype, 'autofocus', {
    get(this: Element) {
      return this.hasAttribute('autofocus');
    },
    set(this: Element, isOn) {
      this.toggleAttribute('autofocus', Boolean(isOn));
    },
  });
  if (!('origin' in globalThis))
    addProperty(globalThis, 'origin', { get: () => view.location.origin });
  // happy-dom's files call themselves blobs.
  addProperty(view.File.prototype, Symbol.toStringTag, { value: 'File' });
}
