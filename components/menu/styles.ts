import { css } from '../../src/index.js';

export const styles = css`
  .popup {
    --_divider-margin: 0.25em -0.25em;
    min-inline-size: min(11em, 100vw - 1em);
    max-inline-size: min(24em, 100vw - 1em);
    border-radius: calc(var(--_radius) * 1.2);
  }
  /* Puts the first item of a submenu level with the item that opened it. */
  :host([slot='submenu']) .popup {
    min-inline-size: 9em;
    margin: calc(-0.25em - 1px) 0.15em;
  }
  /* Important, or a page's reset would win. */
  .popup ::slotted(hr) {
    margin: 0.25em -0.25em !important;
    border: solid var(--_line) !important;
    border-width: 1px 0 0 !important;
    opacity: 1 !important;
  }
`;
