import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
    position: relative;
    color: var(--_text);
    font-size: var(--x-font-size, 1rem);
  }
`;
