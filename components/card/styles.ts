import { css } from '../../src/index.js';

export const styles = css`
  :host {
    --_padding: min(1.5em, 5vw);
    --_corner: calc(var(--_radius) * 1.5);
    display: grid;
    min-inline-size: 0;
    border-radius: var(--_corner);
    background: var(--_surface);
    box-shadow: 0 1px 3px #1018280f;
    color: var(--_text);
    font-size: var(--x-font-size, 1rem);
    line-height: 1.5;
  }
  [part='frame'] {
    display: flex;
    flex-direction: column;
    min-inline-size: 0;
    border: 1px solid var(--_line);
    border-radius: inherit;
  }
  [part='media'] {
    overflow: hidden;
    border-start-start-radius: calc(var(--_corner) - 1px);
    border-start-end-radius: calc(var(--_corner) - 1px);
  }
  ::slotted([slot='media']) {
    display: block;
    inline-size: 100%;
    block-size: auto;
  }
  .content {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 1.25em;
    padding: var(--_padding);
  }
  [part='header'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    align-items: start;
  }
  [name='header'] {
    display: grid;
    flex: 1 1 10em;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.15em;
    min-inline-size: 0;
  }
  ::slotted([slot='header']) {
    margin: 0;
    font-size: 1.0625em;
    font-weight: 600;
    letter-spacing: -0.01em;
    line-height: 1.4;
  }
  ::slotted(p[slot='header']) {
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: normal;
    letter-spacing: normal;
  }
  ::slotted(p) {
    margin-block: 0;
  }
  ::slotted(p:not([slot], :last-of-type)) {
    margin-block-end: 1em;
  }
  [part='footer'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em;
    align-items: center;
    justify-content: end;
    padding: 0.85em var(--_padding);
    border-block-start: 1px solid var(--_line);
    border-end-start-radius: calc(var(--_corner) - 1px);
    border-end-end-radius: calc(var(--_corner) - 1px);
    background: color-mix(in srgb, var(--_text) 2.5%, var(--_surface));
  }
  ::slotted(p[slot='footer']) {
    flex: auto;
    min-inline-size: 0;
    color: var(--_muted);
    font-size: 0.875em;
  }
`;
