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
  /* As it comes from a server: the first stands in until scripts run, and all show if none will. */
  @media (scripting: enabled) {
    :host(:not(:first-of-type)) .unpaired {
      display: none;
    }
  }
`;
