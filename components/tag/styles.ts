import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: inline-flex;
    max-inline-size: 100%;
    border-radius: calc(var(--_radius) * 0.9);
    background: var(--_wash);
    color: var(--_ink);
    font-size: calc(var(--x-font-size, 1rem) * 0.875);
    font-weight: 500;
    line-height: 1.4;
    vertical-align: middle;
  }
  [part='frame'] {
    display: flex;
    flex: auto;
    gap: 0.35em;
    align-items: center;
    min-inline-size: 0;
    min-block-size: 2em;
    padding-inline: 0.65em;
    border: 1px solid color-mix(in srgb, var(--_tone) 24%, var(--_surface));
    border-radius: inherit;
  }
  #label {
    min-inline-size: 0;
  }
  button {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: max(24px, 1.7em);
    block-size: max(24px, 1.7em);
    margin-inline: -0.25em -0.55em;
    padding: 0;
    border: 0;
    border-radius: calc(var(--_radius) * 0.7);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  button:hover {
    background: color-mix(in srgb, var(--_tone) 16%, transparent);
  }
  button:focus-visible {
    outline: 2px solid var(--_accent);
  }
  svg {
    stroke-width: 1.6;
  }
`;
