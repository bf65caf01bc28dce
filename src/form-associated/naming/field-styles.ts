import { css } from '../../element/styles.js';

/** The label, hint and error that every control has. */
export const fieldStyles = css`
  :host {
    display: block;
    /* Or long text would widen the grid or the row that it is in. */
    min-inline-size: 0;
    margin-block-end: var(--x-field-gap, 1em);
    font-family: var(--x-font, system-ui, sans-serif);
    font-size: var(--x-font-size, 1rem);
    line-height: 1.4;
    color: var(--x-text);
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  [part='label'] {
    display: block;
    width: fit-content;
    max-width: 100%;
    margin-block-end: 0.4em;
    font-size: 0.875em;
    font-weight: 500;
  }
  [part='hint'],
  [part='error']:not(:empty) {
    margin-block-start: 0.45em;
    font-size: 0.8125em;
    overflow-wrap: anywhere;
  }
  /* A message that has no translation yet keeps its own direction. */
  [part='error'] {
    width: fit-content;
    unicode-bidi: plaintext;
  }
  [part='hint'],
  :host(:state(disabled)) [part='label'] {
    color: var(--x-muted, light-dark(#5d6170, #a3a7b7));
  }
  [part='error'] {
    color: var(--x-danger, light-dark(#c22535, #ff8f97));
  }
`;
