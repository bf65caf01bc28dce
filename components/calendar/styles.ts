import { css } from '../../src/index.js';

export const styles = css`
  #control {
    position: relative;
    max-inline-size: 100%;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
    box-shadow: 0 1px 2px #0000000d;
  }
  :host(:state(user-invalid)) #control {
    border-color: var(--_danger);
  }
`;
