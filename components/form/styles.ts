import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
    max-inline-size: var(--x-form-width, 30rem);
    color: var(--_text);
  }
  [part='error']:empty {
    /* Out of a grid's way, but still there to announce what it gets. */
    position: absolute;
  }
  [part='error']:not(:empty) {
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
  p {
    margin: 0;
  }
  p + p {
    margin-block-start: 0.35em;
  }
`;
