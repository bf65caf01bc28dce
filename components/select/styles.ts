import { css } from '../../src/index.js';

export const styles = css`
  #control {
    display: flex;
    gap: 0.5em;
    align-items: center;
    text-align: start;
    anchor-name: --control;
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
  #listbox {
    max-block-size: min(20em, 45vh);
    padding: 0.25em;
    border: 1px solid color-mix(in srgb, var(--x-border, #8f93a2) 40%, var(--_surface));
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow:
      0 12px 28px -6px light-dark(#1018282e, #000a),
      0 3px 8px -3px #1018281a;
    color: inherit;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  /* Without anchors it keeps a popover's default place, in the middle of the window. */
  @supports (position-area: block-end) {
    #listbox {
      position-anchor: --control;
      position-area: block-end span-inline-end;
      position-try-fallbacks:
        flip-block,
        flip-inline,
        flip-block flip-inline;
      inset: auto;
      min-inline-size: anchor-size(inline);
      margin: 0.35em 0;
    }
  }
  ::slotted(hr) {
    margin: 0.25em 0;
    border: 0;
    border-block-start: 1px solid var(--_faint);
  }
`;
