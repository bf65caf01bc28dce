import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
    position: relative;
    min-inline-size: 0;
    max-inline-size: 100%;
    color: var(--_text);
    font-size: var(--x-font-size, 1rem);
  }
  /* A container takes no width from its content, so it is told what to ask for in a flex row. */
  .medium {
    container: medium / inline-size;
    contain-intrinsic-inline-size: 22em;
  }
  .long {
    container: long / inline-size;
    contain-intrinsic-inline-size: 32em;
  }
  [part='list'] {
    display: flex;
    gap: 0.25em;
    align-items: center;
    justify-content: center;
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
    font-weight: 500;
  }
  /* All are as wide as the last, which is always there, so nothing moves as the page changes. */
  .cells {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: inherit;
  }
  a,
  button,
  [part='gap'] {
    display: grid;
    flex: none;
    place-content: center;
    min-inline-size: min(2.5em, 11vw);
    block-size: 2.5em;
    padding: 0 0.25em;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    text-decoration: none;
    white-space: nowrap;
  }
  [part='gap'] {
    border: 0;
    color: var(--_muted);
  }
  svg {
    font-size: 1.15em;
    stroke-width: 1.75;
  }
  svg:dir(rtl) {
    scale: -1 1;
  }
  a,
  button {
    cursor: pointer;
    transition: background var(--_ease);
  }
  :is(a, button):hover:where(:not([aria-disabled], [aria-current])) {
    background: var(--_tint);
  }
  :focus-visible {
    position: relative;
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  [aria-current] {
    border-color: var(--_accent);
    background: var(--_wash);
    color: var(--_ink);
  }
  [aria-disabled] {
    color: var(--_faint);
    cursor: not-allowed;
  }
  [part='summary'] {
    display: none;
    flex: 1;
    text-align: center;
  }
  @container medium (inline-size < 21.5em) {
    .cells {
      display: none;
    }
    [part='summary'] {
      display: block;
    }
  }
  @container long (inline-size < 31.5em) {
    .cells {
      display: none;
    }
    [part='summary'] {
      display: block;
    }
  }
  @media (forced-colors) {
    a,
    button {
      border-color: Canvas;
    }
    [aria-current] {
      border: 2px solid Highlight;
      padding: 0 calc(0.25em - 1px);
    }
    [aria-disabled] {
      color: GrayText;
    }
  }
`;
