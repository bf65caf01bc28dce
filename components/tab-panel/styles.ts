import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
  }
  :host(:state(inactive)) {
    display: none !important;
  }
  [role='tabpanel'] {
    block-size: 100%;
    border-radius: calc(var(--_radius) / 2);
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  /* Until the panels have their tabs, the first stands in. All show if no script will run. */
  @media (scripting: enabled) {
    :host(:not(:first-of-type)) .unpaired {
      display: none;
    }
  }
`;
