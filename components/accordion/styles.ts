import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.25);
    background: var(--_surface);
    font-size: var(--x-font-size, 1rem);
  }
  /* Each section has a line above it. Clipping hides that of the first that is not hidden. */
  slot {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    overflow-y: clip;
  }
  ::slotted(*) {
    margin-block-start: -1px;
    padding-block-end: 1px;
    border-width: 1px 0 0;
    border-radius: 0;
    background: none;
  }
`;
