import { css } from '../../../src/index.js';

/**
 * For a tag that takes no room in the page. What it wraps keeps the page's font, and its `.overlay`
 * takes nothing from the heading or table cell that the tag happens to be written in.
 */
export const overlayStyles = css`
  :host {
    display: contents;
    font-family: inherit;
  }
  .overlay {
    /* Nor the squared corners of a button group that its trigger is in. */
    --_joined-start: initial;
    --_joined-end: initial;
    --_seam: initial;
    color: var(--_text);
    font: 400 var(--x-font-size, 1rem) / 1.5 var(--x-font, system-ui, sans-serif);
    letter-spacing: normal;
    text-align: start;
    text-transform: none;
    white-space: normal;
    cursor: auto;
    pointer-events: auto;
    outline: none;
  }
`;

/** The cross in the corner of a dialog or a toast. Goes after `actionStyles`. */
export const closeButtonStyles = css`
  [part='close-button'] {
    flex: none;
    inline-size: 2em;
    min-block-size: 2em;
    padding: 0;
    border-color: transparent;
    color: var(--_muted);
    font-size: 1em;
  }
  [part='close-button']:hover {
    color: var(--_text);
  }
  [part='close-button'] svg {
    stroke-width: 1.6;
  }
`;
