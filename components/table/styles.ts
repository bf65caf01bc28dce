import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: grid;
    position: relative;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    box-sizing: border-box;
    max-block-size: 30em;
    overflow: hidden;
    border-radius: calc(var(--_radius) * 1.25);
    background: var(--_surface);
    color: var(--_text);
    font-size: var(--x-font-size, 1rem);
  }
  .scroller {
    --_row: var(--x-table-row-height, 3em);
    /* However tall the page lets it grow, it never has all of a long list on view. */
    max-block-size: calc(var(--_row) * 500);
    overflow: auto;
    border: 1px solid var(--_line);
    border-radius: inherit;
    outline: none;
    font-size: 0.875em;
    line-height: 1.4;
    scrollbar-color: var(--_faint) transparent;
  }
  /* Where scrollbars are hidden, a shadow tells that there are more columns on that side. */
  @supports (animation-timeline: scroll()) {
    .scroller {
      --_side: 1em;
      animation: more-columns linear;
      animation-timeline: scroll(self inline);
    }
    .scroller:dir(rtl) {
      --_side: -1em;
    }
  }
  @keyframes more-columns {
    from {
      box-shadow: inset calc(-1 * var(--_side)) 0 0.75em -1em var(--_faint);
    }
    to {
      box-shadow: inset var(--_side) 0 0.75em -1em var(--_faint);
    }
  }
  .grid {
    min-inline-size: min-content;
  }
  .header {
    position: sticky;
    z-index: 1;
    inset-block-start: 0;
    border-block-end: 1px solid var(--_line);
    background: color-mix(in srgb, var(--_text) 3%, var(--_surface));
    color: var(--_muted);
    font-weight: 500;
    user-select: none;
  }
  .body {
    position: relative;
  }
  .row {
    display: grid;
    grid-auto-columns: minmax(8em, 1fr);
    grid-auto-flow: column;
    grid-template: 100% / var(--_tracks, none);
    block-size: 2.85em;
  }
  .body > .row {
    block-size: var(--_row);
    border-block-end: 1px solid var(--_line);
  }
  .body > .row.last {
    padding-block-end: 1px;
    border: 0;
  }
  @media (hover) {
    .body > .row:hover {
      background: color-mix(in srgb, var(--_text) 3.5%, transparent);
    }
  }
  .body > .row[aria-selected='true'] {
    background: color-mix(in srgb, var(--_accent) 9%, transparent);
  }
  :host([selection='single']) .body > .row {
    position: relative;
    cursor: pointer;
  }
  :host([selection='single']) [aria-selected='true']::before {
    content: '';
    position: absolute;
    inset-block: 0;
    inset-inline-start: 0;
    border-inline-start: 3px solid var(--_accent);
  }

  .cell {
    align-content: center;
    padding-inline: 0.9em;
  }
  .cell,
  .heading {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [role='rowheader'] {
    font-weight: 500;
  }
  .number,
  .date {
    font-variant-numeric: tabular-nums;
  }
  .number {
    text-align: end;
  }
  .boolean {
    text-align: center;
  }
  /* The theme would make an icon of a template's chart. */
  :where(.cell > slot) svg {
    all: revert-layer;
    vertical-align: middle;
  }
  :where(.cell a) {
    color: var(--_ink);
    text-underline-offset: 0.2em;
  }
  :where(.cell) :focus-visible,
  .stop:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  /* Inside, as the cells around it would cover a ring on the outside. */
  :is(.cell, [role='button']).stop:focus-visible {
    border-radius: var(--_radius);
    outline-offset: -2px;
  }

  .header .cell.stop,
  .sortable > .stop {
    display: flex;
    gap: 0.3em;
    align-items: center;
    block-size: 100%;
    padding-inline: 0.9em;
  }
  .header .number.stop,
  .number > .stop {
    flex-direction: row-reverse;
  }
  .header .boolean.stop,
  .boolean > .stop {
    justify-content: center;
  }
  .sortable {
    padding: 0;
    cursor: pointer;
    transition: color var(--_ease);
  }
  .sortable:hover,
  [aria-sort] {
    color: var(--_text);
  }
  .sortable:not([aria-sort], :hover) svg {
    color: var(--_border);
  }

  .select {
    display: grid;
    place-content: center;
    padding: 0;
    cursor: pointer;
    user-select: none;
  }
  [role='checkbox'] {
    display: grid;
    place-content: center;
    inline-size: 1.25em;
    block-size: 1.25em;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 0.6);
    background: var(--_surface);
    color: var(--_on-accent);
  }
  [role='checkbox'] svg {
    stroke-width: 2.25;
  }
  .select:hover > * {
    border-color: var(--_accent);
  }
  [role='checkbox']:not([aria-checked='false']) {
    border-color: var(--_accent);
    background: var(--_accent);
  }

  .empty {
    position: sticky;
    inset-inline-start: 0;
    padding: 3em 1.5em;
    color: var(--_muted);
    text-align: center;
  }
  [aria-busy] .header::after {
    content: '';
    position: absolute;
    inset: auto 0 -1px;
    block-size: 2px;
    background: linear-gradient(to right, transparent, var(--_accent), transparent) 50% / 40%
      no-repeat;
    animation: sweep 1.2s linear infinite;
  }
  @keyframes sweep {
    from {
      background-position: -70%;
    }
    to {
      background-position: 170%;
    }
  }
  @media (prefers-reduced-motion) {
    [aria-busy] .header::after {
      background: var(--_accent);
      animation: none;
    }
  }
  @media (forced-colors) {
    [aria-busy] .header::after {
      border-block-end: 3px dotted Highlight;
    }
    [role='checkbox'] {
      color: CanvasText;
    }
  }
`;
