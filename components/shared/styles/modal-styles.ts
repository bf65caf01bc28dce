import { css, type CSSResultGroup } from '../../../src/index.js';
import { actionStyles } from './action-styles.js';
import { closeButtonStyles, overlayStyles } from './overlay-styles.js';
import { theme } from './theme.js';

const layout = css`
  dialog {
    --_inset: clamp(1em, 5vw, 1.5em);
    flex-direction: column;
    padding: 0;
    border: 1px solid var(--_line);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    overscroll-behavior: contain;
  }
  dialog[open] {
    display: flex;
  }
  dialog::backdrop {
    background: light-dark(#14162066, #000000a6);
    transition: opacity var(--_ease);
  }
  @starting-style {
    dialog[open]::backdrop {
      opacity: 0;
    }
  }
  [part='header'] {
    padding: calc(var(--_inset) - 0.25em) var(--_inset) 0.75em;
  }
  dialog:not([role]) [part='header'] {
    min-block-size: calc(var(--_inset) + 2em);
    padding-inline-end: calc(var(--_inset) + 2em);
  }
  h2 {
    margin: 0;
    font-size: 1.125em;
    font-weight: 600;
    letter-spacing: -0.01em;
  }
  [part='description'] {
    margin-block-start: 0.2em;
    color: var(--_muted);
    font-size: 0.875em;
  }
  :is(h2, [part='description']) ::slotted(*) {
    margin: 0;
    font: inherit;
  }
  [part='body'] {
    flex: auto;
    /* In a very short window the whole dialog scrolls instead. */
    min-block-size: min(3em, 20dvh);
    padding: 0.25em var(--_inset) var(--_inset);
    overflow: auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  [part='body'].empty {
    min-block-size: 0;
    padding-block: 0 0.75em;
  }
  [part='body']:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  [part='body'] slot {
    display: flow-root;
  }
  [part='body'] ::slotted(p) {
    margin-block: 0 0.75em;
  }
  [part='body'] ::slotted(p:last-of-type) {
    margin-block-end: 0;
  }
  [part='footer'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    justify-content: end;
    padding: 0 var(--_inset) var(--_inset);
  }
  .scrolls [part='body'] {
    padding-block-start: 1em;
    border-block: 1px solid var(--_line);
  }
  .scrolls [part='footer'] {
    padding-block: 1em;
  }
  [part='close-button'] {
    position: absolute;
    inset-block-start: calc(var(--_inset) - 0.4em);
    inset-inline-end: calc(var(--_inset) - 0.5em);
  }
`;

/** What a dialog and a drawer have in common. Each adds its own size and place. */
export const modalStyles: CSSResultGroup = [
  theme,
  overlayStyles,
  actionStyles,
  closeButtonStyles,
  layout,
];
