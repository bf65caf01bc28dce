// How native controls look, as far as tags share it. They are in the page's own tree, whose rules
// for `input` or `button` would win over any from a shadow root that are not important.
import { css } from '../../../element/styles.js';

export const native = css`[slot='x-native']`;
export const slot = css`slot[name='x-native']`;

const replaced = css`
  :has(+ ${slot}) {
    display: none !important;
  }
`;

/** The slot poses as the tag's control, and the native one inherits all of its look. */
export const box = css`
  ${replaced}
  ${slot} {
    display: contents !important;
  }
  ::slotted(${native}) {
    all: inherit !important;
    display: block !important;
    cursor: auto !important;
  }
  ::slotted(textarea${native}) {
    overflow: auto !important;
    white-space: pre-wrap !important;
  }
  ::slotted(input${native}) {
    padding-inline-end: 0.75em !important;
  }
  ::slotted(${native}:focus) {
    border-color: var(--_tone) !important;
    outline: 1px solid var(--_tone) !important;
    outline-offset: -2px !important;
    box-shadow: var(--_halo) !important;
  }
  ::slotted(${native})::placeholder {
    color: var(--_muted);
  }
  .steppers,
  [part='toggle'] {
    display: none;
  }
`;

// prettier-ignore
const stroke = css`transparent 42%, var(--_muted) 42% 58%, transparent 58%`;

export const select = css`
  ::slotted(select${native}) {
    padding-inline-end: 2.25em !important;
    background-image:
      linear-gradient(45deg, ${stroke}), linear-gradient(-45deg, ${stroke}) !important;
    background-position:
      right 1.25em center,
      right 0.9em center !important;
    background-size: 0.35em 0.35em !important;
    background-repeat: no-repeat !important;
    cursor: pointer !important;
  }
  ::slotted(select${native}:dir(rtl)) {
    background-position:
      left 0.9em center,
      left 1.25em center !important;
  }
`;

/** Its `::after` covers the row, so that a click on the label counts. */
export const mark = css`
  ${replaced}
  .row {
    position: relative;
  }
  .row > :is(svg, [part='thumb']) {
    display: none;
  }
  ::slotted(a) {
    position: relative;
  }
  ::slotted(${native}) {
    all: unset !important;
    display: grid !important;
    flex: none !important;
    place-content: center !important;
    box-sizing: border-box !important;
    inline-size: 1.25em !important;
    block-size: 1.25em !important;
    margin-block: 0.125em !important;
    border: 1px solid var(--_border) !important;
    border-radius: calc(var(--_radius) * 0.6) !important;
    background: var(--_surface) !important;
  }
  ::slotted(${native})::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  ::slotted(${native}:checked) {
    border-color: var(--_tone) !important;
    background: var(--_tone) !important;
  }
  ::slotted(${native}:not(:checked))::before {
    visibility: hidden;
  }
  ::slotted(${native}:focus-visible) {
    outline: 2px solid var(--_tone) !important;
    outline-offset: 2px !important;
  }
  ::slotted(${native}:disabled) {
    --_tone: var(--_border);
    opacity: 0.5 !important;
  }
`;

/** A native control that looks unlike the tag is shown only where no script is going to come. */
export const withoutScripts = css`
  ${slot} {
    display: none;
  }
  @media (scripting: none) {
    ${replaced}
    ${slot} {
      display: grid;
      gap: 0.5em;
      accent-color: var(--_tone);
    }
  }
`;

export const lastResort = css`
  ${withoutScripts}
  ::slotted(${native}) {
    box-sizing: border-box !important;
    inline-size: 100% !important;
    min-block-size: var(--_height) !important;
    padding: 0.4em 0.75em !important;
    border: 1px solid var(--_border) !important;
    border-radius: var(--_radius) !important;
    background: var(--_surface) !important;
    color: var(--_text) !important;
    font: inherit !important;
  }
`;
