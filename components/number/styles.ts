import { css } from '../../src/index.js';

export const styles = css`
  .box {
    position: relative;
  }
  #control {
    padding-inline-end: 4.5em;
    font-variant-numeric: tabular-nums;
  }
  .steppers {
    position: absolute;
    inset-block: 0.3em;
    inset-inline-end: 0.3em;
    display: flex;
  }
  .steppers button {
    inline-size: 1.9em;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) * 0.6);
    background: none;
    color: var(--_muted);
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }
  .steppers button:enabled:hover {
    background: var(--_tint);
    color: var(--_text);
  }
  .steppers button:disabled {
    opacity: 0.35;
    cursor: default;
  }
  svg {
    display: block;
    margin: auto;
    stroke-width: 1.6;
  }
`;
