import { css } from '../../src/index.js';

export const styles = css`
  .popup {
    --_gap: 0.5em;
    max-inline-size: min(22em, 100vw - 1em);
    padding: 1em;
    border-radius: calc(var(--_radius) * 1.25);
  }
  [part='label'] {
    margin-block-end: 0.5em;
    font-size: 0.9375em;
    font-weight: 600;
  }
  .popup ::slotted(p) {
    margin-block: 0;
    font-size: 0.875em;
  }
`;
