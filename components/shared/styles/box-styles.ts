import { css } from '../../../src/index.js';

// prettier-ignore
const boxed = css`:is(input:not([type='checkbox'], [type='radio'], [type='range'], [type='color']), select, textarea)`;

/** The bordered box of a text field or a select, whether it is ours or a slotted native one. */
export const boxStyles = css`
  #control,
  ::slotted(${boxed}) {
    display: block;
    box-sizing: border-box;
    inline-size: 100%;
    min-block-size: var(--_height);
    margin: 0;
    padding: 0.4em 0.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: 0 1px 2px #0000000d;
    color: var(--_text);
    font: inherit;
    transition:
      border-color var(--_ease),
      box-shadow var(--_ease);
  }
  #control:focus,
  ::slotted(${boxed}:focus) {
    border-color: var(--_tone);
    outline: 1px solid var(--_tone);
    outline-offset: -2px;
    box-shadow: var(--_halo);
  }
  ::placeholder {
    color: color-mix(in srgb, var(--_muted) 92%, var(--_surface));
    opacity: 1;
  }
  :host([readonly]) #control {
    background: var(--_tint);
  }
  :host(:state(disabled)) #control,
  ::slotted(${boxed}:disabled) {
    border-color: var(--_faint);
    background: var(--_tint);
    box-shadow: none;
    color: var(--_muted);
    cursor: not-allowed;
  }
  @media (forced-colors) {
    #control:focus {
      outline: 2px solid Highlight;
    }
  }
`;
