import { css } from '../../src/index.js';

export const styles = css`
  [part='label'] {
    margin-block-end: 0.2em;
  }
  .stars {
    display: flex;
    flex-wrap: wrap;
    inline-size: fit-content;
    /* The first star's point lines up with the label. */
    margin-inline-start: -0.2em;
  }
  [part='star'] {
    position: relative;
    display: grid;
    place-content: center;
    inline-size: max(1.875em, 24px);
    block-size: max(1.875em, 24px);
    color: var(--_tone);
  }
  :host([readonly]) .stars {
    margin-inline-start: -0.1em;
  }
  :host([readonly]) [part='star'] {
    inline-size: 1.375em;
    block-size: 1.5em;
  }
  input {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    margin: 0;
    border-radius: var(--_radius);
    font: inherit;
    appearance: none;
    cursor: pointer;
  }
  input:focus-visible {
    outline: 2px solid var(--_tone);
    outline-offset: 0;
  }
  svg {
    font-size: 1.625em;
    stroke-width: 1;
    pointer-events: none;
    transition: scale var(--_ease);
  }
  :host([readonly]) svg {
    font-size: 1.375em;
  }
  :host(:dir(rtl)) svg {
    transform: scaleX(-1);
  }
  @media (hover) {
    :enabled:hover + svg {
      scale: 1.12;
    }
  }
  .outline {
    fill: transparent;
    stroke: var(--_border);
    transition:
      fill var(--_ease),
      stroke var(--_ease);
  }
  .fill {
    fill: currentColor;
  }
  .preview .outline {
    fill: color-mix(in srgb, currentColor 30%, transparent);
    stroke: currentColor;
  }
  .preview .fill {
    visibility: hidden;
  }
  :host(:state(disabled)) [part='star'] {
    color: var(--_border);
    opacity: 0.5;
  }
  input:disabled {
    cursor: not-allowed;
  }
  [part='hint'],
  [part='error']:not(:empty) {
    margin-block-start: 0.25em;
  }
  @media (forced-colors) {
    [part='star'] {
      --_border: CanvasText;
      color: Highlight;
    }
    :host(:state(disabled)) [part='star'] {
      --_border: GrayText;
      opacity: 1;
    }
  }
`;
