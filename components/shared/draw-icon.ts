import { html } from '../../src/index.js';

/** A decorative icon, drawn in the text colour. */
export function icon(path: string): unknown {
  return html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;
}
