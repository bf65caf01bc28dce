import { css } from '../../src/index.js';

export const styles = css`
  dialog {
    --_towards-end: 100%;
    --_away: var(--_towards-end) 0;
    inline-size: 24em;
    max-inline-size: calc(100% - 2em);
    block-size: 100%;
    max-block-size: none;
    margin-block: 0;
    margin-inline: auto 0;
    border-width: 0;
    border-inline-start-width: 1px;
    transition: translate 220ms cubic-bezier(0.2, 0.8, 0.3, 1);
  }
  dialog:dir(rtl) {
    --_towards-end: -100%;
  }
  :host([placement='start']) dialog {
    --_away: calc(-1 * var(--_towards-end)) 0;
    margin-inline: 0 auto;
    border-inline-width: 0 1px;
  }
  :host(:is([placement='top'], [placement='bottom'])) dialog {
    inline-size: 100%;
    max-inline-size: none;
    block-size: fit-content;
    max-block-size: calc(100% - 3em);
    border-inline-width: 0;
  }
  :host([placement='top']) dialog {
    --_away: 0 -100%;
    margin-block: 0 auto;
    border-block-end-width: 1px;
  }
  :host([placement='bottom']) dialog {
    --_away: 0 100%;
    margin-block: auto 0;
    border-block-start-width: 1px;
  }
  @starting-style {
    dialog[open] {
      translate: var(--_away);
    }
  }
  @media (prefers-reduced-motion) {
    dialog {
      transition: none;
    }
  }
`;
