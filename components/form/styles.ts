import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
    max-inline-size: var(--x-form-width, 30rem);
  }
  [part='error']:empty {
    /* Out of a grid's way, but still there to announce what it gets. */
    position: absolute;
  }
  p {
    margin: 0;
  }
  p + p {
    margin-block-start: 0.35em;
  }
`;
