import type { PropertyDeclaration } from '../../src/index.js';

/** A property that mirrors a text attribute, as a native one does. */
export const reflectedText: PropertyDeclaration = { reflect: true, default: '' };

/** A property that mirrors a boolean attribute, as a native one does. */
export const reflectedFlag: PropertyDeclaration = { type: Boolean, reflect: true, default: false };
