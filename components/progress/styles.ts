import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
    color: var(--_text);
    font-size: var(--x-font-size, 1rem);
  }
  [part='header'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    justify-content: space-between;
    margin-block-end: 0.5em;
    font-size: 0.875em;
    line-height: 1.4;
  }
  span {
    min-inline-size: 0;
  }
  [part='label'] {
    font-weight: 500;
  }
  [part='value'] {
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
    unicode-bidi: plaintext;
  }
  [part='track'] {
    block-size: 0.5em;
    overflow: hidden;
    border-radius: 1em;
    background: var(--_line);
  }
  [part='fill'] {
    block-size: 100%;
    border-radius: inherit;
    background: var(--_tone);
    transition: inline-size var(--_ease);
  }
  [part='track']:not([aria-valuenow]) [part='fill'] {
    inline-size: 40%;
    margin-inline-start: 30%;
  }
  @media (prefers-reduced-motion: no-preference) {
    [part='track']:not([aria-valuenow]) [part='fill'] {
      animation: sweep 1.4s ease-in-out infinite;
    }
    :host(:dir(rtl)) [part='track']:not([aria-valuenow]) [part='fill'] {
      animation-direction: reverse;
    }
  }
  /* Stripes tell a still bar from one that shows an amount. */
  @media (prefers-reduced-motion) {
    [part='track']:not([aria-valuenow]) [part='fill'] {
      inline-size: auto;
      margin: 0;
      mask: repeating-linear-gradient(120deg, #000 0 0.5em, #0005 0 1em);
    }
  }
  @keyframes sweep {
    from {
      translate: -175%;
    }
    to {
      translate: 175%;
    }
  }
  @media (forced-colors) {
    [part='track'] {
      outline: 1px solid;
    }
    [part='fill'] {
      background: Highlight;
    }
  }
`;
