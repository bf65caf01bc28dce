import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
  }
  [part='row'] {
    display: flex;
    align-items: center;
    min-block-size: 2em;
    margin-block-end: 1px;
    padding-inline: 0.125em 0.5em;
    border-radius: calc(var(--_radius) * 0.75);
    cursor: pointer;
    user-select: none;
  }
  [part='row']:where(:hover:not([aria-disabled])) {
    background: var(--_tint);
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  [aria-selected='true']:not(:has([part='mark'])) {
    background: var(--_wash);
    color: var(--_ink);
    font-weight: 600;
  }
  [aria-disabled] {
    opacity: 0.5;
    cursor: not-allowed;
  }
  [part='toggle'] {
    display: grid;
    flex: none;
    place-content: center;
    align-self: stretch;
    inline-size: 1.625em;
    color: var(--_muted);
  }
  [part='toggle'] svg {
    font-size: 0.875em;
    transition: rotate var(--_ease);
  }
  [part='toggle']:dir(rtl) {
    scale: -1 1;
  }
  [aria-expanded='true'] [part='toggle'] svg {
    rotate: 90deg;
  }
  [aria-busy] [part='toggle']::after {
    box-sizing: border-box;
    inline-size: 0.8em;
    block-size: 0.8em;
    border: 2px solid var(--_accent);
    border-block-start-style: dotted;
    border-block-start-color: transparent;
    border-radius: 50%;
    content: '';
  }
  [part='mark'] {
    display: grid;
    flex: none;
    place-content: center;
    inline-size: 1em;
    block-size: 1em;
    margin-inline-end: 0.5em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) / 2);
    background: var(--_surface);
    color: var(--_on-accent);
  }
  [part='mark'] svg {
    visibility: hidden;
    font-size: 0.8em;
    stroke-width: 2.5;
  }
  [aria-selected='true'] [part='mark'] {
    border-color: var(--_accent);
    background: var(--_accent);
  }
  [aria-selected='true'] [part='mark'] svg {
    visibility: visible;
  }
  ::slotted([slot='icon']) {
    flex: none;
    /* A page's reset would win otherwise. */
    margin-inline-end: 0.45em !important;
  }
  [part='label'] {
    flex: 1;
    min-inline-size: 0;
    padding-block: 0.35em;
    font-size: 0.875em;
    line-height: 1.4;
  }
  [part='children'] {
    /* The line hangs from the middle of the chevron. */
    margin-inline-start: calc(0.9375em - 0.5px);
    padding-inline-start: 0.25em;
    border-inline-start: 1px solid var(--_line);
  }
  @media (prefers-reduced-motion: no-preference) {
    [aria-busy] [part='toggle']::after {
      animation: turn 0.8s linear infinite;
    }
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
  @media (forced-colors) {
    [aria-selected='true']:not(:has([part='mark'])) {
      --_muted: currentColor;

      background: SelectedItem;
      color: SelectedItemText;
      outline-color: CanvasText;
      forced-color-adjust: none;
    }
    [aria-disabled] {
      color: GrayText;
      opacity: 1;
    }
  }
`;
