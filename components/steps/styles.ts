import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
    container-type: inline-size;
  }
  ol {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    margin: 0 0 1.5em;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    gap: 0.5em;
    align-items: center;
    min-inline-size: 0;
  }
  li:not(:last-child) {
    flex: auto;
  }
  li:not(:last-child)::after {
    flex: 1;
    min-inline-size: 0.5em;
    border-block-start: 1px solid var(--_faint);
    content: '';
  }
  li.done::after {
    border-color: var(--_accent);
  }
  li button,
  li button:hover {
    gap: 0.55em;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_muted);
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  li.done button,
  li [aria-current] {
    color: var(--_text);
  }
  li [aria-current] {
    font-weight: 600;
  }
  .number {
    display: grid;
    flex: none;
    place-content: center;
    inline-size: 1.85em;
    block-size: 1.85em;
    border: 1px solid var(--_border);
    border-radius: 50%;
  }
  .done .number {
    border-color: transparent;
    background: color-mix(in srgb, var(--_accent) 15%, var(--_surface));
    color: var(--_accent);
  }
  [aria-current] .number,
  [part='next'] {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }
  [part='next']:hover {
    background: color-mix(in srgb, var(--_accent) 90%, var(--_text));
  }
  [part='next'][aria-busy='true'] {
    opacity: 0.7;
    cursor: progress;
  }
  [part='actions'] {
    display: flex;
    gap: 0.5em;
    justify-content: end;
    margin-block-start: 1.5em;
  }
  [part='actions'] button {
    min-block-size: calc(var(--_height) / 0.9375);
    padding-inline: 1.15em;
    font-size: 0.9375em;
  }
  [part='back'] {
    margin-inline-end: auto;
  }
  @container (width < 24em) {
    li button:not([aria-current]) .label {
      position: absolute;
      inline-size: 1px;
      block-size: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
`;
