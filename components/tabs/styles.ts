import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: 1.25em;
    color: var(--_text);
    font-size: var(--x-font-size, 1rem);
  }
  [part='list'] {
    display: flex;
    overflow: auto;
    /* Not a border, which the line of the chosen tab could not cover from inside a scroller. */
    box-shadow: inset 0 -1px var(--_line);
    scrollbar-width: thin;
    scrollbar-color: var(--_faint) transparent;
  }
  :host([orientation='vertical']) {
    grid-template: minmax(0, 1fr) / fit-content(40%) minmax(0, 1fr);
  }
  :host([orientation='vertical']) [part='list'] {
    flex-direction: column;
    box-shadow: inset -1px 0 var(--_line);
  }
  :host([orientation='vertical']:dir(rtl)) [part='list'] {
    box-shadow: inset 1px 0 var(--_line);
  }
`;
