import { css } from '../../src/index.js';

export const styles = css`
  [part='toggle'] {
    align-self: stretch;
    inline-size: 2em;
  }
  [part='toggle']:disabled {
    cursor: inherit;
  }
  [part='toggle'] svg {
    transition: rotate var(--_ease);
  }
  :host(:state(open)) [part='toggle'] svg {
    rotate: 180deg;
  }
  .popup {
    inline-size: anchor-size(inline, 20em);
    min-inline-size: min(12em, 100vw - 1em);
    overflow: clip;
  }
  #listbox {
    position: relative;
    max-block-size: min(19.5em, 45vh);
    overflow: hidden auto;
    overflow-anchor: none;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    outline: 0;
  }
  /* Stands for all the rows, drawn or not. */
  #listbox::before {
    content: '';
    display: block;
    block-size: var(--_extent);
  }
  .row,
  [part='status'] {
    display: flex;
    gap: 0.6em;
    align-items: center;
    padding-inline: 0.5em;
    user-select: none;
  }
  .row {
    position: absolute;
    inset-inline: 0;
    block-size: var(--x-option-height, 2.25em);
  }
  [role='option'] {
    border-radius: calc(var(--_radius) * 0.7);
    cursor: pointer;
  }
  [part~='active-option'] {
    background: color-mix(in srgb, var(--_accent) 13%, transparent);
    /* Seen in forced colours, which have no backgrounds. */
    outline: 2px solid transparent;
    outline-offset: -2px;
  }
  [aria-disabled='true'] {
    opacity: 0.5;
    cursor: not-allowed;
  }
  [role='option'] svg {
    margin-inline-start: auto;
    color: var(--_accent);
    visibility: hidden;
  }
  [part~='selected-option'] svg {
    visibility: inherit;
  }
  mark {
    background: none;
    color: inherit;
    font-weight: 650;
  }
  [part='description'] {
    flex-shrink: 1000;
    color: var(--_muted);
    font-size: 0.8125em;
  }
  .heading {
    align-items: end;
    padding-block-end: 0.3em;
  }
  [part='group-label'] {
    overflow: hidden;
    color: var(--_muted);
    font-size: 0.75em;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='status'] {
    padding: 0.55em 0.6em;
    color: var(--_muted);
    font-size: 0.875em;
  }
  [part='status'].failed {
    color: var(--_danger);
  }
  .loading::before {
    content: '';
    box-sizing: border-box;
    inline-size: 1em;
    block-size: 1em;
    border: 2px solid var(--_line);
    border-block-start-color: currentColor;
    border-radius: 50%;
  }
  @media not (prefers-reduced-motion) {
    .loading::before {
      animation: turn 0.8s linear infinite;
    }
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
  @media (forced-colors) {
    [part~='active-option'] {
      outline-color: Highlight;
    }
    mark {
      forced-color-adjust: preserve-parent-color;
    }
  }
`;
