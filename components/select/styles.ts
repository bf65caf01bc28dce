import { css } from '../../src/index.js';

export const styles = css`
  #control {
    display: flex;
    gap: 0.5em;
    align-items: center;
    text-align: start;
    cursor: pointer;
    user-select: none;
  }
  #control > svg {
    color: var(--_muted);
    stroke-width: 1.6;
    transition: rotate var(--_ease);
  }
  :host(:state(open)) #control > svg {
    rotate: 180deg;
  }
  [part='value'] {
    flex: 1;
    min-inline-size: 0;
  }
  [part='value'],
  [part='tag'] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .placeholder {
    color: var(--_muted);
  }
  .tags {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em;
    margin-inline-start: -0.35em;
  }
  [part='tag'] {
    padding: 0.15em 0.6em;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 0.8);
    background: color-mix(in srgb, var(--_accent) 14%, transparent);
    font-size: 0.875em;
  }
  [part='listbox'] {
    min-inline-size: anchor-size(inline, 0px);
    max-block-size: min(20em, 45vh);
  }
  /* Anything less loses to a page's reset. */
  ::slotted(hr) {
    margin: 0.25em 0 !important;
    border: solid var(--_faint) !important;
    border-width: 1px 0 0 !important;
  }
`;
