import type { PropertyDeclaration } from '../../element/declarations.js';

/** A template writes blank space when it has no message, and `hasError && message` gives `false`. */
export function toMessage(text: string | null): string | null {
  return (text !== 'false' && text?.trim()) || null;
}

/** The attribute goes with the message, so that a morph which brings the same message shows it again. */
export const errorProperty: PropertyDeclaration<string | null> = {
  reflect: true,
  default: '',
  converter: { fromAttribute: toMessage, toAttribute: toMessage },
};
