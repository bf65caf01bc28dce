import { css } from '../../src/index.js';

export const styles = css`
  [part='row'] {
    margin-block-end: 0.75em;
    padding: 0.4em 1em 0;
    border: 1px solid color-mix(in srgb, var(--_faint) 70%, transparent);
    border-radius: calc(var(--_radius) * 1.25);
    /* The tools come after the fields in the tab order, and are shown above them. */
    display: grid;
    grid-template: 'title tools' auto 'fields fields' auto / minmax(0, 1fr) auto;
    align-items: center;
  }
  .title {
    grid-area: title;
    color: var(--_muted);
    font-size: 0.8125em;
    font-weight: 600;
  }
  [part='row'] slot {
    display: block;
    grid-area: fields;
  }
  .tools {
    grid-area: tools;
    display: flex;
    margin-inline-end: -0.6em;
  }
  .tools button {
    inline-size: 2.25em;
    padding: 0;
    border-color: transparent;
    background: none;
    color: var(--_muted);
    outline-offset: -2px;
  }
  .tools button:hover {
    background: var(--_tint);
    color: var(--_text);
  }
  .tools [part='remove']:hover {
    color: var(--_danger);
  }
  svg {
    font-size: 1.15em;
    stroke-width: 1.6;
  }
  [role='status'] {
    position: absolute;
    clip-path: inset(50%);
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
  }
`;
