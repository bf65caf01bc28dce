import { css } from '../../src/index.js';

export const styles = css`
  :host {
    --_fill: var(--_accent);
    display: inline-block;
    font-size: var(--x-font-size, 1rem);
    vertical-align: middle;
  }
  :host([variant='danger']) {
    --_fill: var(--_danger);
    --_on-accent: light-dark(#fff, #000);
  }
  :host(:is([variant='secondary'], [type='reset']:not([variant]))) button {
    --_fill: var(--_surface);
    border-color: color-mix(in srgb, var(--_border) 65%, var(--_surface));
    color: var(--_text);
  }
  :host([variant='ghost']) button {
    --_fill: transparent;
    box-shadow: none;
    color: var(--_text);
  }
  button {
    position: relative;
    display: flex;
    gap: 0.5em;
    align-items: center;
    justify-content: center;
    inline-size: 100%;
    min-block-size: calc(var(--_height) / 0.9375);
    padding: 0.4em 1.15em;
    border: 1px solid transparent;
    border-inline-start-color: var(--_seam, transparent);
    /* A button group squares the corners at which its buttons meet. */
    border-start-start-radius: var(--_joined-start, var(--_radius));
    border-end-start-radius: var(--_joined-start, var(--_radius));
    border-start-end-radius: var(--_joined-end, var(--_radius));
    border-end-end-radius: var(--_joined-end, var(--_radius));
    background: var(--_fill);
    box-shadow: 0 1px 2px #0000001f;
    color: var(--_on-accent);
    font: inherit;
    font-size: 0.9375em;
    font-weight: 600;
    cursor: pointer;
    transition: background var(--_ease);
  }
  :host([square]) button {
    min-inline-size: calc(var(--_height) / 0.9375);
    padding: 0;
  }
  button:enabled:hover {
    background: color-mix(in srgb, var(--_fill) 90%, var(--_text));
  }
  button:enabled:active {
    background: color-mix(in srgb, var(--_fill) 82%, var(--_text));
  }
  button:focus-visible {
    z-index: 1;
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  button:disabled {
    box-shadow: none;
    opacity: 0.5;
    cursor: not-allowed;
  }
  slot {
    display: inherit;
    gap: inherit;
    align-items: inherit;
  }
  /* The label keeps its room, so that the button does not change size. */
  [aria-busy='true'] slot {
    opacity: 0;
  }
  [aria-busy='true']::after {
    position: absolute;
    inline-size: 0.9em;
    block-size: 0.9em;
    border: 2px solid;
    border-inline-end-color: transparent;
    border-radius: 50%;
    content: '';
    animation: spin 0.7s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion) {
    [aria-busy='true']::after {
      animation-duration: 3s;
    }
  }
`;
