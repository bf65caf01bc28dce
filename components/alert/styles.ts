import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: grid;
    border-radius: calc(var(--_radius) * 1.4);
    background: color-mix(in srgb, var(--_tone) 7%, var(--_surface));
    color: var(--_text);
    font-size: calc(var(--x-font-size, 1rem) * 0.875);
    line-height: 1.5;
  }
  [part='frame'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    min-inline-size: 0;
    padding: 0.9em 1.1em;
    border: 1px solid color-mix(in srgb, var(--_tone) 28%, var(--_surface));
    border-radius: inherit;
  }
  .news {
    display: grid;
    grid-template-columns: 2em minmax(0, 1fr);
  }
  .news > div {
    grid-column: 2;
  }
  [part='icon'] {
    display: flex;
    align-items: center;
    block-size: 1.2em;
    color: var(--_ink);
    font-size: 1.25em;
  }
  svg {
    stroke-width: 1.4;
  }
  [part='heading'] {
    font-weight: 600;
  }
  ::slotted(a) {
    color: var(--_ink);
    font-weight: 500;
  }
  [part='actions'] {
    --x-font-size: 0.95em;
    display: flex;
    flex-wrap: wrap;
    grid-column: 1;
    gap: 0.5em 0.75em;
    align-items: center;
    margin-block-start: 0.75em;
    padding-inline-start: 2em;
  }
  button {
    display: grid;
    grid-area: 1 / 2;
    place-items: center;
    inline-size: 2em;
    block-size: 2em;
    margin-block: -0.25em;
    margin-inline: 0.5em -0.5em;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: var(--_muted);
    font: inherit;
    cursor: pointer;
  }
  button:hover {
    background: color-mix(in srgb, var(--_tone) 12%, transparent);
    color: var(--_text);
  }
  button:focus-visible {
    outline: 2px solid var(--_accent);
  }
`;
