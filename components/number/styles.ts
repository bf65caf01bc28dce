import { css } from '../../src/index.js';

export const styles = css`
  .box {
    position: relative;
  }
  #control {
    /* Under 7em wide, the steppers give their room to the digits. */
    padding-inline-end: clamp(0.75em, (100% - 7em) * 999, 4.5em);
    font-variant-numeric: tabular-nums;
  }
  /* Figures run left to right in any language. */
  :host(:dir(rtl)) #control {
    unicode-bidi: plaintext;
    text-align: right;
  }
  .steppers {
    position: absolute;
    inset-block: 0.3em;
    inset-inline-end: 0.3em;
    display: flex;
    max-inline-size: max(0px, (100% - 7em) * 999);
    overflow: clip;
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
