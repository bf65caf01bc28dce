import { css } from '../../../src/index.js';

/** Where no script will run, an open modal is shown in the flow of the page. */
export const inFlow = css`
  :host([open]) dialog {
    display: flex;
    position: static;
    translate: none;
    scale: none;
    opacity: 1;
  }
  [part='close-button'] {
    display: none;
  }
`;
