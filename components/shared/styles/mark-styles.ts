import { css } from '../../../src/index.js';

/** A checkbox or a radio: a mark beside its text. */
export const markStyles = css`
  .row {
    display: inline-flex;
    gap: 0.6em;
    align-items: start;
    min-block-size: 1.5em;
    line-height: 1.5;
    vertical-align: top;
    overflow-wrap: anywhere;
    outline: none;
    cursor: pointer;
  }
  .mark {
    flex: none;
    inline-size: 1.25em;
    block-size: 1.25em;
    margin: 0.125em 0;
    border: 1px solid var(--_border);
    background: var(--_surface);
    font: inherit;
    cursor: inherit;
    appearance: none;
    transition:
      background var(--_ease),
      border-color var(--_ease);
  }
  .row:hover .mark {
    border-color: var(--_tone);
  }
  :host(:is(:state(checked), :state(indeterminate))) .mark {
    border-color: var(--_tone);
    background: var(--_tone);
  }
  .mark:focus-visible,
  :focus-visible > .mark {
    outline: 2px solid var(--_tone);
    outline-offset: 2px;
  }
  .row.disabled {
    color: var(--_muted);
    cursor: not-allowed;
  }
  .row.disabled .mark {
    --_tone: var(--_border);
    opacity: 0.5;
  }
`;

/** A group of checkboxes or radios, which share its error. */
export const choicesStyles = css`
  #control {
    display: flex;
    flex-direction: column;
    gap: 0.4em 1.5em;
  }
  :host([orientation='horizontal']) #control {
    flex-flow: row wrap;
  }
  :host(:state(user-invalid)) #control {
    --x-border: var(--_danger);
    --x-accent: var(--_danger);
  }
`;
