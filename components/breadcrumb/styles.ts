import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
    font-size: var(--x-font-size, 1rem);
  }
  [part='list'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.15em 1.75em;
    margin: 0;
    /* Room for a separator at the end of a line. */
    padding-inline: 0 1.1em;
    color: var(--_muted);
    font-size: 0.875em;
    line-height: 1.75;
    list-style: none;
  }
  li,
  .plain ::slotted(*) {
    position: relative;
    min-inline-size: 0;
  }
  li {
    display: flex;
    align-items: center;
  }
  /* Drawn with borders, so there is nothing to speak. It ends a line and never starts one. */
  li:not(:last-child)::after,
  .plain ::slotted(:not(:last-child))::after {
    position: absolute;
    inset-block-end: 0.65em;
    inset-inline-end: -1em;
    box-sizing: border-box;
    inline-size: 0.4em;
    block-size: 0.4em;
    /* Anything less than important loses to a page's reset. */
    border: 0 solid var(--_border) !important;
    border-block-start-width: 1.5px !important;
    border-inline-end-width: 1.5px !important;
    rotate: var(--_turn);
    content: '';
    pointer-events: none;
  }
  nav {
    --_turn: 45deg;
  }
  nav:dir(rtl) {
    --_turn: -45deg;
  }
  ::slotted(*) {
    min-inline-size: 0;
    border-radius: calc(var(--_radius) / 2);
    color: inherit;
    text-decoration: none;
    transition: color var(--_ease);
  }
  ::slotted(a[href]:hover) {
    color: var(--_text);
    text-decoration: underline;
    text-underline-offset: 0.25em;
  }
  ::slotted(:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  [aria-current],
  ::slotted([aria-current='page']),
  .plain ::slotted(:last-child) {
    color: var(--_text);
    font-weight: 500;
  }
`;
