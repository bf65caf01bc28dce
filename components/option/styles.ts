import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: flex;
    gap: 0.75em;
    align-items: center;
    justify-content: space-between;
    border-radius: calc(var(--_radius) * 0.7);
    color: var(--_text);
    font-weight: normal;
    cursor: pointer;
    user-select: none;
    scroll-margin-block: 2em 0.25em;
  }
  :host(:state(active)) {
    background: color-mix(in srgb, var(--_accent) 13%, transparent);
    /* Seen in forced colours, which have no backgrounds. */
    outline: 2px solid transparent;
    outline-offset: -2px;
  }
  :host(:state(disabled)) {
    opacity: 0.5;
    cursor: not-allowed;
  }
  /* Not the host's padding, which a page's reset would remove. */
  [part='label'] {
    min-inline-size: 0;
    margin-block: 0.4em;
    margin-inline-start: 0.5em;
  }
  svg {
    margin-inline-end: 0.5em;
    color: var(--_accent);
    visibility: hidden;
  }
  :host(:state(selected)) svg {
    visibility: inherit;
  }
`;
