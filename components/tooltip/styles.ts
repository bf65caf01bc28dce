import { css } from '../../src/index.js';

export const styles = css`
  .popup {
    --_gap: 0.5em;
    max-inline-size: min(20em, 100vw - 1em);
    padding: 0.35em 0.7em;
    border-color: transparent;
    border-radius: calc(var(--_radius) * 0.9);
    background: var(--_text);
    box-shadow: 0 2px 8px #10182833;
    color: var(--_surface);
    font-size: calc(var(--x-font-size, 1rem) * 0.8125);
    font-weight: 500;
    line-height: 1.4;
  }
`;
