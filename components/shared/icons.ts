import { html } from '../../src/index.js';

export const icons = {
  tick: 'm3.5 8.5 3 3 6-7',
  dash: 'M4 8h8',
  chevron: 'm4 6 4 4 4-4',
};

/** A decorative icon, drawn in the text colour. */
export function icon(path: string): unknown {
  return html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;
}
