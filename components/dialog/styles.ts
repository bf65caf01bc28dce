import { css } from '../../src/index.js';

export const styles = css`
  dialog {
    inline-size: 30em;
    max-inline-size: calc(100% - 1.5em);
    max-block-size: calc(100% - clamp(1em, 10dvh, 6em));
    border-radius: calc(var(--_radius) * 1.5);
    transition:
      opacity var(--_ease),
      scale var(--_ease);
  }
  :host([alert]) dialog {
    inline-size: 26em;
  }
  @starting-style {
    dialog[open] {
      opacity: 0;
      scale: 0.97;
    }
  }
`;
