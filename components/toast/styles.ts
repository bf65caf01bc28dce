import { css } from '../../src/index.js';

export const styles = css`
  [part='toast'] {
    --_edge: min(1em, 2.5vw);
    gap: 0.5em;
    align-items: start;
    inset: auto;
    inset-block-end: calc(var(--_edge) + env(safe-area-inset-bottom) + var(--_offset, 0px));
    inset-inline-end: var(--_edge);
    inline-size: min(23em, 100% - 2 * var(--_edge));
    max-block-size: calc(100% - 2 * var(--_edge));
    margin: 0;
    padding-block: 0.6em;
    padding-inline: 1em 0.6em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.25);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    transition:
      opacity var(--_ease),
      translate var(--_ease),
      inset-block-end var(--_ease);
  }
  [part='toast']:popover-open {
    display: flex;
  }
  [part='toast']:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  .arriving {
    opacity: 0;
    translate: 0 0.5em;
  }
  .arriving .content {
    visibility: hidden;
  }
  .live {
    flex: auto;
    min-inline-size: 0;
  }
  .content {
    display: flex;
    gap: 0.7em;
    padding-block: 0.4em;
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  [part='icon'] {
    display: flex;
    padding-block-start: 0.08em;
    color: var(--_tone);
    font-size: 1.3em;
  }
  [part='icon'] svg {
    stroke-width: 1.5;
  }
  [part='heading'] {
    font-weight: 600;
  }
  [part='heading']:not([hidden]) + [part='message'] {
    color: var(--_muted);
  }
  [part='action'] {
    flex: none;
    max-inline-size: 40%;
    padding-inline: 0.75em;
  }
`;
