import { css } from '../../src/index.js';
import { unseenStyles } from '../shared/announcer.js';

/** The look of a `CalendarGrid` inside an element of the class `calendar`. */
export const gridStyles = css`
  ${unseenStyles}
  .calendar {
    inline-size: 18em;
    padding: 0.75em;
    color: var(--_text);
    user-select: none;
  }
  [part='header'] {
    display: flex;
    gap: 0.125em;
    margin-block-end: 0.25em;
  }
  [part='header'] button {
    display: flex;
    flex: none;
    gap: 0.3em;
    align-items: center;
    justify-content: center;
    min-inline-size: 2.25em;
    block-size: 2.25em;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    font-size: 0.9375em;
    font-weight: 600;
    cursor: pointer;
    touch-action: manipulation;
    transition: background var(--_ease);
  }
  [part='header'] [part='heading'] {
    flex: initial;
    margin-inline-end: auto;
    padding-inline: 0.5em;
  }
  [part='heading'] span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='header'] svg {
    color: var(--_muted);
    stroke-width: 1.6;
    transition: rotate var(--_ease);
  }
  [part='heading'][aria-expanded='true'] svg {
    rotate: 180deg;
  }
  :is([part='previous'], [part='next']):dir(rtl) svg {
    scale: -1 1;
  }
  [part='header'] button:is(:disabled, [aria-disabled]) {
    opacity: 0.4;
    cursor: default;
  }

  /* The rows share one height, however many a view has. */
  table,
  tbody,
  tr {
    display: grid;
    gap: 2px;
  }
  table {
    grid-template-rows: 1fr;
    block-size: 15.75em;
  }
  table:has(thead) {
    grid-template-rows: auto 1fr;
  }
  thead {
    display: block;
  }
  tbody {
    grid-auto-rows: 1fr;
  }
  tr {
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
  }
  th,
  td {
    display: grid;
    place-content: center;
    padding: 0;
    white-space: nowrap;
  }
  th {
    block-size: 2.25em;
    color: var(--_muted);
    font-size: 0.75em;
    font-weight: 500;
  }
  td {
    position: relative;
    border-radius: var(--_radius);
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
    cursor: pointer;
    touch-action: manipulation;
  }
  td:not([part~='day']) {
    margin-block: auto;
    padding-block: 0.65em;
  }
  @media (hover) {
    [part='header'] button:enabled:not([aria-disabled]):hover,
    :where(td:not([aria-disabled]):hover) {
      background: var(--_tint);
    }
  }
  .calendar :is(td, button):focus-visible {
    z-index: 1;
    outline: 2px solid var(--_tone);
    outline-offset: 2px;
  }
  [part~='outside'] {
    color: var(--_muted);
  }
  [part~='current'] {
    color: var(--_ink);
    font-weight: 600;
  }
  [part~='current']::after {
    content: '';
    position: absolute;
    inset: auto 0 0.25em;
    inline-size: 0;
    margin: auto;
    border: 2px solid;
    border-radius: 50%;
  }
  [part~='disabled'] {
    color: color-mix(in srgb, var(--_muted) 60%, var(--_surface));
    text-decoration: line-through;
    cursor: default;
  }
  [part~='selected'] {
    background: var(--_accent);
    color: var(--_on-accent);
    font-weight: 600;
  }
  [part~='selected'][part~='disabled'] {
    background: var(--_line);
    color: var(--_muted);
  }
  :host(:state(disabled)) td {
    text-decoration: none;
    cursor: not-allowed;
  }
  @media (forced-colors) {
    [part~='disabled'] {
      color: GrayText;
    }
    td[part~='selected'] {
      border: 2px solid Highlight;
    }
  }
`;
