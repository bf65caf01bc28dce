import { css } from '../../../src/index.js';

/** A box that tells of errors. */
export const noticeStyles = css`
  .notice:not(:empty) {
    margin-block-end: var(--x-field-gap, 1em);
    padding: 0.75em 1em;
    border: 1px solid color-mix(in srgb, var(--_danger) 40%, transparent);
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_danger) 7%, var(--_surface));
    color: var(--_danger);
    font-size: 0.875em;
    overflow-wrap: anywhere;
    outline-color: var(--_danger);
  }
`;
