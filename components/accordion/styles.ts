import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
    font-size: var(--x-font-size, 1rem);
  }
  [part='frame'] {
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.25);
    background: var(--_surface);
  }
  /* Each section keeps only the line above it, and clipping hides that of the first on view. */
  slot {
    --_section-lines: 1px 0 0;
    --_section-radius: 0;
    --_section-surface: none;
    --_section-lift: -1px;

    display: grid;
    grid-template-columns: minmax(0, 1fr);
    row-gap: 1px;
    overflow-y: clip;
  }
`;
