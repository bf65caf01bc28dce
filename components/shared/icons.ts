import { html } from '../../src/index.js';

export const icons = {
  tick: 'm3.5 8.5 3 3 6-7',
  dash: 'M4 8h8',
  plus: 'M4 8h8M8 4v8',
  cross: 'm4.5 4.5 7 7m0-7-7 7',
  up: 'M8 12.5v-9m-4 4 4-4 4 4',
  down: 'M8 3.5v9m-4-4 4 4 4-4',
  chevron: 'm4 6 4 4 4-4',
};

/** A decorative icon, drawn in the text colour. */
export function icon(path: string): unknown {
  return html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;
}
