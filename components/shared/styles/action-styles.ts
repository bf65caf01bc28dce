import { css } from '../../../src/index.js';

/** The buttons that a tag renders for itself. `aria-disabled` lets one keep focus. */
export const actionStyles = css`
  button {
    display: inline-flex;
    gap: 0.4em;
    align-items: center;
    justify-content: center;
    min-block-size: 2.25em;
    padding: 0 0.9em;
    border: 1px solid color-mix(in srgb, var(--_border) 65%, var(--_surface));
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    font: inherit;
    font-size: 0.875em;
    font-weight: 600;
    cursor: pointer;
    transition: background var(--_ease);
  }
  button:hover {
    background: var(--_tint);
  }
  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.4;
    pointer-events: none;
  }
`;
