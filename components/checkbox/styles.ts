import { css } from '../../src/index.js';

export const styles = css`
  :host {
    inline-size: fit-content;
  }
  .row {
    display: flex;
    position: relative;
  }
  .mark {
    border-radius: calc(var(--_radius) * 0.6);
  }
  svg {
    position: absolute;
    inset-block-start: 0.25em;
    inset-inline-start: 0.125em;
    color: var(--_on-accent);
    stroke-width: 2.25;
    pointer-events: none;
  }
  [part='label'] {
    margin: 0;
    font-size: inherit;
    font-weight: inherit;
  }
  ::slotted(a) {
    color: var(--_accent);
  }
  [part='hint'],
  [part='error']:not(:empty) {
    margin-block-start: 0.15em;
    /* In line with the label: the mark and the gap, in this smaller font. */
    padding-inline-start: calc(1.85em / 0.8125);
  }
  @media (forced-colors) {
    svg {
      color: CanvasText;
    }
  }
`;
