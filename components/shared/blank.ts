import { html } from '../../src/index.js';

/**
 * A control that renders this keeps the `aria-label`s of its buttons and lists out of a test's search
 * by label. A part with `data-name-suffix` is then named after the control, followed by that text.
 */
export const blankView: unknown = html`<span data-blank hidden></span>`;
