import { css } from '../../src/index.js';

export const styles = css`
  .field {
    position: relative;
    container-type: inline-size;
    inline-size: calc(var(--_length, 6) * (var(--_height) + 0.5em));
    max-inline-size: 100%;
  }
  /* Its unseen text is spaced like the cells, so that dragging selects what is under the pointer. */
  :host .field input#control {
    position: absolute;
    inset: 0;
    block-size: 100%;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    /* Hides the colour that a browser gives an autofilled input. */
    background-clip: text;
    box-shadow: none;
    caret-color: transparent;
    /* Below 16px, iOS zooms in on focus. */
    font: 16px monospace;
    letter-spacing: calc(99cqi / var(--_length, 6) - 1ch);
    forced-color-adjust: none;
    -webkit-text-fill-color: transparent;
  }
  input::selection {
    background: transparent;
  }
  [part='cells'] {
    position: relative;
    display: flex;
    gap: min(0.5em, 2.5cqi);
    pointer-events: none;
  }
  [part='cell'] {
    display: grid;
    flex: 1;
    place-content: center;
    min-inline-size: 0;
    block-size: calc(var(--_height) * 1.15);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: 0 1px 2px #0000000d;
    color: var(--_text);
    transition:
      border-color var(--_ease),
      box-shadow var(--_ease);
  }
  span {
    position: relative;
    block-size: 1.2em;
    font-size: 1.25em;
    font-weight: 500;
    font-variant-numeric: tabular-nums;
    line-height: 1.2;
  }
  :focus + * > :is(.caret, .selected) {
    border-color: var(--_tone);
    outline: 1px solid var(--_tone);
    outline-offset: -2px;
  }
  :focus + * > .caret {
    box-shadow: var(--_halo);
  }
  :focus + * > .selected {
    background: var(--_wash);
  }
  :read-write:focus + * > .caret span::before {
    position: absolute;
    inset-block: 0.05em;
    inset-inline-start: -2px;
    border-inline-start: 1.5px solid;
    animation: blink 1.1s step-end 4;
    content: '';
  }
  :read-write:focus + * > .caret span:empty::before {
    inset-inline-start: -0.75px;
  }
  :read-write:focus + * > .after span::before {
    inset-inline: auto -3px;
  }
  :host([readonly]) [part='cell'] {
    background: var(--_tint);
  }
  :host(:state(disabled)) [part='cell'] {
    border-color: var(--_faint);
    background: var(--_tint);
    box-shadow: none;
    color: var(--_muted);
  }
  @keyframes blink {
    50% {
      opacity: 0;
    }
  }
  @media (prefers-reduced-motion) {
    span::before {
      animation: none !important;
    }
  }
  @media (forced-colors) {
    :focus + * > :is(.caret, .selected) {
      outline: 2px solid Highlight;
    }
    :host(:state(disabled)) [part='cell'] {
      border-color: GrayText;
      color: GrayText;
    }
  }
`;
