import { css } from '../../src/index.js';

export const styles = css`
  .box {
    position: relative;
  }
  #control {
    padding-inline-end: 2.5em;
    font-variant-numeric: tabular-nums;
  }
  /* Figures run left to right in any language. */
  :host(:dir(rtl)) #control {
    unicode-bidi: plaintext;
    text-align: right;
  }
  :host([open]) #control {
    border-color: var(--_tone);
  }
  [part='toggle'] {
    position: absolute;
    inset-block: 0.3em;
    inset-inline-end: 0.3em;
    display: grid;
    place-content: center;
    inline-size: 1.9em;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) * 0.6);
    background: none;
    color: var(--_muted);
    font: inherit;
    cursor: pointer;
    transition: background var(--_ease);
  }
  [part='toggle']:enabled:is(:hover, [aria-expanded='true']) {
    background: var(--_tint);
    color: var(--_text);
  }
  [part='toggle']:focus-visible {
    outline: 2px solid var(--_tone);
  }
  [part='toggle']:disabled {
    opacity: 0.45;
    cursor: default;
  }
  [part='toggle'] svg {
    font-size: 1.1em;
    stroke-width: 1.3;
  }
  #dialog {
    border-radius: calc(var(--_radius) * 1.5);
  }
`;
