import { css } from '../../src/index.js';

export const styles = css`
  :host {
    --_thumb: 1.25em;
    min-inline-size: 6em;
  }
  .heading {
    display: flex;
    gap: 1em;
    align-items: baseline;
    margin-block-end: 0.15em;
  }
  [part='label'] {
    min-inline-size: 0;
    margin: 0;
  }
  [part='value'] {
    margin-inline-start: auto;
    color: var(--_muted);
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .area {
    position: relative;
    display: grid;
    align-items: center;
    block-size: max(1.5em, 24px);
    cursor: pointer;
    user-select: none;
    touch-action: pan-y pinch-zoom;
    -webkit-tap-highlight-color: transparent;
  }
  [part='track'] {
    block-size: 0.375em;
    border-radius: 1em;
    background: var(--_faint);
  }
  [part='fill'] {
    block-size: 100%;
    margin-inline: calc(var(--_from) * (100% - var(--_thumb)))
      calc((1 - var(--_to)) * (100% - var(--_thumb)));
    border-radius: inherit;
    background: var(--_tone);
  }
  /* The line along which the middle of a thumb travels. */
  .path {
    position: absolute;
    inset-block: 0;
    inset-inline: calc(var(--_thumb) / 2);
  }
  [part='thumb'] {
    position: absolute;
    inset-block: 0;
    inset-inline-start: calc(var(--_to) * 100% - var(--_thumb) / 2);
    inline-size: var(--_thumb);
    block-size: var(--_thumb);
    margin-block: auto;
    border: 2px solid var(--_tone);
    border-radius: 50%;
    background: var(--_surface);
    box-shadow: 0 1px 3px #0003;
    cursor: grab;
    transition: box-shadow var(--_ease);
  }
  [part='thumb'].from {
    inset-inline-start: calc(var(--_from) * 100% - var(--_thumb) / 2);
  }
  [part='thumb']:focus-within {
    z-index: 1;
  }
  [part='thumb']:hover,
  .area:active [part='thumb']:focus-within {
    box-shadow: var(--_halo);
  }
  [part='thumb']:has(:focus-visible) {
    outline: 2px solid var(--_tone);
    outline-offset: 2px;
  }
  /* A thumb is a larger target than it looks. */
  [part='thumb']::before,
  input {
    position: absolute;
    inset: calc(50% - max(0.75em, 12px));
    inline-size: max(1.5em, 24px);
    block-size: max(1.5em, 24px);
    content: '';
  }
  input {
    margin: 0;
    font: inherit;
    opacity: 0;
    pointer-events: none;
  }
  .area[data-disabled] {
    --_tone: var(--_border);
    opacity: 0.5;
    cursor: not-allowed;
  }
  [data-disabled] [part='thumb'] {
    pointer-events: none;
  }
  [part='hint'],
  [part='error']:not(:empty) {
    margin-block-start: 0.25em;
  }
  @media (forced-colors) {
    .area {
      --_tone: Highlight;
      --_surface: Canvas;
      --_faint: Canvas;
      forced-color-adjust: none;
    }
    .area[data-disabled] {
      --_tone: GrayText;
      opacity: 1;
    }
    [part='track'] {
      outline: 1px solid CanvasText;
    }
  }
`;
