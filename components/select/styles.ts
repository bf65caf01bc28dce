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
  /* A native select gets an arrow like ours, drawn as two strokes since a policy may forbid images. */
  ::slotted(select:not([multiple], [size], [slot])) {
    --_stroke: transparent 34%, var(--_muted) 46% 54%, transparent 66%;
    padding-inline-end: 2.25em;
    background-image:
      linear-gradient(45deg, var(--_stroke)), linear-gradient(-45deg, var(--_stroke));
    background-position:
      right 1.25em center,
      right 0.875em center;
    background-size: 0.375em 0.375em;
    background-repeat: no-repeat;
    appearance: none;
    cursor: pointer;
  }
  ::slotted(select:not([multiple], [size], [slot]):dir(rtl)) {
    background-position:
      left 0.875em center,
      left 1.25em center;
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
  [role='option'] {
    display: flex;
    gap: 0.75em;
    align-items: center;
    justify-content: space-between;
    padding: 0.4em 0.5em;
    border-radius: calc(var(--_radius) * 0.7);
    color: var(--_text);
    font-weight: normal;
    cursor: pointer;
    user-select: none;
    scroll-margin-block: 2em 0.25em;
  }
  [role='option'] span {
    min-inline-size: 0;
    min-block-size: 1lh;
  }
  [role='option'] svg {
    color: var(--_accent);
  }
  [aria-selected='false'] svg {
    visibility: hidden;
  }
  [part~='active-option'] {
    background: color-mix(in srgb, var(--_accent) 13%, transparent);
    /* Seen in forced colours, which have no backgrounds. */
    outline: 2px solid transparent;
    outline-offset: -2px;
  }
  [role='option'][aria-disabled] {
    opacity: 0.5;
    cursor: not-allowed;
  }
  [role='group']:not(:first-child, hr + *) {
    margin-block-start: 0.25em;
    border-block-start: 1px solid color-mix(in srgb, var(--_faint) 55%, transparent);
  }
  [part='group-label'] {
    padding: 0.75em calc(0.5em / 0.75) 0.35em;
    color: var(--_muted);
    font-size: 0.75em;
    font-weight: 600;
  }
  /* Anything less than important loses to a page's reset. */
  ::slotted(:is(option, optgroup)) {
    display: none !important;
  }
  hr,
  ::slotted(hr) {
    opacity: 1 !important;
    margin: 0.25em 0 !important;
    border: solid var(--_faint) !important;
    border-width: 1px 0 0 !important;
  }
`;
